import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import karamali from "./cases/karamali-schrodinger.json" with { type: "json" };

testCases(karamali);

// ψ = (1 + (t − 1)²)·(P + iQ) in the potential x − i/2, with `rate` the derivative of the factor in time.
const line = {
  version: 1,
  model: "schrodinger",
  domain: { x: [0.5, 2], t: [1, 2] },
  grid: { x: 12, t: 12 },
  define: {
    a: "0.3 + 0.4*(t - 1)",
    g: "1 + (t - 1)^2",
    rate: "2*(t - 1)^2*ml(1, 3, -a*(t - 1)/(1 - a))/(1 - a)",
    P: "sin(2*x)",
    Q: "cos(2*x)",
    curvature: -4,
  },
  inputs: {
    order: "a",
    diffusion: 0.7,
    potential: { re: "x", im: -0.5 },
    initial: { re: "P", im: "Q" },
    source: {
      re: "-rate*Q + g*((0.7*curvature - x)*P - 0.5*Q)",
      im: "rate*P + g*((0.7*curvature - x)*Q + 0.5*P)",
    },
  },
  boundary: { all: { type: "dirichlet", value: { re: "g*P", im: "g*Q" } } },
  exact: { re: "g*P", im: "g*Q" },
};
const notched = override(line, {
  "domain.y": [-2, -1],
  "grid.y": 8,
  "define.P": "sin(2*x + y)",
  "define.Q": "cos(x - 2*y)",
  "define.curvature": -5,
  "inputs.inside": "x < 1.25 or y < -1.5",
});

describe("observed order", () => {
  test("is 2 in space on a line", async () => {
    const fine = override(line, { "grid.t": 400 });
    expectNear(await observedOrder(fine, { "grid.x": 16 }, { "grid.x": 32 }, { norm: "l2" }), 2, 0.05);
  });

  test("is 2 on a notched plate", async () => {
    const fine = { "grid.x": 24, "grid.y": 16, "grid.t": 24 };
    expectNear(await observedOrder(notched, {}, fine, { norm: "l2" }), 2, 0.05);
  });

  test("is 2 in time", async () => {
    const fine = override(line, { "grid.x": 2000 });
    expectNear(await observedOrder(fine, { "grid.t": 8 }, { "grid.t": 16 }), 2, 0.05);
  });
});

test("at order 1 a free packet spreads as in ordinary quantum mechanics", async () => {
  const { errors, totals } = await solve({
    version: 1,
    model: "schrodinger",
    domain: { x: [-12, 12], t: [0, 0.5] },
    grid: { x: 400, t: 2000 },
    define: { q: "1 + 16*t^2", size: "exp(-x^2/q)/q^0.25", phase: "4*t*x^2/q - atan(4*t)/2" },
    inputs: { order: 1, initial: "exp(-x^2)" },
    exact: { re: "size*cos(phase)", im: "size*sin(phase)" },
  });
  expect(errors.max).toBeLessThan(1e-3);
  expectNear(totals.probability, Math.sqrt(Math.PI / 2), 2e-3);
});

test.for([
  "0.3 + 0.4*(t - 1)",
  "t - 1",
  "max(0, min(1, 3*t - 4))",
  "0.999*(2 - t)^3",
  "t > 1.5",
  "0.6 + 1e-14*t",
])("the fast history gives the direct sum's answer at the order %s", async (order) => {
  const [fast, direct] = await Promise.all(
    ["fast", "direct"].map((history) =>
      solve(override(line, { "inputs.order": order, "grid.t": 200, "options.history": history })),
    ),
  );
  expect([fast.notes[0].split(",")[0], direct.notes[0]]).toEqual(["fast history", "direct history"]);
  expect(gap(fast.fields.re, direct.fields.re) + gap(fast.fields.im, direct.fields.im)).toBeLessThan(1e-7);
});

test("old factors and the direct sum give what one factoring and the recurrence do", async () => {
  const plate = override(notched, { "grid.x": 48, "grid.y": 40, "grid.t": 6, "options.history": "direct" });
  // Ψ is still 0 after the first step, whose order thus sets nothing but the factors.
  const late = { "inputs.initial": 0, boundary: {}, "inputs.source": "x*(t > 1.2)" };
  const [fixed, moved] = await Promise.all(
    [0.6, "if(t < 1.2, 0.59, 0.6)"].map((a) => solve(override(plate, { ...late, "define.a": a }))),
  );
  expect([fixed.iterations, fixed.notes[0]]).toEqual([0, "exact history, 1 mode"]);
  expect(moved.iterations).toBeGreaterThan(5);
  expect(gap(fixed.fields.re, moved.fields.re)).toBeLessThan(1e-12);
});

describe("regions", () => {
  const wall = (value) => ({ type: "dirichlet", value });

  test("an x side wins at a corner, and a cut edge takes the value for all sides", async () => {
    const boundary = { left: wall(1), bottom: wall({ im: 2 }), right: wall(4), all: wall(3) };
    const { points, fields, mesh } = await solve({ ...notched, boundary });
    const at = (x, y) => {
      const node = points.x.findIndex((each, i) => each === x && points.y[i] === y);
      return [fields.re[node], fields.im[node]];
    };
    expect([at(0.5, -2), at(1, -2), at(1.5, -1.5), at(2, -1.5)].flat()).toEqual([1, 0, 0, 2, 3, 0, 4, 0]);
    expect([mesh.kind, points.x.length]).toEqual(["triangles", 13 * 9 - 6 * 4]);
  });

  test("a gap in a line parts it into two problems", async () => {
    const parted = await solve(override(line, { "inputs.inside": "abs(x - 1.25) > 0.25" }));
    const left = await solve(override(line, { "domain.x": [0.5, 1], "grid.x": 4 }));
    expect(parted.points.x.length).toBe(10);
    expect(gap(parted.fields.im.slice(0, 5), left.fields.im)).toBeLessThan(1e-13);
  });
});

test.for([
  [{ "inputs.potential": { im: "x - 1" } }, /^inputs.potential.im: must be at most 0, but is .* at x = /],
  [{ "inputs.order": "x/2" }, /^inputs.order: /],
  [{ "inputs.order": "t - 0.5" }, /^inputs.order: must be between 0 and 1, .* at t = 1.58/],
  [{ "inputs.diffusion": 0 }, /^inputs.diffusion: must be above 0/],
  [{ "inputs.inside": 0 }, /^inputs.inside: is 0 everywhere/],
  [{ "inputs.inside": "x < 0.6" }, /^inputs.inside: leaves no node/],
  [{ "inputs.inside": "x < 1", probes: [{ x: 1.5 }] }, /^probes.0: lies outside/],
  [{ "boundary.left": { type: "neumann" } }, /^boundary.left.type: .*dirichlet/],
])("%j is refused", async ([changes, message]) => {
  expect(await refusal(line, changes)).toMatch(message);
});
