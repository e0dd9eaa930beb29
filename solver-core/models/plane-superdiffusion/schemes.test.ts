import { expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import wen from "./cases/wen-advection-2d.json" with { type: "json" };

testCases(wen);

const base = { version: 1, model: "plane-superdiffusion" };
const run = (scenario, changes) => solve(override(scenario, changes));

// u = t·r³·s², with r and s the distances from the left and the bottom.
const corner = {
  ...base,
  domain: { x: [1, 2], y: [-1, 0.5], t: [1, 2] },
  grid: { x: 9, y: 6, t: 4 },
  define: { r: "x - 1", s: "y + 1", p: "1.2 + 0.2*s*t", q: "1.1 + 0.5*r", w: "t*r^3*s^2" },
  inputs: {
    order: "p",
    orderY: "q",
    diffusion: "x",
    diffusionY: 0.5,
    velocity: 0.3,
    initial: "r^3*s^2",
    source:
      "w/t - 6*t*s^2*(x*r^(3 - p)/gamma(4 - p) - 0.3*r^(4 - p)/gamma(5 - p)) - t*r^3*s^(2 - q)/gamma(3 - q)",
  },
  boundary: { all: { type: "dirichlet", value: "w" } },
  exact: "w",
};

test("the observed order is 1", async () => {
  const grids = [1, 2].map((k) => ({ "grid.x": 50 * k, "grid.y": 35 * k }));
  expectNear(await observedOrder(corner, ...grids), 1, 0.1);
});

test("order 2 is the heat equation, and takes values on every wall", async () => {
  const exact = "x - y + exp(-1.25*pi^2*t)*sin(pi*x)*sin(pi*y/2)";
  const { errors, warnings } = await solve({
    ...base,
    domain: { x: [1, 2], y: [2, 4], t: [0, 0.1] },
    grid: { x: 24, y: 20, t: 400 },
    inputs: { order: 2, initial: "x - y + sin(pi*x)*sin(pi*y/2)" },
    boundary: { all: { type: "dirichlet", value: "x - y" } },
    exact,
  });
  expect(errors.max).toBeLessThan(1.2e-3);
  expect(warnings).toEqual([]);
});

test("order 1 is a drift toward the lower walls, and a loss", async () => {
  const exact = "exp(-0.7*t)*(x + y + 3*t)";
  const { errors } = await solve({
    ...base,
    domain: { x: [0, 1], y: [0, 1], t: [0, 1] },
    grid: { x: 5, y: 4, t: 1000 },
    inputs: { order: 1, diffusionY: 2, velocity: 0.3, velocityY: 0.4, initial: "x + y" },
    boundary: { all: { type: "dirichlet", value: exact } },
    exact,
  });
  expect(errors.max).toBeLessThan(1e-3);
});

test("one very long step is solved whole, and stays positive", async () => {
  const long = {
    ...base,
    domain: { x: [0, 1], y: [0, 1], t: [0, 100] },
    grid: { x: 64, y: 64, t: 1 },
    inputs: { order: 1.7, source: "abs(x - 0.5) + abs(y - 0.5) < 0.1" },
  };
  const { fields, iterations } = await solve(long);
  const transposed = fields.u.map((_, n) => fields.u[65 * (n % 65) + Math.floor(n / 65)]);
  expect(gap(fields.u, transposed)).toBeLessThan(1e-8 * Math.max(...fields.u));
  expect(Math.min(...fields.u)).toBe(0);
  expect(iterations).toBeLessThan(50);
});

test("the smallest grid has the one unknown that the formula gives", async () => {
  const { fields } = await solve({
    ...base,
    domain: { x: [0, 2], y: [0, 2], t: [0, 1] },
    grid: { x: 2, y: 2, t: 1 },
    inputs: { order: 1.5, orderY: 1.25, velocity: 2, initial: 1 },
    boundary: { top: { type: "dirichlet", value: 3 } },
  });
  expectNear(fields.u[4], (1 + 3) / (1 + 1.5 + 1.25 + 2), 1e-12);
  expect(fields.u.slice(6)).toEqual(Float64Array.of(0, 3, 0));
});

test.for(["left", "bottom"])("a value on the %s is warned of", async (side) => {
  expect((await solve(corner)).warnings).toEqual([]);
  const { warnings } = await run(corner, { [`boundary.${side}`]: { type: "dirichlet", value: 1 } });
  expect(warnings).toEqual([expect.stringMatching(`^boundary.${side}: .*singular`)]);
});

test.for([
  [{ "inputs.velocity": -1 }, /^inputs.velocity: must be at least 0/],
  [{ "inputs.orderY": "x + 0.5" }, /^inputs.orderY: must be between 1 and 2/],
  [{ "boundary.top": { type: "neumann" } }, /^boundary.top/],
])("%j is refused", async ([changes, message]) => {
  expect(await refusal(corner, changes)).toMatch(message);
});
