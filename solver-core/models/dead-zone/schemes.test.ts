import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import araujo from "./cases/araujo-wetland.json" with { type: "json" };
import strauber from "./cases/strauber-box.json" with { type: "json" };

testCases(strauber);
testCases(araujo);

/** u = 2 + sin(2x − t) and s = cos(x + t), made the solution by both sources. */
const made = {
  version: 1,
  model: "dead-zone",
  domain: { x: [0.5, 2], t: [1, 2] },
  grid: { x: 40, t: 40 },
  define: {
    v: 0.8,
    D: 0.3,
    Dx: 0,
    A: 1,
    Ax: 0,
    ex: 1.5,
    cap: 0.6,
    w: "2 + sin(2*x - t)",
    c: "cos(2*x - t)",
    s: "cos(x + t)",
  },
  inputs: {
    velocity: "v",
    diffusion: "D",
    area: "A",
    exchange: "ex",
    capacity: "cap",
    decay: 0.2,
    storageDecay: 0.4,
    lateralInflow: 0.3,
    lateralConcentration: "x",
    initial: "w",
    initialStorage: "s",
    source: "-c + 2*c*(v - Dx - D*Ax/A) + 4*D*(w - 2) - ex*(s - w) + 0.2*w - 0.3*(x - w)",
    storageSource: "-sin(x + t) - ex/cap*(w - s) + 0.4*s",
  },
  boundary: { all: { type: "dirichlet", value: "w" } },
  exact: "w",
};
const varying = {
  "define.v": "(x - 1.2)*t",
  "define.D": "0.2*x*t",
  "define.Dx": "0.2*t",
  "define.A": "1 + x*t",
  "define.Ax": "t",
  "define.ex": "x + t",
  "define.cap": "t/x",
  "boundary.left": { type: "robin", a: 2, b: 0.5, value: "2*w - c" },
  "boundary.right": { type: "neumann", value: "2*c" },
};
const grid = (x, t) => ({ "grid.x": x, "grid.t": t });

describe("orders of convergence", () => {
  test.for([
    ["crank-nicolson", varying, 2],
    ["weighted", { ...varying, "options.weight": 1 }, 1],
    ["upwind", varying, 1],
    ["upwind", { ...varying, "define.v": "(1.2 - x)*t" }, 1],
    ["straight-box", { "define.D": 0 }, 2],
    ["skew-box", { "define.D": 0 }, 2],
    ["simple-box", { "define.D": 0 }, 2],
    ["quickest", { "define.D": 0, "boundary.right": { type: "neumann", value: "2*c" } }, 2],
  ])("%s %j", async ([scheme, changes, order]) => {
    const scenario = override(made, { scheme, ...changes });
    expectNear(await observedOrder(scenario, grid(160, 160), grid(320, 320)), order, 0.2);
  });

  test("storage converges too, the ends included", async () => {
    const { points, fields } = await solve(override(made, { ...varying, ...grid(100, 100) }));
    expect(
      gap(
        fields.storage,
        points.x.map((x) => Math.cos(x + 2)),
      ),
    ).toBeLessThan(3e-4);
  });
});

const reach = {
  version: 1,
  model: "dead-zone",
  domain: { x: [2, 5], t: [10, 13] },
  grid: { x: 300, t: 600 },
  inputs: { velocity: 1, diffusion: 0.05, exchange: 2, capacity: 0.5, decay: 0.1 },
  boundary: { left: { type: "dirichlet", value: "exp(-((t - 11)/0.25)^2)" } },
  probes: [{ x: 3.234 }, { x: 2 }, { x: 5 }],
};
const charged = {
  "inputs.initial": 0.3,
  "inputs.initialStorage": 0.1,
  "inputs.source": 0.2,
  "inputs.storageSource": -0.1,
  "inputs.storageDecay": 0.5,
  "inputs.lateralInflow": 0.2,
  "inputs.lateralConcentration": 0.7,
};

describe("laplace", () => {
  test("is of second order in time on curved inlet data", async () => {
    const scenario = override(reach, { ...charged, scheme: "laplace", "grid.x": 12 });
    const [a, b, c] = await Promise.all(
      [60, 120, 240].map(async (steps) => (await solve(override(scenario, { "grid.t": steps }))).fields.u),
    );
    expectNear(Math.log2(gap(a, b) / gap(b, c)), 2, 0.1);
  });

  test.for([
    {},
    { ...charged, "boundary.left": { type: "robin", a: 1, b: 0.05, value: "0.3 + (t - 10)^2" } },
    {
      "inputs.velocity": -0.5,
      "inputs.diffusion": 0.4,
      "boundary.left": { type: "neumann", value: "t - 10" },
      "boundary.right": { type: "dirichlet", value: "sin(t - 10)^2" },
    },
  ])("agrees with crank-nicolson at the nodes and the probes: %j", async (changes) => {
    const stepped = await solve(override(reach, changes));
    const inverted = await solve(override(reach, { ...changes, scheme: "laplace" }));
    for (const field of ["u", "storage"]) {
      expect(gap(stepped.fields[field], inverted.fields[field])).toBeLessThan(1e-3);
      stepped.probes.forEach((probe, k) =>
        expect(gap(probe.fields[field], inverted.probes[k].fields[field])).toBeLessThan(1e-3),
      );
    }
  });

  test.for([1, 100])("without exchange it gives the classical front, on %i intervals", async (intervals) => {
    const front = (x, t) =>
      `(erfc((${x} - ${t})/sqrt(0.2*${t})) + exp(20*${x})*erfc((${x} + ${t})/sqrt(0.2*${t})))/2`;
    const changes = { scheme: "laplace", "inputs.exchange": 0, "inputs.decay": 0, "boundary.left.value": 1 };
    const { errors } = await solve(
      override(reach, {
        ...changes,
        ...grid(intervals, 3),
        "domain.x": [2, 12],
        exact: front("(x - 2)", "(t - 10)"),
      }),
    );
    expect(errors.maxOverTime).toBeLessThan(1e-9);
  });

  test("its probes do not depend on the space grid", async () => {
    const [coarse, fine] = await Promise.all(
      [1, 7].map((x) => solve(override(reach, { scheme: "laplace", ...grid(x, 50) }))),
    );
    expect(gap(coarse.probes[0].fields.u, fine.probes[0].fields.u)).toBeLessThan(1e-12);
  });
});

const SCHEMES = [
  "crank-nicolson",
  "weighted",
  "upwind",
  "straight-box",
  "skew-box",
  "simple-box",
  "quickest",
  "laplace",
];

test.for(SCHEMES)("%s adds a measured curve to the inlet, on the least grid too", async (scheme) => {
  const inflowSeries = [
    [10.5, 1],
    [11, 3],
    [12, 0],
  ];
  for (const size of [grid(20, 60), grid(2, 1)]) {
    const base = override(reach, { scheme, ...size });
    const measured = await solve(
      override(base, { "boundary.left.value": 0.5, "inputs.inflowSeries": inflowSeries }),
    );
    const typed = await solve(
      override(base, { "boundary.left.value": `0.5 + interp(t, ${inflowSeries.flat()})` }),
    );
    expect(gap(measured.fields.u, typed.fields.u)).toBeLessThan(1e-9);
    expect(measured.probes[1].fields.u[0]).toBe(1.5);
  }
});

describe("the mass balance", () => {
  test("a flux inlet brings in discharge times the pulse, and all of it is found again", async () => {
    const left = { ...reach.boundary.left, type: "robin", a: 1, b: 0.05 };
    const { totals } = await solve(override(reach, { "boundary.left": left, "inputs.area": 2 }));
    expectNear(totals.inflow, 2 * 0.25 * Math.sqrt(Math.PI), 1e-3);
    expectNear(totals.channel + totals.storage + totals.outflow + totals.decayed, totals.inflow, 1e-3);
    expect(Math.min(totals.channel, totals.storage, totals.outflow, totals.decayed)).toBeGreaterThan(0);
  });

  test("with every path open, the imbalance falls at second order", async () => {
    const scenario = override(made, { "define.v": "1 + x*t", "define.A": "1 + x", "define.Ax": 1 });
    const [coarse, fine] = await Promise.all([100, 200].map((n) => solve(override(scenario, grid(n, n)))));
    expectNear(coarse.totals.imbalance / fine.totals.imbalance, 4, 0.3);
  });
});

describe("warnings and refusals", () => {
  test.for([
    [{ scheme: "weighted", "options.weight": 0.2 }],
    [{ scheme: "upwind", "options.weight": 0 }],
    [{ scheme: "quickest" }],
  ])("%j past its limit names a number of steps that is enough", async ([changes]) => {
    const scenario = override(reach, { ...changes, ...grid(100, 20) });
    const { warnings, fields } = await solve(scenario);
    expect(Math.max(...fields.u)).toBeGreaterThan(100);
    const steps = Number(/Take (\d+) steps/.exec(warnings[0])[1]);
    const mended = await solve(override(scenario, { "grid.t": steps }));
    expect(mended.warnings).toEqual([]);
    expect(Math.max(...mended.fields.u)).toBeLessThan(1);
  });

  test.for([
    [grid(10, 600), /^grid\.x: the cell Péclet number/],
    [grid(300, 3), /storage may wiggle in time/],
    [{ scheme: "straight-box" }, /may give negative values/],
    [{ scheme: "simple-box" }, /ignores the dispersion/],
    [{ scheme: "skew-box", ...grid(300, 2) }, /can blow up/],
    [{ scheme: "laplace", "options.terms": 5, ...grid(2, 5) }, /^options\.terms/],
  ])("%j warns", async ([changes, pattern]) => {
    expect((await solve(override(reach, changes))).warnings.join("\n")).toMatch(pattern);
  });

  test("a box within its monotone range is silent and stays non-negative", async () => {
    const { warnings, probes } = await solve(override(reach, { scheme: "skew-box", ...grid(15, 15) }));
    expect(warnings).toEqual([]);
    expect(Math.min(...probes[0].fields.u)).toBeGreaterThanOrEqual(0);
  });

  test("a matrix that needs pivoting is solved all the same", async () => {
    const still = {
      "inputs.diffusion": 0,
      "inputs.velocity": 1e4,
      "inputs.decay": 0,
      "boundary.left.value": 2,
    };
    const { fields } = await solve(
      override(reach, { ...still, "inputs.initial": 2, "inputs.initialStorage": 2, ...grid(9, 2) }),
    );
    expect(gap(fields.u, Array(10).fill(2))).toBeLessThan(1e-8);
  });

  test.for([
    [{ scheme: "skew-box", "inputs.velocity": 0 }, /^inputs\.velocity: must be above 0/],
    [{ scheme: "quickest", "inputs.exchange": "x" }, /^inputs\.exchange: may not depend on x/],
    [{ scheme: "straight-box", "boundary.left.type": "neumann" }, /^boundary\.left\.type/],
    [{ scheme: "laplace", "inputs.initial": "x" }, /^inputs\.initial: may not depend on x/],
    [{ scheme: "laplace", "inputs.diffusion": 0 }, /^inputs\.diffusion: must be above 0/],
    [{ "inputs.capacity": 0 }, /^inputs\.capacity: must be above 0/],
    [{ boundary: { all: { type: "periodic" } } }, /not periodic/],
  ])("%j is refused", async ([changes, pattern]) => {
    expect(await refusal(reach, changes)).toMatch(pattern);
  });
});
