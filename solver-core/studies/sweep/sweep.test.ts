import { describe, expect, test } from "vitest";
import { gamma } from "../../numerics/special/gamma.ts";
import { checkScenario } from "../../scenario/check.ts";
import { override } from "../../scenario/edit.ts";
import { probePoint } from "../../scenario/probe.ts";
import { expectNear } from "../../testing/runs.ts";
import { outcomeOf } from "../outcome.ts";
import { toCsv } from "../table.ts";
import { readAxis } from "./axes.ts";
import { observe } from "./observe.ts";
import { curveNames, planSweep } from "./plan.ts";
import { compileQuantity, watchedFields } from "./quantities.ts";
import { arrivalOf, maximaOf, peakOf } from "./signal.ts";
import { curveTable, sweepTable } from "./tables.ts";

const plume = {
  version: 1,
  model: "mobile-immobile",
  domain: { x: [100, 108], t: [2, 3] },
  grid: { x: 400, t: 400 },
  define: { a0: 0.6, flow: 0, rings: 2, spread: 1 },
  inputs: { order: "a0", capacity: 0, velocity: "flow", diffusion: 0.05, initial: "exp(-50*(x-103)^2)" },
  view: { sliders: { a0: { min: 0.2, max: 1 }, rings: { min: 1, max: 6, step: 1 } } },
};

function look(scenario, field = undefined) {
  const checked = checkScenario(scenario);
  const watch = {
    field: field ?? watchedFields(checked)[0],
    probe: probePoint(scenario),
    curves: curveNames(checked),
  };
  return observe({ scenario, watch });
}

function planOf(...axes) {
  const checked = checkScenario(plume);
  const read = axes.map((axis) => readAxis(checked, axis, "sweep", 5));
  return planSweep(checked, read, { key: "sweep", mostRuns: 100 });
}

const curveOf = (f, x) => ({ x: Float64Array.from(x), y: Float64Array.from(x, f) });
const steps = (count, end, power = 1) =>
  Array.from({ length: count + 1 }, (_, i) => end * (i / count) ** power);

describe("the plan", () => {
  test("takes a slider's own range, and runs the first axis fastest", () => {
    const { axes, runs } = planOf(
      { name: "a0" },
      { name: "inputs.diffusion", from: 1, to: 0.01, count: 3, log: true },
    );
    expect(axes.map(({ values }) => values)).toEqual([
      [0.2, 0.4, 0.6, 0.8, 1],
      [0.01, 0.1, 1],
    ]);
    expect(runs[6].set).toEqual({ "define.a0": 0.4, "inputs.diffusion": 0.1 });
    expect(checkScenario(runs[6].scenario).scenario).toMatchObject({
      define: { a0: 0.4 },
      inputs: { diffusion: 0.1 },
    });
  });

  test("keeps whole numbers whole, and meets zero exactly", () => {
    const values = (axis) => planOf(axis).axes[0].values;
    expect(values({ name: "rings", count: 20 })).toEqual([1, 2, 3, 4, 5, 6]);
    expect(values({ name: "grid.t", from: 10, to: 100, count: 3, log: true })).toEqual([10, 32, 100]);
    expect(values({ name: "flow", from: -0.1, to: 0.2, count: 4 })).toEqual([-0.1, 0, 0.1, 0.2]);
  });

  test.each([
    [[{ name: "flw" }], 'Did you mean "flow"?'],
    [[{ name: "a0", count: 1e9 }], "the limit is 100"],
    [
      [
        { name: "a0", count: 11 },
        { name: "flow", count: 10 },
      ],
      "asks for 110 runs",
    ],
    [[{ name: "a0", count: 2.5 }], "whole number"],
    [[{ name: "a0", from: 1 }], "widen the range"],
    [[{ name: "a0", from: "x" }], "sweep.from: must be a number"],
    [[{ name: "flow", log: true }], "above 0"],
    [[{ name: "a0" }, { name: "define.a0" }], "swept twice"],
  ])("refuses %j", (axes, reason) => expect(() => planOf(...axes)).toThrow(reason));
});

describe("moments", () => {
  test("a drifting Gaussian keeps its mass and gains the spread 2Dt", async () => {
    const { quantities, curves } = await look(override(plume, { "define.flow": 0.1 }));
    expectNear(quantities.mass, Math.sqrt(Math.PI / 50), 1e-8);
    expectNear(quantities.centre, 103.1, 1e-6);
    expectNear(quantities.spread, 0.01 + 0.1, 5e-5);
    expectNear(quantities.highest, Math.sqrt(0.01 / 0.11), 1e-3);
    expect(curves.spread.x[0]).toBeCloseTo(1 / 400, 12);
    for (const slope of curves.slope.y) expectNear(slope, 1, 1e-6);
  });

  test.each([0.4, 0.8])("subdiffusion of order %f gains 2D·t^α/Γ(1+α)", async (order) => {
    const { quantities } = await look(
      override(plume, { "define.a0": order, "inputs.storage": 0, "inputs.capacity": 1 }),
    );
    expectNear(quantities.spread, 0.01 + 0.1 / gamma(1 + order), 1e-4);
    expectNear(quantities.slope, order, 2e-3);
  });

  test("in the plane the spread sums over the axes", async () => {
    const { quantities } = await look({
      ...plume,
      domain: { x: [-3, 3], y: [1, 7], t: [0, 1] },
      grid: { x: 40, y: 50, t: 10 },
      inputs: { capacity: 0, order: 0.5, diffusion: 0.05, initial: "exp(-5*(x^2 + (y-4)^2))" },
    });
    expectNear(quantities.mass, Math.PI / 5, 1e-5);
    expectNear(quantities.spread, 0.2 + 0.2, 1e-4);
  });

  test("in a box the mass and the profile are those of the product of sines", async () => {
    const { quantities, curves } = await look({
      version: 1,
      model: "damped-wave",
      domain: { x: [0, 1], y: [0, 2], z: [1, 2], t: [0, 1e-4] },
      grid: { x: 16, y: 12, z: 14, t: 2 },
      inputs: { order: 1.5, initial: "sin(pi*x)*sin(pi*y/2)*sin(pi*(z-1))" },
    });
    expectNear(quantities.mass, 16 / Math.PI ** 3, 0.01);
    expectNear(curves.profile.y[4], Math.SQRT1_2, 1e-6);
  });

  test("a wave function's mass is that of |ψ|², and a probe in a hole costs only its own quantities", async () => {
    const { quantities } = await look({
      version: 1,
      model: "schrodinger",
      domain: { x: [-4, 4], y: [-4, 4], t: [0, 1e-4] },
      grid: { x: 48, y: 48, t: 1 },
      inputs: { order: 1, inside: "x^2 + y^2 > 0.2", initial: { im: "2*exp(-2*((x-2)^2 + y^2))" } },
    });
    expectNear(quantities.mass, Math.PI, 0.01);
    expectNear(quantities.centre, 2, 0.01);
    expect(quantities.arrival).toBeUndefined();
  });

  test("a steady problem on a disc: (1 − r²)/4 has the mass π/8", async () => {
    const { quantities, curves } = await look({
      version: 1,
      model: "fractional-laplacian",
      domain: { x: [-1, 1], y: [-1, 1] },
      grid: { x: 80, y: 80 },
      inputs: { order: 2, source: 1, inside: "x^2 + y^2 < 1" },
    });
    expectNear(quantities.mass, Math.PI / 8, 0.015);
    expectNear(quantities.spread, 1 / 3, 0.01);
    expectNear(quantities.value, 0.25, 0.005);
    expect(quantities.peak).toBeCloseTo(quantities.value, 9);
    expect(curves.profile.y[40]).toBeCloseTo(quantities.value, 9);
  });
});

describe("signals", () => {
  test("the arrival is half-way from the start, rising or falling", () => {
    expectNear(
      arrivalOf(curveOf((t) => Math.exp(-((t - 5) ** 2)), steps(500, 10))),
      5 - Math.sqrt(Math.LN2),
      1e-4,
    );
    expectNear(arrivalOf(curveOf((t) => 3 + Math.exp(-t), steps(900, 30, 2))), Math.LN2, 1e-4);
    expect(arrivalOf(curveOf(() => 2, steps(4, 1)))).toBeNaN();
  });

  test("a peak is timed between uneven samples, and at an end if it lies there", () => {
    expectNear(peakOf(curveOf((t) => 1 - (t - 0.37) ** 2, steps(7, 1, 2))).t, 0.37, 1e-12);
    expect(peakOf(curveOf((t) => t, steps(1, 2)))).toEqual({ t: 2, value: 2 });
  });

  test("maxima are those of the second half; a curve with none gives its end", () => {
    const { y } = maximaOf(curveOf((t) => Math.cos(2 * t) + 0.5 * Math.cos(t), steps(700, 8.5 * Math.PI)));
    expect(Array.from(y, (value) => Number(value.toFixed(4)))).toEqual([0.5, 1.5, 0.5, 1.5]);
    expect([...maximaOf(curveOf((t) => t, steps(9, 3))).y]).toEqual([3]);
  });

  test("a front arrives at distance/speed", async () => {
    const { quantities } = await look({
      ...plume,
      probes: [{ x: 102 }],
      inputs: { order: 0.5, capacity: 0, velocity: 4, diffusion: 0.05 },
      boundary: { left: { type: "dirichlet", value: 1 } },
    });
    // Half the height comes D/v² early.
    expectNear(quantities.arrival, 2.5 - 0.05 / 16, 2e-3);
    expectNear(quantities.peak, 1, 1e-3);
  });

  test("a system's maxima are those of the watched unknown", async () => {
    const { curves } = await look(
      {
        version: 1,
        model: "ode-system",
        domain: { t: [0, 20] },
        grid: { t: 20000 },
        inputs: { unknowns: ["p", "q"], order: 1, rate: ["0", "3*cos(t)"], initial: [0, 1] },
      },
      "q",
    );
    expect(curves.maxima.y).toHaveLength(1);
    expectNear(curves.maxima.x[0], 4.5 * Math.PI, 1e-3);
    expectNear(curves.maxima.y[0], 4, 2e-3);
  });
});

test("a formula reads quantities and the run's own sliders, and a failed run keeps its row", async () => {
  const checked = checkScenario(plume);
  const plan = planOf({ name: "a0", from: 0.5, to: 1.5, count: 2 });
  const outcomes = await Promise.all(plan.runs.map(({ scenario }) => outcomeOf(() => look(scenario))));
  const formula = { text: "spread/a0", evaluate: compileQuantity(checked, "spread/a0", "quantity") };
  const table = sweepTable(checked, plan, outcomes, formula);
  expectNear(table.rows[0][1], 0.22, 1e-6);
  expect(toCsv(table).split("\n")[2]).toMatch(/^1\.5,+"failed: inputs\.order/);
  expect(curveTable(plan, outcomes, "profile", "u").rows).toHaveLength(402);
  expect(() => compileQuantity(checked, "mas + 1", "quantity")).toThrow(/^quantity: .*"mass"/);
});
