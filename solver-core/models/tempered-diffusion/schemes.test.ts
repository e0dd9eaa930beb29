import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";

// u = g(t)·w(x), each a damped 1 + e^s. A Mittag-Leffler function is the Caputo derivative of e^s.
const line = {
  version: 1,
  model: "tempered-diffusion",
  domain: { x: [-0.5, 1], t: [1, 2] },
  grid: { x: 13, t: 16 },
  define: {
    s: "x + 0.5",
    r: "t - 1",
    a: "0.5 - 0.05*r",
    b: "1.6 + 0.1*x",
    c: "0.7 - 0.2*x",
    g: "exp(-0.4*r)*(1 + exp(r))",
    w: "exp(-0.8*s)*(1 + exp(s))",
    wx: "exp(0.2*s) - 0.8*w",
    ga: "exp(-0.4*r)*r^(1 - a)*ml(1, 2 - a, r)",
    wb: "exp(-0.8*s)*s^(2 - b)*ml(1, 3 - b, s)",
    wc: "exp(-0.8*s)*s^(1 - c)*ml(1, 2 - c, s)",
  },
  inputs: {
    order: "a",
    spaceOrder: "b",
    advectionOrder: "c",
    tempering: 0.4,
    spaceTempering: 0.8,
    diffusion: "t",
    velocity: "u/4",
    decay: "x",
    reaction: "-sin(u)",
    initial: "g*w",
    source: "ga*w - t*g*wb + g*w/4*g*wc + x*g*w + sin(g*w)",
  },
  boundary: {
    left: { type: "robin", a: 2, b: 1, value: "g*(2*w - wx)" },
    right: { type: "neumann", value: "g*wx" },
  },
  options: { cells: 3, terms: 7 },
  exact: "g*w",
};
const spaceTime = override(line, { scheme: "gegenbauer-wavelet", "options.timeGrading": 1 });

describe("observed order", () => {
  test("of l1-wavelet is 2 − order in time, with an order that varies along x too", async () => {
    const base = override(line, { "define.a": "0.5 - 0.02*r*s" });
    expectNear(await observedOrder(base, { "grid.t": 100 }, { "grid.t": 200 }), 1.5, 0.06);
  });

  test("of wavelets in time is at least terms + 1 − order", async () => {
    const base = override(spaceTime, { "options.timeTerms": 2 });
    const rate = await observedOrder(base, { "options.timeCells": 8 }, { "options.timeCells": 16 });
    expectNear(rate, 2.8, 0.4);
  });

  test("in space is at least terms + 2 − spaceOrder", async () => {
    const base = override(spaceTime, { "options.terms": 2, "options.timeCells": 2, "options.timeTerms": 8 });
    expectNear(await observedOrder(base, { "options.cells": 8 }, { "options.cells": 16 }), 2.8, 0.5);
  });
});

test.for([1, 2.5])("the fast history gives the direct sum's answer at grading %s", async (timeGrading) => {
  const [fast, direct] = await Promise.all(
    ["fast", "direct"].map((history) =>
      solve(override(line, { "grid.t": 120, options: { cells: 3, history, timeGrading } })),
    ),
  );
  expect(fast.notes[0]).toMatch(/^fast history/);
  expect(gap(fast.fields.u, direct.fields.u)).toBeLessThan(1e-7);
});

const heat = {
  version: 1,
  model: "tempered-diffusion",
  domain: { x: [1, 2], t: [0, 0.1] },
  grid: { x: 4, t: 400 },
  inputs: { order: 1, velocity: 2, initial: "exp(x)*sin(pi*x)" },
  exact: "exp(x - (1 + pi^2)*t)*sin(pi*x)",
};

test.for([
  ["l1-wavelet", {}, 3e-3],
  ["l1-wavelet", { timeGrading: 8 }, 2e-2],
  ["gegenbauer-wavelet", {}, 1e-7],
])("the classical limit of %s %j is drift and diffusion", async ([scheme, options, within]) => {
  const { errors, probes } = await solve({ ...heat, scheme, options, probes: [{ x: 1.6 }] });
  expect(errors.max).toBeLessThan(within);
  // A probe reads the expansion, however coarse the grid.
  const exact = (t) => Math.exp(1.6 - (1 + Math.PI ** 2) * t) * Math.sin(1.6 * Math.PI);
  expect(gap(probes[0].fields.u, probes[0].t.map(exact))).toBeLessThan(within);
});

test("one factorisation gives the answer of Newton's method", async () => {
  const base = override(heat, { "inputs.order": 0.6, "inputs.spaceOrder": 1.5, "grid.t": 50 });
  const once = await solve(override(base, { "inputs.decay": 3 }));
  const iterated = await solve(override(base, { "inputs.reaction": "-3*u" }));
  expect([once.iterations > 0, iterated.iterations > 0]).toEqual([false, true]);
  expect(gap(once.fields.u, iterated.fields.u)).toBeLessThan(1e-10);
});

test.for([
  [line, { "options.nodes": "radau" }, /^options.nodes/],
  [line, { "inputs.diffusion": "x" }, /^inputs.diffusion: must be above 0/],
  [line, { "inputs.spaceOrder": 1 }, /^inputs.spaceOrder: must be above 1/],
  [line, { "options.cells": 4096, "options.terms": 32 }, /GB/],
  [spaceTime, { "inputs.order": "s/2" }, /^inputs.order: may not depend on x/],
  [spaceTime, { "inputs.reaction": "u^3" }, /^options.timeCells: .*t = 1/],
])("refusal %#", async ([scenario, changes, message]) => {
  expect(await refusal(scenario, changes)).toMatch(message);
});

test("warns of cells that are wide for the tempering", async () => {
  const changes = { scheme: "gegenbauer-wavelet", "inputs.tempering": 200, "inputs.spaceTempering": 50 };
  const { warnings } = await solve(override(heat, { ...changes, "inputs.diffusion": 1e-3 }));
  expect(warnings.map((warning) => warning.split(":")[0])).toEqual(["options.timeCells", "options.cells"]);
});
