import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import hajipour from "./cases/hajipour-burgers.json" with { type: "json" };

testCases(hajipour);

const SCHEMES = ["l1-compact", "wsgl-compact"];

// u = (1 + s^power)·w with s = t − 1, and w of period 2.
const manufactured = {
  version: 1,
  model: "burgers-huxley",
  domain: { x: [0.5, 2.5], t: [1, 2] },
  grid: { x: 32, t: 32 },
  define: { s: "t - 1", power: 4, a: "0.4 + 0.2*s*sin(pi*x)", g: "1 + s^power", w: "0.5 + sin(pi*x)" },
  inputs: {
    order: "a",
    convection: "t",
    diffusion: "2 - s",
    reaction: "x*u*(1 - u)",
    initial: "w",
    source:
      "gamma(power + 1)/gamma(power + 1 - a)*s^(power - a)*w + t*g^2*w*pi*cos(pi*x) + (2 - s)*pi^2*g*sin(pi*x) - x*g*w*(1 - g*w)",
  },
  boundary: { all: { type: "dirichlet", value: "g*w" } },
  exact: "g*w",
};
const ring = { "boundary.all": { type: "periodic" } };

describe("observed order", () => {
  test.for([
    ["l1-compact", { "define.power": 1, "grid.t": 8 }],
    ["l1-compact", { "define.power": 1, "grid.t": 8, ...ring }],
    ["wsgl-compact", { "grid.t": 400 }],
    ["wsgl-compact", { "grid.t": 400, ...ring }],
  ])("is 4 in space for %s with %j", async ([scheme, changes]) => {
    const scenario = override(manufactured, { scheme, ...changes });
    expectNear(await observedOrder(scenario, { "grid.x": 24 }, { "grid.x": 48 }), 4, 0.15);
  });

  test.for([
    ["l1-compact", 1.5],
    ["wsgl-compact", 3],
  ])("in time, at order 0.5, is for %s %s", async ([scheme, rate]) => {
    const scenario = override(manufactured, { scheme, "define.a": 0.5, "grid.x": 600 });
    expectNear(await observedOrder(scenario, { "grid.t": 60 }, { "grid.t": 120 }), rate, 0.08);
  });
});

test.for([
  { scheme: "l1-compact", "options.grading": 3 },
  { scheme: "l1-compact", ...ring },
  { scheme: "wsgl-compact" },
  { scheme: "wsgl-compact", "define.a": "(x - 0.5)/2" },
])("the fast history gives the direct sum's answer with %j", async (changes) => {
  const [fast, direct] = await Promise.all(
    ["fast", "direct"].map((history) =>
      solve(override(manufactured, { ...changes, "grid.t": 150, "options.history": history })),
    ),
  );
  expect(fast.notes[0]).toMatch(/^fast history/);
  expect(direct.notes[0]).toBe("direct history");
  expect(gap(fast.fields.u, direct.fields.u)).toBeLessThan(1e-8);
});

test("the Jacobian is exact, so Newton's method needs few passes", async () => {
  expect((await solve(manufactured)).iterations).toBeLessThanOrEqual(4 * 32);
});

const front = {
  version: 1,
  model: "burgers-huxley",
  domain: { x: [-2, 3], t: [0, 1] },
  grid: { x: 100, t: 1000 },
  define: { wave: "1 - tanh((x - t)/0.4)" },
  inputs: { order: 1, diffusion: 0.2, initial: "1 - tanh(x/0.4)" },
  boundary: { all: { type: "dirichlet", value: "wave" } },
  exact: "wave",
};

test.for(SCHEMES)("%s at order 1 follows Burgers' travelling front", async (scheme) => {
  const { errors, warnings } = await solve({ ...front, scheme });
  expect(errors.max).toBeLessThan(2e-3);
  expect(warnings).toEqual([]);
});

test.for(SCHEMES)("%s keeps a level state on the least grids", async (scheme) => {
  const level = { ...front, scheme, inputs: { order: 0.5, initial: 2 }, define: { wave: 2 } };
  for (const changes of [{ "grid.x": 2 }, { "grid.x": 3, ...ring }])
    expect((await solve(override(level, { ...changes, "grid.t": 1 }))).errors.max).toBeLessThan(1e-14);
});

test.for([
  [{ "inputs.diffusion": 0.02 }, /^grid.x: the cell Péclet number .* reaches 5; .* 125 intervals/],
  [
    { "inputs.reaction": "3*u", "inputs.convection": 0, "grid.t": 2 },
    /^grid.t: at t = 0.5, inputs.reaction grows/,
  ],
  [
    { scheme: "wsgl-compact", "inputs.diffusion": 0.01, "grid.x": 400, "grid.t": 25 },
    /^grid.t: above order 0.957/,
  ],
])("%j is warned of", async ([changes, warning]) => {
  expect((await solve(override(front, changes))).warnings).toContainEqual(expect.stringMatching(warning));
});

test.for([
  [{ ...ring, "grid.x": 2 }, /^grid.x: must be at least 3/],
  [{ "inputs.order": "(8 - x + t^3)/10" }, /^inputs.order: must be between 0 and 1/],
  [{ "inputs.diffusion": 0 }, /^inputs.diffusion: must be above 0/],
  [{ "inputs.convection": "x" }, /^inputs.convection: /],
  [{ "boundary.left": { type: "neumann" } }, /^boundary.left.type: /],
  [{ scheme: "wsgl-compact", "options.grading": 2 }, /^options.grading: /],
  [{ "inputs.reaction": "100*(1 + u^2)", "grid.t": 4 }, /^grid.t: Newton's method .* t = 0.*Take more steps/],
])("%j is refused", async ([changes, message]) => {
  expect(await refusal(front, changes)).toMatch(message);
});
