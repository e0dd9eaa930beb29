import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import hao from "./cases/hao-laplacian.json" with { type: "json" };

testCases(hao);

const base = { version: 1, model: "fractional-laplacian" };
const SCHEMES = ["central", "central-three-level"];

/** The unit ball about (3, 3, 3), with (−Δ)^(a/2) (1 − r²)^(a/2) = 2^a·Γ(1 + a/2)·Γ((d + a)/2)/Γ(d/2). */
function ball(dimension, order, intervals) {
  const names = ["x", "y", "z"].slice(0, dimension);
  return {
    ...base,
    domain: Object.fromEntries(names.map((name) => [name, [2, 4]])),
    grid: Object.fromEntries(names.map((name) => [name, intervals])),
    define: { a: order, d: dimension, r2: names.map((name) => `(${name} - 3)^2`).join(" + ") },
    inputs: { order: "a", inside: "r2 < 1", source: "2^a*gamma(1 + a/2)*gamma((d + a)/2)/gamma(d/2)" },
    exact: "(1 - r2)^(a/2)",
  };
}

const middle = ({ fields: { u } }) => u[(u.length - 1) / 2];

describe("closed forms", () => {
  test.for([0.3, 1, 1.7])("on the interval, order %s gives (1 − x²)^s at the rate s", async (order) => {
    const [coarse, fine] = [await solve(ball(1, order, 512)), await solve(ball(1, order, 2048))];
    expectNear(middle(fine), 1, 5e-4);
    expectNear(Math.log(coarse.errors.max / fine.errors.max) / Math.log(4), order / 2, 0.02);
  });

  test.for([0.5, 1.5])("on the disc, order %s gives (1 − r²)^s", async (order) => {
    const [coarse, fine] = [await solve(ball(2, order, 16)), await solve(ball(2, order, 128))];
    expectNear(middle(fine), 1, 0.01);
    // The rim is a staircase, so the rate wanders from grid to grid, but it is at least s.
    expect(Math.log(coarse.errors.l2 / fine.errors.l2) / Math.log(8)).toBeGreaterThan(order / 2);
  });

  test("at order 1 the Cauchy kernel spreads", async () => {
    const { errors } = await solve({
      ...base,
      domain: { x: [-150, 150], t: [1, 2] },
      grid: { x: 6000, t: 40 },
      inputs: { initial: "1/(pi*(1 + x^2))" },
      exact: "t/(pi*(t^2 + x^2))",
    });
    expect(errors.max).toBeLessThan(3e-5);
  });

  test.for(SCHEMES)("at order 2, %s is the heat equation", async (scheme) => {
    const { errors } = await solve({
      ...base,
      scheme,
      domain: { x: [0, 1], y: [0, 2], z: [0, 1], t: [0, 0.05] },
      grid: { x: 16, y: 15, z: 17, t: 25 },
      define: { mode: "sin(pi x)*sin(pi y/2)*sin(pi z)" },
      inputs: { order: 2, initial: "3 + mode" },
      boundary: { all: { type: "dirichlet", value: 3 } },
      exact: "3 + exp(-2.25*pi^2*t)*mode",
    });
    expect(errors.max).toBeLessThan(1.2e-3);
  });

  test("one unknown obeys its own weight, 4/π at order 1", async () => {
    const { fields } = await solve({ ...base, domain: { x: [0, 2] }, grid: { x: 2 }, inputs: { source: 1 } });
    expect(gap(fields.u, [0, Math.PI / 4, 0])).toBeLessThan(1e-14);
  });
});

// u = 2 + g(t)·exp(−(x − 7)²), whose Laplacian of any order is a confluent hypergeometric function.
const gaussian = {
  ...base,
  domain: { x: [1, 13], t: [1, 2] },
  grid: { x: 96, t: 20 },
  define: {
    a: "1.1 + 0.8*sin(x)",
    g: "cos(3*(t - 1))",
    bump: "exp(-(x - 7)^2)",
    image: "2^a*gamma((1 + a)/2)/sqrt(pi)*hyp1f1((1 + a)/2, 1/2, -(x - 7)^2)",
    known: "2 + g*bump",
  },
  inputs: {
    order: "a",
    diffusion: "x/7",
    decay: "x/10",
    reaction: "-u^2/2",
    initial: "2 + bump",
    source: "-3*sin(3*(t - 1))*bump + x/7*g*image + x/10*known + known^2/2",
  },
  boundary: { all: { type: "dirichlet", value: 2 } },
  exact: "known",
};

describe.for(SCHEMES)("%s", (scheme) => {
  test("has order 2 in space", async () => {
    const scenario = override(gaussian, { scheme, "grid.t": 1000 });
    expectNear(await observedOrder(scenario, { "grid.x": 48 }, { "grid.x": 96 }), 2, 0.1);
  });

  test("has order 2 in time", async () => {
    const scenario = override(gaussian, { scheme, "grid.x": 1500 });
    expectNear(await observedOrder(scenario, { "grid.t": 12 }, { "grid.t": 24 }), 2, 0.15);
  });
});

const steady = { ...base, inputs: { order: "1.1 + 0.8*sin(3*x)", source: "1 + x" } };
const plane = { ...steady, domain: { x: [0.5, 2], y: [-1, 0] }, grid: { x: 19, y: 14 } };

test.for([
  ["a line", { ...steady, domain: { x: [0.5, 2] }, grid: { x: 211 } }],
  ["a plane", plane],
  ["a strip one node wide", override(plane, { "grid.y": 2 })],
  ["an island", override(plane, { "inputs.inside": "(x - 1.6)^2 + (y + 0.3)^2 < 0.1 and x < 1.8" })],
  [
    "a box",
    override(plane, { "domain.z": [1, 2], grid: { x: 11, y: 6, z: 7 }, "inputs.inside": "y + z > 0.5" }),
  ],
  ["a jump from 0.05 to 2", override(plane, { "inputs.order": "if(x < 1.2, 0.05, 2)" })],
  ["a wall of decay", override(plane, { "inputs.decay": "if(x < 1, 1e8, 0)" })],
  ["a huge box", override(plane, { domain: { x: [0, 1e6], y: [0, 1e6] }, "inputs.order": "0.2 + x/6e5" })],
  ["steps", override(plane, { "domain.t": [0, 1], "grid.t": 60, "inputs.diffusion": "exp(15*y)" })],
])("the FFT form gives the dense matrix's answer on %s", async ([, scenario]) => {
  const [fast, direct] = [
    await solve(scenario),
    await solve(override(scenario, { "options.expansion": "direct" })),
  ];
  expect(fast.notes[0]).toMatch(/^FFT/);
  expect(direct.notes).toEqual(["direct, dense matrix"]);
  expect(gap(fast.fields.u, direct.fields.u) / Math.max(...direct.fields.u)).toBeLessThan(1e-8);
});

test.for([
  { "inputs.order": "1.1 + 0.8*sin(3*x)" },
  { "inputs.order": 2, "inputs.decay": "if(x < 1, 1e8, 0)" },
  { "inputs.order": 1.9, "inputs.decay": 1, "inputs.diffusion": "exp(20*y)" },
])("the preconditioner keeps the iterations few on a fine grid with %j", async (changes) => {
  const { iterations } = await solve(override(plane, { grid: { x: 96, y: 96 }, ...changes }));
  expect(iterations).toBeGreaterThan(0);
  expect(iterations).toBeLessThan(35);
});

test("formulas are read inside the region alone", async () => {
  const { fields, errors } = await solve(override(ball(2, 1, 8), { "inputs.order": "if(r2 < 1, 1, -5)" }));
  expect(fields.u[10]).toBe(0);
  expect(errors.max).toBeLessThan(0.3);
});

test("a stabiliser too weak for the reaction is named, with one that will do", async () => {
  const scenario = override(gaussian, { scheme: "central-three-level", "options.stabiliser": 0 });
  expect((await solve(scenario)).warnings[0]).toMatch(/^options.stabiliser: .* Raise it to 3,/);
  expect((await solve(override(scenario, { "options.stabiliser": 3 }))).warnings).toEqual([]);
});

test.for([
  [plane, { "inputs.reaction": "u" }, /^inputs.reaction: a steady problem/],
  [plane, { scheme: "central-three-level" }, /^scheme: .*add t/],
  [plane, { "inputs.inside": "x > 5" }, /^inputs.inside: .*empty/],
  [plane, { "inputs.order": "2*x" }, /^inputs.order: must be above 0 and at most 2, .* at x = /],
  [plane, { "boundary.left": { type: "dirichlet", value: 1 } }, /^boundary.left: .*boundary.all/],
  [plane, { "boundary.all": { type: "dirichlet", value: "x" } }, /^boundary.all.value: /],
  [plane, { grid: { x: 512, y: 512 }, "options.expansion": "direct" }, /^grid: .* GB/],
  [gaussian, { "options.apply": true }, /^options.apply: /],
  [gaussian, { "inputs.reaction": "9*u", "grid.t": 2 }, /^grid.t: .*did not settle/],
])("refusal %#", async ([scenario, changes, message]) => {
  expect(await refusal(scenario, changes)).toMatch(message);
});
