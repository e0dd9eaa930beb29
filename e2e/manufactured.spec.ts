import { button, drawn, expect, field, open, plume, runState, test, unfold } from "./page.ts";

test("an exact solution is typed, and two clicks make it the solution", async ({ page }) => {
  const boundary = { right: { type: "neumann" } };
  await open(page, { ...plume, grid: { x: 40, t: 40 }, inputs: { order: "a0", velocity: "flow" }, boundary });
  await unfold(page, "Exact solution");
  await field(page, "Exact solution").fill("(1 + t^2)*cos(2*flow*x)");
  await button(page, "Source from exact").click();
  const warning = page.getByRole("status").filter({ hasText: "where exact gives" });
  await expect(warning.first()).toContainText("inputs.initial");

  await button(page, "Take initial and boundary values from exact").click();
  await expect(warning).toHaveCount(0);
  await runState(page, "done");
  await unfold(page, "Initial and boundary values");
  await expect(field(page, "Initial value")).toHaveValue("cos(2*flow*x)");
  const gap = async () => {
    const values = await drawn(page);
    return Math.max(...values.map((value, i) => Math.abs(value - 2 * Math.cos((2 * i) / 40))));
  };
  await expect.poll(gap).toBeLessThan(0.02);

  await unfold(page, "Coefficients and source");
  await expect(field(page, "Source")).toHaveValue("auto");
  await field(page, "Source").fill("2*auto");
  await expect(page.getByRole("alert")).toContainText("auto");
  await expect(page.getByRole("button", { name: /Add a slider for/ })).toHaveCount(0);
  await field(page, "Source").fill("auto");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await runState(page, "done");
});
