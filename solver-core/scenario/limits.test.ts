// Each of these would take hours or gigabytes if it were not refused first, so none needs a clock.
import { deflateSync } from "fflate";
import { expect, test } from "vitest";
import { models } from "../models/registry.ts";
import { extremesOver } from "../problem/extremes.ts";
import { loadPapers } from "../studies/papers.ts";
import { trapped } from "../testing/problems.ts";
import { checkScenario } from "./check.ts";
import { override, refusalOf, withScheme } from "./edit.ts";
import { readJsonFile } from "./file.ts";
import { LIMITS } from "./limits.ts";
import { decodeLink } from "./link.ts";

const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));
const named = (count, make) => Object.fromEntries(times(count, (k) => [`a${k}`, make(k)]));
const nested = (depth) => JSON.parse("[".repeat(depth) + "]".repeat(depth));
const waves = (count, from = 0) => times(count, (k) => `sin(${from + k}.5*x)`);
const costOf = (changes) => checkScenario(override(trapped, changes)).cost;

test.each([
  ["depth", { "view.deep": nested(100_000) }, /^scenario: .*limit is 16 levels/],
  ["names", { define: named(501, () => 1) }, /^define: has 501 names; the limit is 500/],
  ["list", { "inputs.order": times(33, () => 0.5) }, /^inputs\.order: .*limit is 32/],
  ["probes", { probes: times(65, () => ({ x: 2 })) }, /^probes: .*limit is 64/],
  ["intervals", { "grid.x": 1e9 }, /^grid\.x: .*limit is 4194304/],
  ["points", { "domain.y": [0, 1], grid: { x: 1e5, y: 1e5, t: 1 } }, /^grid: .*points; the limit/],
  ["steps", { "grid.t": 1e15 }, /^grid\.t: .*steps; the limit/],
  [
    "memory",
    { grid: { x: 1e5, t: 1e5 }, "options.history": "direct" },
    /^grid: .*limit is 4 GB.*fast history/,
  ],
  ["time", { grid: { x: 1e6, t: 1e8 } }, /^grid: .*limit is 24 hours/],
  ["formula length", { "inputs.source": "x+".repeat(1e6) }, /^inputs\.source: .*20,?000/],
  ["nesting", { "inputs.source": `${"(".repeat(5000)}x${")".repeat(5000)}` }, /^inputs\.source: .*100/],
  ["define length", { define: named(20, () => `${"x+".repeat(9000)}x`) }, /^define: .*250000/],
  ["chain", { define: named(500, (k) => (k ? `sin(cos(a${k - 1}))` : "x")), exact: "a499" }, /^exact: .*800/],
  ["sum", { exact: "sum(sin(k*x), k, 1, 1e12)" }, /^exact: .*limit of 40000000/],
  [
    "integrals",
    { exact: "integral(integral(integral(integral(sin(a*b*c*d), a, 0, b), b, 0, c), c, 0, d), d, 0, x)" },
    /^exact: .*limit of 40000000/,
  ],
  [
    "constants",
    { exact: times(900, (k) => `besselj(9e6,8e6+${k})`).join("+") },
    /^exact: .*limit of 40000000/,
  ],
  ["constant sums", { exact: "sum(besselj(9e6, 8e6 + k), k, 1, 9999)" }, /^exact: .*limit of 40000000/],
  [
    "constants of many formulas",
    { "inputs.order": times(32, (k) => `0.5 + besselj(9e6, 8e6 + ${k})`) },
    /^inputs\.order\.\d+: .*limit of 40000000 operations in all/,
  ],
  [
    "size of many formulas",
    {
      define: named(12, (k) => waves(1000, 1000 * k).join("+")),
      "inputs.order": times(32, () => times(12, (k) => `a${k}`).join("+")),
    },
    /^inputs\.order\.\d+: .*limit of 150000 operations in all/,
  ],
  [
    "a costly formula at many points and steps",
    { grid: { x: 1000, t: 10_000 }, "inputs.source": "sum(sin(k*x*t), k, 1, 1e6)" },
    /^inputs\.source: on this grid.*limit is 24 hours/,
  ],
  [
    "a sum whose length varies",
    { grid: { x: 1000, t: 10_000 }, exact: "sum(sin(k*x), k, 1, 1e6*t)" },
    /^exact: on this grid.*limit is 24 hours/,
  ],
  [
    "a formula that keeps many arrays",
    {
      grid: { x: 2e6, t: 2 },
      "inputs.source": waves(500)
        .map((wave, k) => `cos(${wave}*t+${k})`)
        .join("+"),
    },
    /^inputs\.source: on this grid.*limit is 4 GB/,
  ],
])("%s", (_name, changes, message) => {
  expect(refusalOf(override(trapped, changes))?.message).toMatch(message);
});

test("a file, an inflated link and a series have limits", () => {
  const spaces = new Uint8Array(LIMITS.documentBytes + 1).fill(32);
  expect(() => readJsonFile(spaces)).toThrow("file: is larger than the limit of 16 MB");
  const link = `#s=${Buffer.from(deflateSync(spaces, { level: 1 })).toString("base64url")}`;
  expect(() => decodeLink(link)).toThrow("link: inflates to more than the limit of 16 MB");
  expect(() => decodeLink(`#scenario=${"a".repeat(spaces.length)}`)).toThrow(/^link: .*limit of 16 MB/);
  const inputs = { inflowSeries: times(200_001, (k) => [k, 1]) };
  const river = override(trapped, { model: "dead-zone", inputs });
  expect(refusalOf(river).message).toMatch(/^inputs\.inflowSeries: .*limit is 200000/);
});

test("deep text is refused before it is parsed, but brackets in a title are only text", () => {
  expect(() => readJsonFile(Buffer.alloc(15e6, "["))).toThrow("file: is nested too deeply; the limit is 16");
  const title = `"${"[".repeat(40)}`;
  expect(readJsonFile(Buffer.from(JSON.stringify({ title })))).toEqual({ title });
});

test("an estimate does not sample a costly order, but takes its whole range", () => {
  const { problem } = checkScenario(
    override(trapped, { "inputs.order": "0.5 + sum(sin(k*x*t), k, 1, 1e6)/1e9" }),
  );
  expect(extremesOver(problem, problem.inputs.order)).toEqual([0, 1]);
});

test("the estimate counts each part of a formula as often as it is computed", () => {
  const grid = { x: 999, t: 1000 };
  const base = costOf({ grid, "inputs.source": 0 }).seconds;
  const extra = (argument) => costOf({ grid, "inputs.source": `ml(0.5, 1, ${argument})` }).seconds - base;
  expect(extra("x*t") / extra("x")).toBeGreaterThan(900);
  expect(extra("x*t") / extra("t")).toBeGreaterThan(900);
});

const schemes = models.flatMap((model) =>
  model.schemes.map((scheme) => ({ name: `${model.id}/${scheme.id}`, model, scheme })),
);

async function problemFor(model, { id }) {
  const examples = (await model.examples()).map(({ scenario }) => withScheme(scenario, id));
  const cases = (await loadPapers()).flatMap((paper) => paper.cases.map(({ scenario }) => scenario));
  const own = cases.filter((each) => each.model === model.id && each.scheme === id);
  return [...examples, ...own].find((each) => !refusalOf(each));
}

test.for(schemes.filter(({ scheme }) => !scheme.resolution))(
  "$name has a ceiling below the largest grid",
  async ({ model, scheme }) => {
    const scenario = await problemFor(model, scheme);
    const axes = Object.keys(scenario.grid);
    const dimension = axes.filter((name) => name !== "t").length;
    const along = Math.min(LIMITS.intervals, 2 * Math.floor(LIMITS.points ** (1 / dimension) / 2) - 2);
    const grid = Object.fromEntries(axes.map((name) => [name, name === "t" ? LIMITS.steps : along]));
    const options = scheme.options.history ? { history: "direct" } : {};
    const largest = override(scenario, { grid, options, probes: undefined });
    expect(refusalOf(largest)?.message).toMatch(/^(grid|options).*(limit|at most)/);
  },
);

test.for(schemes.filter(({ scheme }) => scheme.resolution || scheme.degrees))(
  "$name bounds its basis",
  async ({ model, scheme }) => {
    const scenario = await problemFor(model, scheme);
    for (const name of [...Object.values(scheme.resolution ?? {}), ...(scheme.degrees ?? [])]) {
      const { message } = refusalOf(override(scenario, { [`options.${name}`]: 1e9 }));
      expect(message).toMatch(new RegExp(`^options\\.${name}: .*between \\d+ and \\d+`));
    }
  },
);

test.each([
  ["tempered-ode", { x: [0, 1] }, { x: 8 }, { cells: 4096, terms: 32 }, { order: 1.5 }],
  ["tempered-diffusion", trapped.domain, trapped.grid, { cells: 4096, terms: 32 }],
  ["integro-differential", trapped.domain, trapped.grid, { degree: 128 }],
])("the largest basis of %s is too dense", (model, domain, grid, options, inputs = {}) => {
  const { message } = refusalOf({ version: 1, model, domain, grid, options, inputs });
  expect(message).toMatch(/limit is 4 GB.* lower options\./);
});
