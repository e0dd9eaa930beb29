import { findModel, override } from "../solver-core/index.ts";
import { button, drawn, expect, open, plume, runState, slider, test } from "./page.ts";

const example = async (model, changes) => override((await findModel(model).examples())[0].scenario, changes);
const traces = (page, within = ".main-card") =>
  expect.poll(() =>
    page.locator(`${within} .js-plotly-plot`).evaluate(({ data }) => data?.map(({ type }) => type)),
  );

test("a volume has three slices that move, or one flat one", async ({ page }) => {
  await open(page, {
    version: 1,
    model: "damped-wave",
    domain: { x: [0, 1], y: [0, 1], z: [0, 2], t: [0, 0.1] },
    grid: { x: 8, y: 8, z: 8, t: 4 },
    inputs: { order: 1.5, initial: "x + 10*y + 100*z" },
    boundary: { all: { type: "dirichlet", value: "x + 10*y + 100*z" } },
  });
  await traces(page).toEqual(["surface", "surface", "surface"]);
  const corner = () => expect.poll(async () => Math.round(100 * (await drawn(page))[0]) / 100);
  await corner().toBe(0.5);
  await slider(page, "Slice at x").fill("0.3");
  await corner().toBe(0.3);
  await button(page, "3D").click();
  await traces(page).toEqual(["heatmap"]);
  await corner().toBe(100);
});

test("a complex field shows its modulus, phase and parts, inside its true outline", async ({ page }) => {
  await open(page, await example("schrodinger", { "grid.t": 10 }));
  await traces(page).toEqual(["heatmap", "scatter"]);
  const modulus = await drawn(page);
  expect(modulus.some(Number.isNaN)).toBe(true);
  expect(modulus.some((value) => value < 0)).toBe(false);
  for (const [part, least] of [
    ["Phase", -2],
    ["Imaginary", 0],
  ]) {
    await button(page, part).click();
    await expect.poll(async () => (await drawn(page)).some((value) => value < least)).toBe(true);
  }
});

test("a system has a phase portrait, and a steady problem no time bar", async ({ page }) => {
  await open(page, await example("ode-system", { "domain.t": [0, 1], "grid.t": 400 }));
  await traces(page, ".portrait").toEqual(["scatter"]);
  await button(page, "3D").click();
  await traces(page, ".portrait").toEqual(["scatter3d"]);

  await open(page, await example("nonlocal-diffusion", { grid: { x: 8, y: 8 } }));
  await expect(page.getByRole("heading", { name: /^Jumps from/ })).toBeVisible();
  await expect(page.getByRole("img", { name: /^Half-order.* over x and y/ })).toBeVisible();
  await expect(slider(page, "Time")).toHaveCount(0);
});

test("an explicit scheme past its limit is shown failing, and offers the steps that would do", async ({
  page,
}) => {
  const inputs = { order: 1.8, initial: "exp(-200*(x-0.5)^2)" };
  await open(
    page,
    {
      ...plume,
      model: "superdiffusion",
      scheme: "explicit-euler",
      grid: { x: 100, t: 400 },
      define: {},
      inputs,
    },
    "failed",
  );
  await expect(page.getByRole("heading", { name: /unstable: not a solution/ })).toBeVisible();
  await page
    .locator(".message.warning")
    .getByRole("button", { name: /\d+ steps/ })
    .click();
  await runState(page, "done");
  expect(Math.max(...(await drawn(page)))).toBeLessThan(1);
});

test("a drag on a slow problem shows a marked preview, and the full grid on release", async ({ page }) => {
  await open(page, { ...plume, grid: { x: 1800, t: 12_000 }, view: { classical: false } });
  await slider(page, "flow").hover({ position: { x: 30, y: 14 } });
  await page.mouse.down();
  await expect(page.getByRole("heading", { name: /coarse preview/ })).toBeVisible();
  await expect.poll(async () => (await drawn(page)).length).toBeLessThan(1801);
  await page.mouse.up();
  await runState(page, "done");
  expect(await drawn(page)).toHaveLength(1801);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("the plot stays in view while a slider moves", async ({ page }) => {
    await open(page, plume);
    const before = await drawn(page);
    await slider(page, "flow").tap({ position: { x: 20, y: 18 } });
    await expect.poll(() => drawn(page)).not.toEqual(before);
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(100);
    await expect(page.locator(".main-card")).toBeInViewport({ ratio: 1 });
    await expect(slider(page, "flow")).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test("a frame drawn without its axes is the picture that a full drawing gives", async ({ page }) => {
  const plot = page.locator(".main-card .js-plotly-plot");
  const marks = () =>
    plot.evaluate((element) =>
      Array.from(element.querySelectorAll(".cartesianlayer :is(path, image, text), .colorbar text"), (mark) =>
        ["d", "href", "x", "y", "width", "height", "transform"]
          .map((name) => mark.getAttribute(name) ?? mark.getAttribute(`xlink:${name}`))
          .concat(mark.textContent)
          .join(),
      ),
    );
  const map = await example("schrodinger", { "grid.t": 10 });
  for (const [scenario, rescale] of [
    [plume, false],
    [map, false],
    [map, true],
  ]) {
    const at = (time) => ({ ...scenario, view: { classical: false, rescale, time } });
    await page.goto("about:blank");
    await open(page, at(0.7));
    await traces(page).toBeDefined();
    const first = await drawn(page);
    await plot.evaluate((element) => element.on("plotly_react", () => (element.dataset.whole = "yes")));
    await slider(page, "Time").fill("0.5");
    await expect.poll(() => drawn(page)).not.toEqual(first);
    await expect(plot).not.toHaveAttribute("data-whole");
    const quick = await marks();
    expect(quick.length).toBeGreaterThan(10);

    await page.goto("about:blank");
    await open(page, at(0.5));
    await expect.poll(marks).toEqual(quick);
  }
});
