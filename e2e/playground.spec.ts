import zhang from "../solver-core/models/mobile-immobile/cases/zhang-robust-fast.json" with { type: "json" };
import { button, drawn, expect, field, linkOf, open, plume, runState, slider, test, unfold } from "./page.ts";

const example2 = zhang.cases.find(({ from }) => from.startsWith("Example 2")).scenario;
const changed = (page, before) => expect.poll(() => drawn(page)).not.toEqual(before);

test("the paper's Example 2 streams from a worker, follows a slider, and travels as a link", async ({
  page,
  context,
  browser,
  baseURL,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(linkOf({ ...example2, grid: { x: 2000, t: 400_000 }, options: { history: "fast" } }));
  await changed(page, await drawn(page));
  await runState(page, "running");
  expect(page.workers().length).toBeGreaterThan(0);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Stop").click();
  await expect(button(page, "Run again")).toBeVisible();

  await unfold(page, "Domain and grid");
  await field(page, "Time steps").fill("200");
  await runState(page, "done");
  const before = await drawn(page);
  await slider(page, "a1").fill("0.9");
  await changed(page, before);
  await runState(page, "done");
  const after = await drawn(page);

  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("The link is copied");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link.startsWith(`${baseURL}#s=`)).toBe(true);
  const other = await browser.newPage();
  await other.goto(link);
  await runState(other, "done");
  expect(await drawn(other)).toEqual(after);
  await other.close();
});

test("the first visit plays an example, and asks no other host for anything", async ({ page, baseURL }) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.goto("./");
  await changed(page, await drawn(page));
  await button(page, "Pause").click();
  await expect(button(page, "Play")).toBeVisible();
  await expect(page.locator(".equation .katex")).toBeVisible();
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("classical");
  expect(page.url()).toContain("#s=");
  expect(requests.filter((url) => !url.startsWith(baseURL))).toEqual([]);
});

test("undo, redo, Back and reload lose nothing", async ({ page }) => {
  await open(page, plume);
  await slider(page, "a0").fill("0.5");
  await slider(page, "flow").fill("0.25");
  await button(page, "Undo").click();
  await expect(slider(page, "flow")).toHaveValue("1");
  await expect(slider(page, "a0")).toHaveValue("0.5");
  await page.keyboard.press("Control+Shift+Z");
  await slider(page, "Time").fill("0.4");
  await field(page, "Order").fill("a0 - (");
  await page.reload();
  await expect(field(page, "Order")).toHaveValue("a0 - (");
  await expect(slider(page, "flow")).toHaveValue("0.25");
  await page.goBack();
  await expect(field(page, "Order")).toHaveValue("a0 - 0.3*t");
  await expect(slider(page, "Time")).toHaveValue("0.4");
});

test("a shape writes the order and its sliders, and an unknown name becomes a slider", async ({ page }) => {
  await open(page, plume);
  await button(page, "Step").click();
  await expect(field(page, "Order")).toHaveValue("if(t < edge, before, after)");
  await expect(button(page, "Step")).toHaveAttribute("aria-pressed", "true");
  await expect(slider(page, "a0")).toHaveCount(0);
  await field(page, "Order").fill("depth");
  await button(page, "Add a slider for depth").click();
  await expect(slider(page, "depth")).toHaveValue("0.5");
  await runState(page, "done");
});

test("a click places the probe, and a zoom survives a new frame", async ({ page }) => {
  await open(page, plume);
  const plot = page.locator(".main-card .js-plotly-plot");
  const box = await plot.locator(".nsewdrag").boundingBox();
  const at = (share) => [box.x + share * box.width, box.y + box.height / 2];
  await page.mouse.click(...at(0.3));
  await expect(page.getByRole("heading", { name: /^Probe at x = 0.(3|29\d)/ })).toBeVisible();
  await runState(page, "done");

  await page.mouse.move(...at(0.2));
  await page.mouse.down();
  await page.mouse.move(...at(0.6), { steps: 4 });
  await page.mouse.up();
  const before = await drawn(page);
  await slider(page, "Time").fill("0.3");
  await changed(page, before);
  const range = () => plot.evaluate(({ layout }) => layout.xaxis.range.map((end) => Number(end.toFixed(1))));
  expect(await range()).toEqual([0.2, 0.6]);
  await button(page, "Reset view").click();
  await expect.poll(range).toEqual([0, 1]);
});

test("an exact solution gives the error", async ({ page }) => {
  const inputs = { order: 0.5, storage: 0, initial: "sin(pi x)" };
  await open(page, {
    ...plume,
    inputs,
    exact: "ml(0.5, 1, -pi^2*sqrt(t))*sin(pi x)",
    options: { grading: 3 },
  });
  await expect(page.locator("[data-run-state]")).toContainText(/max error [\d.]+e−5/);
  await expect(page.getByRole("heading", { name: "Error against the exact solution" })).toBeVisible();
});

test("bad input gets a message at its place, and the last good picture stays", async ({ page }) => {
  await open(page, plume);
  const good = await drawn(page);
  await unfold(page, "Coefficients");
  for (const [name, text, message] of [
    ["Order", "a0 + x*t", /inputs.order: must be between 0 and 1, but is 1\.\d+ at x = [\d.]+, t = [\d.]+/],
    ["Order", "1/2t", /inputs.order: .*\(1\/2\).*1\/\(2/],
    ["Source", "1/(x - 0.5)", /inputs.source: is not finite at x = 0.5/],
  ]) {
    await field(page, name).fill(text);
    await expect(page.locator(".field", { has: field(page, name) }).getByRole("alert")).toHaveText(message);
    await runState(page, "failed");
    await expect.poll(() => drawn(page)).toEqual(good);
    await button(page, "Undo").click();
    await runState(page, "done");
  }
  await field(page, "Reaction").fill("1000*u^2");
  await expect(page.getByRole("alert")).toHaveText(/blows up by t = 0\.\d+. Take more steps/);
  await expect.poll(() => drawn(page)).toEqual(good);
});

test("a cut link and a wrong key are explained, and can be mended", async ({ page }) => {
  await page.goto("./");
  await runState(page, "done");
  const good = await drawn(page);
  const cut = page.url().slice(0, -60);
  await page.goto(cut);
  await expect(page.getByRole("alert")).toContainText("cut short");
  await runState(page, "failed");
  expect(await drawn(page)).toEqual(good);
  expect(page.url()).toBe(cut);

  await open(page, { ...plume, inputs: { ...plume.inputs, difusion: 1 } }, "failed");
  await expect(page.getByRole("alert")).toHaveText(/inputs.difusion: .*Did you mean "diffusion"/);
  await button(page, "Edit as JSON").click();
  await field(page, "Scenario").fill(JSON.stringify(plume));
  await button(page, "Apply").click();
  await runState(page, "done");
});
