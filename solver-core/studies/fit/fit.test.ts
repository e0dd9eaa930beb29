import { describe, expect, test } from "vitest";
import { readTable, selectSeries } from "../../data/index.ts";
import { LongtailError } from "../../errors.ts";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { expectNear } from "../../testing/runs.ts";
import { bestFit, compareModels, fit, syntheticTracer } from "./index.ts";

const free = (...names) => names.map((name) => ({ name }));

/** Every few levels of a run's own records. */
async function stationsOf(scenario, every = 4) {
  const { probes, points, fields } = await solve(scenario);
  const thinned = (values) => Array.from(values).filter((_, n) => n % every === 0);
  return (probes ?? [{ t: points.t, fields }]).map(({ at, t, fields: { u } }) => ({
    at,
    t: thinned(t),
    values: thinned(u),
  }));
}

/** u = level + slope·t, which every step gets exactly. */
const line = {
  version: 1,
  model: "mobile-immobile",
  domain: { t: [0, 4] },
  grid: { t: 4 },
  define: { level: 2, slope: 1, other: 1, twice: "2*level" },
  inputs: { order: 1, capacity: 0, initial: "level", source: "slope" },
};
const points = [{ t: [0, 1, 2, 3, 4], values: [1.1, 2.9, 5.2, 6.8, 9] }];
const regression = { scenario: line, stations: points, free: free("level", "slope") };

const river = {
  version: 1,
  model: "dead-zone",
  domain: { x: [10, 14], t: [5, 13] },
  grid: { x: 80, t: 160 },
  define: { v: 1, D: 0.04, rate: 0.4, ratio: 0.5 },
  inputs: {
    velocity: "v",
    diffusion: "D",
    exchange: "rate",
    capacity: "ratio",
    inflowSeries: [
      [5.2, 0],
      [5.5, 10],
      [6, 0],
    ],
  },
  probes: [{ x: 11 }, { x: 12.5 }],
};

describe("a straight line", () => {
  test("gives the estimates, errors, correlation and AIC of linear regression", async () => {
    const result = await bestFit(regression, solve);
    const squares = points[0].values.reduce((sum, value, t) => sum + (1.06 + 1.97 * t - value) ** 2, 0);
    expectNear(result.parameters.level, 1.06, 1e-6);
    expectNear(result.parameters.slope, 1.97, 1e-6);
    expectNear(result.rmse, Math.sqrt(squares / 5), 1e-9);
    expectNear(result.standardErrors.slope, Math.sqrt(squares / 3 / 10), 1e-5);
    expectNear(result.standardErrors.level, Math.sqrt((squares / 3) * 0.6), 1e-5);
    expectNear(result.correlations[0][1], -2 / Math.sqrt(6), 1e-5);
    expectNear(result.aic, 5 * Math.log(squares / 5) + 6, 1e-6);
    expect(result.warnings).toEqual([]);
  });

  test("holds a number at its bound, fits the other, and says so", async () => {
    const result = await bestFit(
      { ...regression, free: [{ name: "level" }, { name: "slope", max: 1.5 }] },
      solve,
    );
    expectNear(result.parameters.slope, 1.5, 1e-12);
    expectNear(result.parameters.level, 2, 1e-5);
    expect(result.warnings[0]).toMatch(/^define\.slope: ends on its bound/);
  });

  test("lets a number cross zero where its bounds allow", async () => {
    const stations = [{ t: [0, 2, 4], values: [3, 2, 1] }];
    const result = await bestFit(
      { scenario: line, stations, free: [{ name: "level" }, { name: "slope", min: -2, max: 2 }] },
      solve,
    );
    expectNear(result.parameters.slope, -0.5, 1e-8);
  });

  test("names the numbers that the data cannot determine", async () => {
    const idle = await bestFit({ ...regression, free: free("level", "slope", "other") }, solve);
    expect(idle.standardErrors.other).toBeNull();
    expect(idle.undetermined).toEqual(["other"]);
    const scenario = override(line, { "inputs.source": "slope*other" });
    const tied = await bestFit({ scenario, stations: points, free: free("level", "slope", "other") }, solve);
    expect(tied.undetermined).toEqual(["slope", "other"]);
    expectNear(tied.parameters.slope * tied.parameters.other, 1.97, 1e-5);
  });

  test("logarithmic residuals fit the geometric mean, and take zeros", async () => {
    const scenario = override(line, { "define.slope": 0 });
    const request = { scenario, free: free("level"), residuals: "logarithmic", floor: 1e-6 };
    const result = await bestFit({ ...request, stations: [{ t: [1, 2], values: [1, 100] }] }, solve);
    expectNear(result.parameters.level, 10, 1e-4);
    const noisy = await bestFit({ ...request, stations: [{ t: [1, 2, 3], values: [0, -1e-7, 100] }] }, solve);
    expect(Number.isFinite(noisy.aic)).toBe(true);
  });

  test("goes on along a wall behind which runs fail", async () => {
    const run = (scenario) =>
      scenario.define.slope > 1.5 ? Promise.reject(new Error("lost")) : solve(scenario);
    const result = await bestFit(regression, run);
    expectNear(result.parameters.slope, 1.5, 0.01);
    expectNear(result.parameters.level, 2, 0.02);
    expect(result.undetermined).toEqual(["slope"]);
  });

  test("sends the Jacobian's columns together, and stops when the caller leaves or aborts", async () => {
    let [open, most] = [0, 0];
    const run = (scenario) => {
      most = Math.max(most, ++open);
      return solve(scenario).finally(() => open--);
    };
    for await (const { state } of fit(regression, run)) if (state.iterations === 1) break;
    expect([most, open]).toEqual([2, 0]);

    let calls = 0;
    const aborting = (scenario) =>
      ++calls > 3 ? Promise.reject(new DOMException("", "AbortError")) : solve(scenario);
    await expect(bestFit(regression, aborting)).rejects.toHaveProperty("name", "AbortError");
    expect(calls).toBe(4);
  });

  test("says how many measurements lie outside the run", async () => {
    const result = await bestFit({ ...regression, scenario: override(line, { "domain.t": [0, 3] }) }, solve);
    expect(result.observations).toBe(4);
    expect(result.warnings[0]).toMatch(/^domain\.t: leaves out 1 /);
  });

  test.for([
    [{ free: free("slop") }, /^free: .*slope/],
    [{ free: free("twice") }, /^define\.twice: is a formula/],
    [{ free: free("level", "level") }, /twice$/],
    [{ free: [{ name: "level", max: 1 }] }, /outside its bounds/],
    [{ scenario: override(line, { "define.level": 0 }) }, /^define\.level: starts at 0/],
    [{ stations: [{ t: [1, 2], values: [1, 2] }] }, /more measurements/],
    [{ stations: [{ t: [60, 70], values: [1, 2] }] }, /^domain\.t: .*same unit/],
    [{ stations: [{ t: [1], values: [NaN] }] }, /^stations\.0/],
    [
      { scenario: river, stations: [{ at: { x: 3 }, t: [6], values: [1] }] },
      /^stations\.0\.x: must be inside/,
    ],
    [{ scenario: override(line, { "inputs.source": "1/(t - 2)" }) }, /^inputs\.source: is not finite/],
  ])("refuses bad request %#", async ([changes, pattern]) => {
    const error = await bestFit({ ...regression, ...changes }, solve).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(LongtailError);
    expect(error.message).toMatch(pattern);
  });
});

test("recovers the order of a relaxation", async () => {
  const scenario = {
    ...line,
    grid: { t: 60 },
    define: { a: 0.93, k: 2 },
    inputs: { order: "a", storage: 0, decay: "k", initial: 1 },
  };
  const request = {
    scenario: { ...scenario, define: { a: 0.5, k: 1 } },
    stations: await stationsOf(scenario),
    free: free("a", "k"),
  };
  const { parameters } = await bestFit(request, solve);
  expectNear(parameters.a, 0.93, 1e-5);
  expectNear(parameters.k, 2, 1e-5);
});

describe("a river", () => {
  test.for([
    [2, 0.5, 2, 0.5],
    [0.5, 2, 0.5, 2],
    [0.02, 0.01, 100, 30],
  ])("is recovered at two stations from a start off by %d, %d, %d and %d", async (factors) => {
    const define = Object.fromEntries(
      Object.entries(river.define).map(([name, value], k) => [name, value * factors[k]]),
    );
    const request = {
      scenario: { ...river, define },
      stations: await stationsOf(river),
      free: free(...Object.keys(define)),
    };
    const { parameters, damkohler } = await bestFit(request, solve);
    for (const name in parameters) expectNear(parameters[name] / river.define[name], 1, 1e-6);
    expectNear(damkohler, 0.4 * 3 * 2.5, 1e-5);
  });

  test("warns of a Damköhler number outside 0.1 to 10", async () => {
    const scenario = override(river, { "define.rate": 4 });
    const { warnings } = await bestFit(
      { scenario, stations: await stationsOf(scenario), free: free("v") },
      solve,
    );
    expect(warnings.join()).toMatch(/Damköhler number is 30,/);
  });

  test("the synthetic example is labelled, repeatable and readable, and gives back its truth", async () => {
    const example = await syntheticTracer(solve);
    expect(example.scenario.title).toMatch(/synthetic/);
    expect((await syntheticTracer(solve)).csv).toBe(example.csv);
    const [{ x, values }] = selectSeries(readTable(example.csv)).series;
    expect({ x, values }).toEqual({ x: 150, values: example.stations[1].values });
    const { parameters, undetermined } = await bestFit(example, solve);
    for (const name in parameters) expectNear(parameters[name] / example.truth[name], 1, 0.04);
    expect(undetermined).toEqual([]);
  });
});

describe("comparing models", () => {
  async function ranking(scenario, source) {
    const clean = await stationsOf(source);
    const stations = clean.map((each) => ({
      ...each,
      values: each.values.map((value, i) => value + 0.002 * Math.sin(i * i)),
    }));
    const events = [];
    for await (const event of compareModels({ scenario, stations }, solve)) events.push(event);
    expect(events.filter(({ type }) => type === "failed")).toEqual([]);
    return events.at(-1).ranking;
  }

  test("dead zones win on their own data, above a background", async () => {
    const scenario = override(river, {
      "inputs.initial": 1,
      "inputs.initialStorage": 1,
      "boundary.left": { type: "dirichlet", value: 1 },
    });
    const ranks = await ranking(
      scenario,
      override(scenario, { "inputs.lateralInflow": 0.1, "inputs.lateralConcentration": 1 }),
    );
    expect([ranks.length, ranks[0].id, ranks[3].id]).toEqual([4, "dead-zone", "advection-dispersion"]);
    expectNear(ranks[0].result.parameters.loss, 0.1, 0.005);
    expectNear(ranks[0].weight, 1, 1e-6);
  });

  test("a fractional order wins on its own data", async () => {
    const scenario = {
      ...river,
      model: "mobile-immobile",
      inputs: { order: 0.6, capacity: 0.5, velocity: "v", diffusion: 0.12 },
      boundary: {
        left: { type: "dirichlet", value: "10*exp(-((t - 5.8)/0.3)^2)" },
        right: { type: "neumann" },
      },
    };
    const ranks = await ranking(scenario, scenario);
    expect(
      ranks
        .slice(0, 2)
        .map(({ id }) => id)
        .sort(),
    ).toEqual(["constant-order", "varying-order"]);
    expectNear(ranks.find(({ id }) => id === "constant-order").result.parameters.order, 0.6, 0.03);
  });
});
