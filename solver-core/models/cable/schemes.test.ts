import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import salama from "./cases/salama-cable.json" with { type: "json" };

testCases(salama);

// u = (1 + s^power)·w with s = t − 1. Equal counts of intervals give equal diffusion/h².
const plane = {
  version: 1,
  model: "cable",
  domain: { x: [0.5, 1.5], y: [-1, 1], t: [1, 2] },
  grid: { x: 9, y: 9, t: 16 },
  define: {
    s: "t - 1",
    power: 1,
    a: "0.6 + 0.2*x*s",
    g: "1 + s^power",
    w: "sin(2*x)*cos(y)",
    spread: "-(0.25*4 + 1)*w",
  },
  inputs: {
    order: "a",
    diffusion: [0.25, 1],
    decay: "x*t",
    initial: "w",
    source: "gamma(power + 1)/gamma(power + 1 - a)*s^(power - a)*w - g*(spread - x*t*w)",
  },
  boundary: { all: { type: "dirichlet", value: "g*w" } },
  exact: "g*w",
};
const fluxWalls = {
  "boundary.left": { type: "neumann", value: "-2*g*cos(2*x)*cos(y)" },
  "boundary.top": { type: "neumann", value: "-g*sin(2*x)*sin(y)" },
};
const line = {
  domain: { x: [0.5, 1.5], t: [1, 2] },
  grid: { x: 9, t: 16 },
  "define.w": "sin(2*x)",
  "define.spread": "-w",
  "inputs.diffusion": 0.25,
  "boundary.right": { type: "neumann", value: "2*g*cos(2*x)" },
};
const group = { scheme: "decoupled-group" };
const FORMS = { plane: {}, "flux walls": fluxWalls, line, group };

describe("observed order", () => {
  test.for(Object.keys(FORMS))("is 2 in space: %s", async (form) => {
    const intervals = (count) => ({ "grid.x": count, ...(form !== "line" && { "grid.y": count }) });
    const scenario = override(plane, FORMS[form]);
    expectNear(await observedOrder(scenario, intervals(27), intervals(54), { norm: "l2" }), 2, 0.1);
  });

  test.for([
    ["crank-nicolson", 0.7, 1.3],
    ["decoupled-group", 0.7, 1.3],
    ["crank-nicolson", 1, 2],
  ])("in time, for %s at order %s, is %s", async ([scheme, order, rate]) => {
    // Both stencils are exact on this shape.
    const scenario = override(plane, {
      scheme,
      "define.a": order,
      "define.power": 3,
      "define.w": "x^2 + y^2",
      "define.spread": 2.5,
    });
    expectNear(await observedOrder(scenario, { "grid.t": 400 }, { "grid.t": 800 }), rate, 0.1);
  });
});

describe.for(Object.keys(FORMS))("%s", (form) => {
  const run = (changes) => solve(override(override(plane, FORMS[form]), changes));

  test("the fast history gives the direct sum's answer", async () => {
    const [fast, direct] = await Promise.all(
      ["fast", "direct"].map((history) => run({ "grid.t": 120, "options.history": history })),
    );
    expect(fast.notes).toContainEqual(expect.stringMatching(/^fast history/));
    expect(direct.notes).toContain("direct history");
    expect(gap(fast.fields.u, direct.fields.u)).toBeLessThan(1e-8);
  });

  test.for([2, 3, 8, 9])("the sweeps converge to the full solve on %s intervals", async (count) => {
    const grid = { "grid.x": count, ...(form !== "line" && { "grid.y": count }) };
    const [swept, full] = [await run({ ...grid, "options.tolerance": 1e-13 }), await run(grid)];
    expect(gap(swept.fields.u, full.fields.u)).toBeLessThan(1e-9);
  });
});

test("a run that passes from Chebyshev sweeps to factors solves each step fully", async () => {
  const falling = override(plane, { ...fluxWalls, "define.a": "1 - s", "grid.x": 15, "grid.y": 15 });
  const [full, swept] = [
    await solve(falling),
    await solve(override(falling, { "options.tolerance": 1e-13 })),
  ];
  expect(full.notes).toEqual(expect.arrayContaining(["Chebyshev sweeps", "sparse factors"]));
  expect(gap(full.fields.u, swept.fields.u)).toBeLessThan(1e-9);
});

const mode = {
  version: 1,
  model: "cable",
  domain: { x: [0, 1], y: [0, 1], t: [0, 1] },
  grid: { x: 16, y: 16, t: 100 },
  define: { w: "sin(pi*x)*sin(pi*y)" },
  inputs: { order: 0.1 },
};

test.for(["crank-nicolson", "decoupled-group"])("%s at order 1 is the classical cable", async (scheme) => {
  const classical = {
    inputs: { order: 1, diffusion: 0.05, initial: "w" },
    exact: "exp(-(1 + 0.1*pi^2)*t)*w",
  };
  const { errors, warnings } = await solve({ ...mode, ...classical, scheme });
  expect(errors.max).toBeLessThan(2e-3);
  expect(warnings).toEqual([]);
});

describe("ringing", () => {
  const warningsWith = async (changes) => (await solve(override(mode, changes))).warnings;

  test.for([
    { "inputs.initial": "w" },
    { "inputs.source": 1 },
    { "inputs.source": "t + (t > 0.5)" },
    { "boundary.left": { type: "dirichlet", value: "t > 0.3" } },
    { "boundary.top": { type: "neumann", value: 1 } },
  ])("is warned of with %j", async (changes) => {
    expect(await warningsWith(changes)).toEqual([expect.stringMatching(/^grid.t: at order 0.1, .* ring/)]);
  });

  test.for([
    { "inputs.source": "t*w" },
    { "inputs.source": "exp(-((t - 0.5)/0.05)^2)" },
    { "boundary.left": { type: "dirichlet", value: "sin(9*t)" } },
    { "inputs.initial": "w", "inputs.order": 0.8 },
  ])("is not warned of with %j", async (changes) => {
    expect(await warningsWith(changes)).toEqual([]);
  });

  test("ends at the number of steps that the warning gives", async () => {
    const sudden = { "inputs.initial": "w", "inputs.order": 0.5 };
    const steps = Number(/at least (\d+) steps/.exec((await warningsWith(sudden))[0])[1]);
    expect(await warningsWith({ ...sudden, "grid.t": steps })).toEqual([]);
    expect(await warningsWith({ ...sudden, "grid.t": steps - 1 })).toHaveLength(1);
  });
});

test.for([
  [{ ...group, "grid.y": 10 }, /^grid: the scheme decoupled-group needs the same diffusion\/h²/],
  [{ ...group, ...fluxWalls }, /^boundary.left.type: the scheme decoupled-group takes dirichlet/],
  [{ ...group, ...line }, /^domain: the scheme decoupled-group works in 2D/],
  [{ "inputs.diffusion": [1, 2, 3] }, /^inputs.diffusion: needs one entry for each axis/],
  [{ "inputs.diffusion": "x" }, /^inputs.diffusion: /],
  [{ "inputs.decay": "1.5 - t" }, /^inputs.decay: must be at least 0/],
  [{ "options.tolerance": -1 }, /^options.tolerance: /],
  [
    {
      ...line,
      "inputs.diffusion": 1e9,
      "inputs.source": 1,
      boundary: { all: { type: "neumann" } },
      "options.tolerance": 1e-14,
    },
    /^options.tolerance: .* did not reach it in the step to t = 1.06/,
  ],
])("%j is refused", async ([changes, message]) => {
  expect(await refusal(plane, changes)).toMatch(message);
});
