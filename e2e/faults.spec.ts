// Each fault is caused on purpose. It must give a message and lose no work.
import { button, drawn, expect, field, linkOf, open, plume, runState, slider, test } from "./page.ts";

const sheet = { ...plume, domain: { ...plume.domain, y: [0, 1] }, grid: { x: 16, y: 16, t: 8 } };
const traceType = (page) => page.locator(".main-card .js-plotly-plot").evaluate(({ data }) => data?.[0].type);

/** Makes every worker run `fault` in place of the next job that it is sent. */
async function sabotage(page, fault) {
  await expect(page.locator("[data-run-state]")).toContainText("estimated error");
  for (const worker of page.workers()) {
    await worker.evaluate(`{
      const now = performance.now;
      performance.now = () => { performance.now = now; ${fault}; return performance.now(); };
    }`);
  }
}

test("a worker that crashes or hangs is replaced", async ({ page }) => {
  await page.clock.install();
  await open(page, { ...plume, view: { ...plume.view, classical: false } });
  const good = await drawn(page);
  await sabotage(page, 'throw new TypeError("a broken solver")');
  await slider(page, "a0").fill("0.5");
  await expect(page.getByRole("alert")).toContainText(
    /solver: failed \(a broken solver\). It has been replaced/,
  );
  expect(await drawn(page)).toEqual(good);
  await button(page, "Try again").click();
  await runState(page, "done");
  expect(await drawn(page)).not.toEqual(good);

  await sabotage(page, "for (;;);");
  await slider(page, "a0").fill("0.6");
  await page.clock.runFor(31_000);
  await expect(page.getByRole("alert")).toContainText("solver: did not answer for 30 seconds");
  await button(page, "Try again").click();
  await runState(page, "done");
  await expect(slider(page, "a0")).toHaveValue("0.6");
});

test("a file that does not load is reported, and a reload brings all back", async ({ page, context }) => {
  const missing = /assets\/(SweepTab|ExportDialog|examples|l1-central)-.*\.js/;
  await context.route(missing, (route) => route.fulfill({ status: 404 }));
  await open(page, plume, "failed");
  await expect(page.getByRole("alert")).toContainText("solver: failed");
  await slider(page, "a0").fill("0.5");
  await page.getByRole("combobox", { name: "Model" }).selectOption("cable");
  await expect(page.getByRole("alert").filter({ hasText: "That model did not load" })).toBeVisible();
  await button(page, "Export").click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("a part of Longtail did not load");
  await button(page, "Close").click();
  await button(page, "Sweep").click();
  const failure = page.getByRole("alert").filter({ hasText: "Sweep could not be shown" });
  await expect(failure).toBeVisible();

  await context.unroute(missing);
  await failure.getByRole("button", { name: "Reload" }).click();
  await runState(page, "done");
  await expect(slider(page, "a0")).toHaveValue("0.5");
});

test("blocked storage and a refused clipboard are reported", async ({ page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("Access is denied", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
    navigator.clipboard.writeText = async () => refuse();
  });
  await open(page, plume);
  await button(page, "Use the dark theme").click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await button(page, "Share").click();
  await expect(page.getByRole("alert")).toContainText("refused the clipboard");
  await expect(field(page, "Link")).toHaveValue(/#s=/);
  await button(page, "Close").click();
  await button(page, "Export").click();
  await expect(page.getByRole("alert")).toContainText("storage is blocked");
  await expect(button(page, "Save the file")).toBeEnabled();
});

test("a surface turns flat when its WebGL context is lost, and where there is none", async ({ page }) => {
  await open(page, { ...sheet, view: { solid: true } });
  expect(await traceType(page)).toBe("surface");
  await page
    .locator(".main-card .gl-container canvas")
    .evaluate((canvas) => canvas.getContext("webgl").getExtension("WEBGL_lose_context").loseContext());
  await expect(page.getByRole("alert")).toContainText("3D graphics");
  await expect.poll(() => traceType(page)).toBe("heatmap");
  await button(page, "Try 3D again").click();
  await expect.poll(() => traceType(page)).toBe("surface");

  await page.addInitScript(() => {
    const getContext = HTMLCanvasElement.prototype.getContext;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes("webgl") ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.reload();
  await runState(page, "done");
  expect(await traceType(page)).toBe("heatmap");
  await expect(button(page, "3D needs WebGL")).toBeVisible();
});

test("an error in one plot leaves the others alive", async ({ page }) => {
  // Only the space-time map paints on a canvas.
  await page.addInitScript(() => {
    HTMLCanvasElement.prototype.toDataURL = () => {
      throw new Error("no canvas today");
    };
  });
  await open(page, plume);
  await expect(page.locator(".card", { hasText: "Space and time" }).getByRole("alert")).toContainText(
    "no canvas today",
  );
  const before = await drawn(page);
  await slider(page, "a0").fill("0.5");
  await expect.poll(() => drawn(page)).not.toEqual(before);
});

test("a stranger's link: text stays text, a long run waits, and a huge one is refused", async ({ page }) => {
  const markup = '<a href="x">go</a><img src=x onerror="alert(1)">%{x}$\\href{x}{y}$';
  const define = JSON.parse('{ "__proto__": 0.5, "constructor": 1 }');
  const view = {
    tips: [markup, { not: "text" }],
    sliders: { constructor: "wide" },
    time: "late",
    tab: ["sweep"],
    cuts: 3,
  };
  await open(page, {
    ...plume,
    title: markup,
    notes: markup,
    define,
    inputs: { order: "__proto__", initial: "constructor*x" },
    view,
  });
  await expect(page.getByRole("heading", { name: markup })).toBeVisible();
  await expect(page.locator("main a, main img")).toHaveCount(0);
  await slider(page, "__proto__").fill("0.25");
  await page.reload();
  await expect(slider(page, "__proto__")).toHaveValue("0.25");

  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
  expect(policy).toContain("script-src 'self' 'wasm-unsafe-eval';");

  await page.goto(linkOf({ ...plume, grid: { x: 20_000, t: 1_000_000 } }));
  await button(page, "Run it").click();
  await runState(page, "running");
  await button(page, "Stop").click();
  await open(page, { ...plume, grid: { x: 1e9, t: 10 } }, "failed");
  await expect(page.getByRole("alert")).toContainText(/grid.x: .*the limit is/);
});
