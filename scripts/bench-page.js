// The page's section of `npm run bench`: the built site in Chromium, each figure beside its baseline from the same run.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { watchFootprint } from "./bench-footprint.js";
import { instruments } from "./bench-instruments.js";
import { launchOptions } from "./browser.js";
import { root } from "./files.js";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const ms = (value) => `${value.toFixed(0)} ms`;

function report(what, figure, target, met) {
  console.log(`${what.padEnd(58)}${figure.padEnd(46)}${met ? "meets " : "MISSES"} ${target}`);
}

async function openPage({ browser, address }, scenario, state = "done") {
  const options = {
    viewport: { width: 1440, height: 900 },
    reducedMotion: "reduce",
    serviceWorkers: "block",
  };
  const page = await browser.newPage(options);
  page.setDefaultTimeout(120_000);
  await page.addInitScript(instruments);
  await page.goto(address + hashOf(scenario));
  await page.waitForSelector(`[data-run-state=${state}]`);
  return page;
}

const hashOf = (scenario) => (scenario ? `#scenario=${encodeURIComponent(JSON.stringify(scenario))}` : "");

async function show(page, scenario) {
  await page.evaluate((hash) => void (location.hash = hash), hashOf(scenario));
  await page.getByRole("heading", { name: scenario.title }).waitFor();
  await page.evaluate(() => bench.rest());
}

async function sizes(site) {
  const page = await site.browser.newPage({ serviceWorkers: "block" });
  await page.addInitScript(instruments);
  const requests = [];
  page.context().on("request", (request) => requests.push(request));
  await page.goto(site.address);
  await page.waitForSelector("[data-run-state=done]");
  await page.waitForLoadState("networkidle");
  const drawnAt = await page.evaluate(() => bench.firstPlotAt);
  const kilobytes = (files) =>
    [...new Set(files)].reduce(
      (sum, file) => sum + gzipSync(readFileSync(join(root, "dist", file))).length / 1000,
      0,
    );
  const fileOf = (request) => new URL(request.url()).pathname.slice(1) || "index.html";
  const fetched = requests.filter((request) => request.url().startsWith("http"));
  const linked = readFileSync(join(root, "dist/index.html"), "utf8").match(/assets\/[^"]+/g);
  const shell = kilobytes(["index.html", ...linked]);
  const first = kilobytes(fetched.filter((request) => request.timing().startTime < drawnAt).map(fileOf));
  report(
    "Shell: the document and the files that it names",
    `${shell.toFixed(0)} kB gzipped`,
    "150 kB",
    shell <= 150,
  );
  const all = `${kilobytes(fetched.map(fileOf)).toFixed(0)} kB with typesetting`;
  report("All that loads before the first plot", `${first.toFixed(0)} kB; ${all}`, "750 kB", first <= 750);
  await page.close();
}

/** The cost of the main thread's tasks, painting included, for each redraw that an action makes. */
async function costOfRedraws(page, action) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const busy = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
  const before = await busy();
  const redraws = await page.evaluate(action);
  return (1000 * ((await busy()) - before)) / redraws;
}

async function answers(site, [line, plane]) {
  for (const [name, scenario] of Object.entries({ "1D": line, "2D": plane })) {
    const page = await openPage(site, scenario);
    const moves = [];
    for (let i = 0; i < 15; i++) moves.push(await page.evaluate((k) => bench.move(k, false), i));
    const [wait, solve] = ["wait", "solve"].map((part) => median(moves.slice(4).map((move) => move[part])));
    await page.evaluate(() => bench.prepareBare());
    const bare = median(await page.evaluate(() => bench.bareRedraws(15)));
    const extra = (wait - solve) / bare;
    report(
      `Slider to plot, ${name}: beyond the solve, in bare redraws`,
      `${extra.toFixed(1)} (${ms(wait)}; solve ${ms(solve)}, redraw ${ms(bare)})`,
      "3",
      extra <= 3,
    );

    const bareFrame = await costOfRedraws(page, async () => (await bench.bareRedraws(60)).length);
    await page.evaluate(() => bench.dropBare());
    const frame = await costOfRedraws(page, () => bench.play());
    report(
      `Play, ${name}: a frame, in bare redraws`,
      `${(frame / bareFrame).toFixed(2)} (${ms(frame)} against ${ms(bareFrame)})`,
      "1.5",
      frame <= 1.5 * bareFrame,
    );
    await page.close();
  }
}

async function drags(site, gallery) {
  const page = await openPage(site);
  const waits = [];
  for (const scenario of gallery) {
    await show(page, scenario);
    const tries = [];
    for (let i = 0; i < 3; i++) tries.push((await page.evaluate((k) => bench.move(k, true), i)).wait);
    waits.push({ title: scenario.title, wait: median(tries), plane: Boolean(scenario.domain.y) });
  }
  const lines = waits.filter(({ plane }) => !plane).map(({ wait }) => wait);
  report(
    "First picture of a drag, median of the 0D and 1D gallery",
    ms(median(lines)),
    "50 ms",
    median(lines) <= 50,
  );
  const slow = waits.filter(({ wait }) => wait > 150);
  const worst = Math.max(...waits.map(({ wait }) => wait));
  report(
    `First picture of a drag, worst of ${waits.length} scenarios`,
    `${ms(worst)}; ${slow.length} are over`,
    "150 ms",
    slow.length === 0,
  );
  for (const { title, wait } of slow) console.log(`  ${ms(wait)}: ${title}`);
  await page.close();
}

async function longRuns(site, runs) {
  const page = await openPage(site);
  for (const [name, scenario] of Object.entries(runs)) {
    await show(page, scenario);
    const grid = Object.fromEntries(
      Object.entries(scenario.grid).map(([axis, count]) => [
        axis,
        count * (!scenario.domain.t ? 5 : scenario.domain.y ? 3 : 40),
      ]),
    );
    const { longest, stop } = await page.evaluate(
      (hash) => bench.longRun(hash),
      hashOf({ ...scenario, grid }),
    );
    report(
      `Longest task of the page while solving, ${name}`,
      longest ? ms(longest) : "under 50 ms",
      "50 ms",
      longest <= 50,
    );
    report(`Stop, ${name}`, ms(stop), "100 ms", stop <= 100);
  }
  await page.close();
}

async function leaks(site, firsts) {
  const page = await openPage(site);
  const footprint = await watchFootprint(page);
  async function exercise(moves, changes) {
    for (let i = 0; i < changes; i++) await show(page, firsts[(i + 1) % firsts.length]);
    await show(page, firsts[0]);
    await page.evaluate((count) => bench.drags(count), moves);
    await page.evaluate(() => bench.rest());
    return footprint();
  }
  const [early, late] = [await exercise(20, 20), await exercise(480, 30)];
  const both = (part) => `${late[part].toFixed(2)} against ${early[part].toFixed(2)} MB`;
  const level = (what, part) => report(what, both(part), "within 10 %", late[part] <= 1.1 * early[part]);
  level("Heap after 500 moves and 50 models, against 20 and 20", "heap");
  level("  its data", "data");
  console.log(`${"  its compiled code".padEnd(58)}${both("code")}`);
  level("WebAssembly memory, the same", "wasm");
  report(
    "Workers, the same",
    `${late.workers} against ${early.workers}`,
    "no more",
    late.workers <= early.workers,
  );
  await page.close();
}

await import("./package.js");
const { models } = await import("../lib/library.js");
const examples = await Promise.all(
  models.map(async (model) => (await model.examples()).map(({ scenario }) => scenario)),
);
const gallery = examples.flat();
const [line, plane] = [gallery[0], gallery.find(({ domain }) => domain.y)];
const assembly = gallery.find(({ model, domain }) => model === "nonlocal-diffusion" && domain.y);

const server = await preview({ root, logLevel: "error", preview: { host: "127.0.0.1", port: 0 } });
const { args, ...launch } = launchOptions();
const browser = await chromium.launch({
  ...launch,
  args: [...args, "--js-flags=--expose-gc", "--enable-precise-memory-info"],
});
const site = { browser, address: server.resolvedUrls.local[0] };
const parts = {
  sizes: () => sizes(site),
  answers: () => answers(site, [line, plane]),
  drags: () => drags(site, gallery),
  long: () => longRuns(site, { "1D": line, "2D": plane, assembly }),
  leaks: () =>
    leaks(
      site,
      examples.map(([first]) => first),
    ),
};
try {
  console.log(`The page, in Chromium ${browser.version()}`);
  const named = Object.keys(parts).filter((name) => process.env.LONGTAIL_BENCH_PARTS?.includes(name));
  for (const name of named.length > 0 ? named : Object.keys(parts)) await parts[name]();
} finally {
  await browser.close();
  await server.close();
}
