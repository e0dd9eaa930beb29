import { button, drawn, expect, field, open, plume, runState, slider, test, unfold } from "./page.ts";

async function drag(page, handle, across, down) {
  await handle.hover();
  const { x, y, width, height } = await handle.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + across, y + height / 2 + down, { steps: 3 });
  await page.mouse.up();
}

test("a drawn order and a drawn profile are formulas that reproduce from the link", async ({ page }) => {
  await open(page, plume);
  await button(page, "Draw").click();
  await expect(field(page, "Order")).toHaveValue("interp(t, 0,0.8, 0.25,0.73, 0.5,0.65, 0.75,0.58, 1,0.5)");
  await drag(page, page.getByRole("button", { name: /^Point 3/ }), 0, 300);
  await expect(field(page, "Order")).toHaveValue(/0.25,0.73, 0.5,0, 0.75/);
  await page.keyboard.press("ArrowUp");
  await expect(field(page, "Order")).toHaveValue(/ 0.5,0.02, /);
  await page.getByRole("button", { name: /^Point 2/ }).press("Delete");
  await expect(field(page, "Order")).toHaveValue(/^interp\(t, 0,0.8, 0.5,/);

  await unfold(page, "Initial");
  const initial = page.locator(".shaped", { has: field(page, "Initial value") });
  await initial.getByRole("button", { name: "Draw" }).click();
  await initial.getByRole("button", { name: "Add a point" }).click({ position: { x: 250, y: 60 } });
  await expect(field(page, "Initial value")).toHaveValue(/ 0\.[5-9]\d*,0\.[3-9]\d*, 1,0\)$/);
  await runState(page, "done");
  const picture = await drawn(page);
  await page.reload();
  await runState(page, "done");
  expect(await drawn(page)).toEqual(picture);
});

test("blobs are placed, dragged and shaped in the plane", async ({ page }) => {
  await open(page, { ...plume, domain: { ...plume.domain, y: [0, 1] }, grid: { x: 20, y: 20, t: 10 } });
  await button(page, "Blobs").click();
  await expect(field(page, "Order")).toHaveValue(
    /^min\(1, max\(0, 0.9 - 0.5\*exp\(-\(\(x - 0.5\)\^2 \+ \(y - 0.5\)/,
  );
  await drag(page, page.getByRole("button", { name: /^Blob 1/ }), -500, 0);
  await expect(field(page, "Order")).toHaveValue(/\(x \+ 0\)\^2/);
  await page.locator(".blob-editor .nsewdrag").click({ position: { x: 150, y: 40 } });
  await slider(page, "Order: blob's height").fill("-0.8");
  await expect(field(page, "Order")).toHaveValue(/0.9 - 0.5\*exp.* - 0.8\*exp/);
  await runState(page, "done");
});
