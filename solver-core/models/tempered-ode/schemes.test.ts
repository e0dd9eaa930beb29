import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import saeed from "./cases/saeed-tempered.json" with { type: "json" };
import { temperedOde } from "./model.ts";

testCases(saeed);

// u = e^(−λs)·(1 + e^s), with s measured from the start. A Mittag-Leffler function is the derivative of e^s.
function manufactured(axis, order, whole) {
  return {
    version: 1,
    model: "tempered-ode",
    domain: { [axis]: [1, 3] },
    grid: { [axis]: 37 },
    define: { s: `${axis} - 1`, a: order, fade: "exp(-0.6*s)", w: "fade*(1 + exp(s))" },
    inputs: {
      order: ["a", 0.2],
      capacity: [axis, 0.5],
      tempering: 0.6,
      decay: -0.3,
      reaction: "-sin(u)",
      source: `fade*(${axis}*s^(${whole} - a)*ml(1, ${whole} + 1 - a, s) + 0.5*s^0.8*ml(1, 1.8, s)) - 0.3*w + sin(w)`,
    },
    exact: "w",
  };
}

const relaxing = override(manufactured("t", "0.4 + 0.1*sin(t)", 1), { "inputs.initial": "w" });
const swinging = override(manufactured("t", "1.4 + 0.1*sin(t)", 2), {
  "inputs.initial": 2,
  "inputs.initialRate": -0.2,
});
const between = override(manufactured("x", "1.4 + 0.1*sin(x)", 2), {
  boundary: { all: { type: "dirichlet", value: "w" } },
});

describe("observed order", () => {
  const slope = "(fade*exp(s) - 0.6*w)";
  const walls = {
    "boundary.left": { type: "neumann", value: `-${slope}` },
    "boundary.right": { type: "robin", a: 2, b: 3, value: `2*w + 3*${slope}` },
  };
  test.for([
    ["orders below 1", relaxing],
    ["an order above 1", swinging],
    ["two ends", between],
    ["neumann and robin ends", override(between, walls)],
  ])("of three wavelets a cell, with %s", async ([, scenario]) => {
    const base = override(scenario, { "options.terms": 3, "options.grading": 1 });
    const rate = await observedOrder(base, { "options.cells": 16 }, { "options.cells": 32 });
    // The degree of u plus 1, less the order, is about 3.5.
    expect(rate).toBeGreaterThan(3.4);
    expect(rate).toBeLessThan(4);
  });

  test("of l1 is 2 − order", async () => {
    const base = override(relaxing, { scheme: "l1" });
    expectNear(await observedOrder(base, { "grid.t": 400 }, { "grid.t": 800 }), 1.5, 0.05);
  });
});

test.for([1, 3])("the fast history gives the direct sum's answer at grading %s", async (grading) => {
  const [fast, direct] = await Promise.all(
    ["fast", "direct"].map((history) =>
      solve(override(relaxing, { scheme: "l1", "grid.t": 300, options: { history, grading } })),
    ),
  );
  expect(fast.notes[0]).toMatch(/^fast history/);
  expect(gap(fast.fields.u, direct.fields.u)).toBeLessThan(1e-7);
});

const lesson = { version: 1, model: "tempered-ode", domain: { t: [0, 4] }, grid: { t: 40 } };

test.for([
  [0.7, "exp(-4*t)"],
  ["1.6 + t/10", "cos(2*t)"],
])("the classical limit of order %s is %s", async ([order, exact]) => {
  const scenario = { ...lesson, inputs: { order, tempering: 1, decay: 4, initial: 1 }, exact };
  const inputs = { ...scenario.inputs, ...temperedOde.classical.inputs(scenario) };
  expect((await solve({ ...scenario, inputs })).errors.max).toBeLessThan(1e-9);
});

test("a derivative of no capacity asks for no condition", async () => {
  const inputs = { order: [1.5, 1], capacity: [0, 1], decay: 1, initial: 1 };
  expect((await solve({ ...lesson, inputs, exact: "exp(-t)" })).errors.max).toBeLessThan(1e-10);
});

test("sampling at the nodes weighs each node alike", async () => {
  const options = { cells: 5, terms: 2, sampling: "nodes" };
  const { points, errors } = await solve({ ...lesson, inputs: { initial: 1 }, options, exact: 2 });
  expect(points.t.length).toBe(10);
  expectNear(errors.l2, 2, 1e-12);
});

test.for([
  [relaxing, { "define.a": "t/2" }, /^inputs.order: .*crossed 1 by t = 2\.\d/],
  [between, { "define.a": "x/2" }, /^inputs.order: .*above 1, but it is not at x = 1\.0/],
  [between, { "define.a": 1 }, /^inputs.order: .*above 1$/],
  [between, { inputs: { order: 1.5 }, "boundary.all.type": "neumann" }, /^boundary: .*up to a constant/],
  [between, { "options.nodes": "radau" }, /^options.nodes/],
  [between, { "domain.t": [0, 1], "grid.t": 4 }, /^domain: .*not both/],
  [swinging, { scheme: "l1", "define.a": 1.5 }, /^inputs.order.0: .*Use gegenbauer-wavelet/],
  [swinging, { scheme: "l1" }, /^inputs.order.0: must be between 0 and 1/],
  [relaxing, { "inputs.capacity": 0 }, /^inputs.capacity/],
  [relaxing, { "inputs.reaction": "u^2" }, /^options.cells: Newton.*t = 1/],
])("refusal %#", async ([scenario, changes, message]) => {
  expect(await refusal(scenario, changes)).toMatch(message);
});

test.for([
  [{ "inputs.tempering": 30 }, /^options.cells: .*160 cells/],
  [{ "options.nodes": "gauss" }, /^options.nodes/],
  [{ "inputs.initialRate": 1 }, /^inputs.initialRate: is not used/],
  [{ scheme: "l1", "inputs.decay": -50 }, /^grid.t: .*faster than a step/],
])("warns of %j", async ([changes, message]) => {
  expect((await solve(lesson)).warnings).toEqual([]);
  expect((await solve(override(lesson, changes))).warnings).toEqual([expect.stringMatching(message)]);
});
