import { readFileSync } from "node:fs";
import { button, expect, runState, test } from "./page.ts";

const links = JSON.parse(readFileSync("tests/fixtures/version-1/links.json", "utf8"));
const TABS = {
  compare: "Compare",
  sweep: "Sweep",
  convergence: "Convergence",
  cost: "Cost",
  fit: "Fit data",
};

test("a version 1 link opens on its study", async ({ page }) => {
  for (const [name, label] of Object.entries(TABS)) {
    await page.goto(`./${links[name]}`);
    await expect(button(page, label).first()).toHaveAttribute("aria-current", "true");
    await runState(page, "done");
    await expect(page.locator(".js-plotly-plot").first()).toBeVisible();
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
});
