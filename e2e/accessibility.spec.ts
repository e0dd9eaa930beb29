import axe from "axe-core";
import { button, expect, field, linkOf, open, plume, runState, test, unfold } from "./page.ts";

const small = { ...plume, grid: { x: 24, t: 24 }, probes: [{ x: 0.4 }] };

/** Nothing serious, in either theme. The theme is a matter of colours alone, so the second pass checks those. */
async function expectAccessible(page) {
  await expect(page.locator(".loading")).toHaveCount(0);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  for (const [colorScheme, options] of [
    ["light", {}],
    ["dark", { runOnly: ["color-contrast", "link-in-text-block"] }],
  ]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const { violations, passes, incomplete } = await page.evaluate(
      (chosen) => window.axe.run(chosen),
      options,
    );
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect
      .soft(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`)))
      .toEqual([]);
    expect([...passes, ...incomplete].map(({ id }) => id)).toContain("color-contrast");
  }
}

test("the playground, its form and its dialogs", async ({ page }) => {
  await open(page, small);
  for (const title of ["Coefficients", "Initial", "Scheme", "Domain", "Exact", "Title"])
    await unfold(page, title);
  await button(page, "Draw").first().click();
  await field(page, "Source").fill("1/2x");
  await runState(page, "failed");
  await expectAccessible(page);
  await button(page, "Undo").click();
  for (const name of ["Share", "Export"]) {
    await button(page, name).click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
  }
});

test("each study", async ({ page }) => {
  await open(page, small);
  const tabs = await page.getByRole("navigation", { name: "Views" }).getByRole("button").all();
  expect(tabs).toHaveLength(6);
  for (const tab of tabs.slice(1)) {
    await tab.click();
    await expect(page.locator(".loading")).toHaveCount(0);
    await runState(page, "done");
    await expectAccessible(page);
  }
});

test("each other page", async ({ page }) => {
  for (const query of [
    "page=gallery",
    "page=lessons",
    "page=lessons/memory",
    "page=papers",
    "page=papers/foadian-bspline",
    "page=present",
    "embed",
  ]) {
    await test.step(query, async () => {
      await page.goto(linkOf(small, `?${query}`));
      await expect(page.getByRole("heading", { level: 1 })).not.toHaveText("Explore");
      await expectAccessible(page);
    });
  }
});
