import { readFile } from "node:fs/promises";
import { button, drawn, expect, field, linkOf, open, plume, runState, slider, test } from "./page.ts";

const small = { ...plume, grid: { x: 40, t: 40 }, probes: [{ x: 0.5 }] };

async function studied(page, runs) {
  await expect(page.locator(".study-bar")).toContainText(new RegExp(`^${runs} runs? done`));
  await runState(page, "done");
}

const traces = (page, within = ".main-card") =>
  page
    .locator(`${within} .js-plotly-plot`)
    .evaluate(({ data }) => data.map(({ name, y }) => ({ name, y: Array.from(y) })));

/** Loads the page afresh from its address, once that holds what the page shows. */
async function reopen(page) {
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  await page.reload();
}

async function clickAt(page, x, y) {
  const plot = page.locator(".main-card .js-plotly-plot");
  const position = await plot.evaluate(
    ({ _fullLayout: { xaxis, yaxis } }, at) => ({
      x: xaxis._offset + xaxis.d2p(at[0]),
      y: yaxis._offset + yaxis.d2p(at[1]),
    }),
    [x, y],
  );
  await plot.click({ position });
}

test("a pinned run stays as it was, twins follow, and the link holds both", async ({ page }) => {
  await open(page, small);
  const before = await drawn(page);
  await button(page, "Pin this run").click();
  await slider(page, "a0").fill("0.5");
  await button(page, "Compare").click();
  await studied(page, 1);
  const [now, pinned] = await traces(page);
  expect(pinned.name).toBe("a0 = 0.8");
  pinned.y.forEach((value, i) => expect(value).toBeCloseTo(before[i], 6));
  expect(await drawn(page, ".compare-difference")).toEqual(pinned.y.map((value, i) => value - now.y[i]));

  await button(page, "Constant order of the same mean").click();
  await button(page, "Hidden memory").click();
  await button(page, "Every scheme").click();
  await studied(page, 8);
  const all = await traces(page);
  expect(all.slice(2, 4).map(({ name }) => name)).toEqual(["constant order 0.35", "hidden memory"]);
  await expect(page.getByRole("table", { name: "Comparison" }).getByRole("row")).toHaveCount(10);

  await reopen(page);
  await studied(page, 8);
  expect(await traces(page)).toEqual(all);

  await button(page, "Open a0 = 0.8").click();
  await expect(slider(page, "a0")).toHaveValue("0.8");
});

test("a sweep marks its failures, maps a formula, reopens from its link and opens a run", async ({
  page,
}) => {
  await open(page, small);
  await button(page, "Sweep").click();
  await studied(page, 9);
  expect(await traces(page)).toHaveLength(9);
  await expect(page.getByRole("img", { name: /^local slope against elapsed time/ })).toBeVisible();

  await field(page, "a0: values").fill("5000");
  await expect(page.getByRole("alert")).toContainText("the limit is 1024");
  await field(page, "a0: values").fill("4");
  await field(page, "a0: to").fill("1.2");
  await studied(page, 4);
  await page.getByText("1 run failed").click();
  await expect(page.locator(".study-failures li")).toContainText("a0 = 1.2 · inputs.order");
  expect(await traces(page)).toHaveLength(3);

  await page.getByLabel("Second number to vary").selectOption("flow");
  await field(page, "flow: values").fill("3");
  await page.getByLabel("Quantity", { exact: true }).selectOption("a formula");
  await field(page, "Formula of the quantities").fill("mas");
  await expect(page.getByRole("alert")).toContainText('"mass"');
  await field(page, "Formula of the quantities").fill("mass*flow");
  await studied(page, 12);
  const cells = await drawn(page);

  await reopen(page);
  await studied(page, 12);
  expect(await drawn(page)).toEqual(cells);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download CSV").click()]);
  const rows = (await readFile(await download.path(), "utf8")).split("\n").map((row) => row.split(","));
  expect(rows[0].slice(0, 3)).toEqual(["a0", "flow", "mass*flow"]);
  expect(rows[2].slice(0, 3).map(Number)).toEqual([0.6, 0.5, cells[1]]);

  await clickAt(page, 0.62, 1.45);
  await expect(slider(page, "a0")).toHaveValue("0.6");
  await expect(slider(page, "flow")).toHaveValue("1.5");
  await expect(button(page, "Solution")).toHaveAttribute("aria-current", "true");
});

test("a system's maxima make a bifurcation diagram, and a long sweep waits and stops", async ({ page }) => {
  const forced = {
    version: 1,
    model: "ode-system",
    domain: { t: [0, 20] },
    grid: { t: 2000 },
    define: { push: 1 },
    inputs: { unknowns: ["p", "q"], order: 1, rate: ["push*cos(t)", "0"], initial: [0, 0] },
    view: { tab: "sweep", sweep: { x: { name: "push", from: 1, to: 3, count: 3 } } },
  };
  await open(page, forced);
  await studied(page, 3);
  expect((await drawn(page)).map((value) => Math.round(10 * value) / 10)).toEqual([1, 2, 3]);

  const sweep = { x: { name: "grid.t", from: 1e7, to: 2e7, count: 200 } };
  await page.goto(linkOf({ ...forced, view: { tab: "sweep", sweep } }));
  await expect(page.locator(".study-bar")).toContainText("A long study");
  await button(page, "Run the study").click();
  await runState(page, "running");
  await button(page, "Stop the study").click();
  await expect(page.locator(".study-bar")).toContainText("Stopped after");
  await runState(page, "done");
});
