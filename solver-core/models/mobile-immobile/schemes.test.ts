import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { checkScenario } from "../../scenario/check.ts";
import { override } from "../../scenario/edit.ts";
import { expectNear, refusal } from "../../testing/runs.ts";
import { examples } from "./examples.ts";

const base = {
  version: 1,
  model: "mobile-immobile",
  domain: { x: [0, 1], t: [0, 1] },
  grid: { x: 40, t: 20 },
  inputs: { order: 0.5, initial: "sin(pi*x)" },
};
const periodic = { boundary: { all: { type: "periodic" } } };

test.for([
  ["cubic-spline", { "inputs.memory": "hidden" }, /^inputs.memory: .*cubic-spline/],
  ["cubic-spline", { "inputs.diffusion": 0 }, /^inputs.diffusion: must be above 0/],
  ["cubic-spline", periodic, /^boundary.all.type: .*not periodic/],
  ["cubic-spline", { "options.grading": 2 }, /^options.grading/],
  [
    "cubic-spline",
    { "inputs.diffusion": 0.025 / 3.47, "inputs.velocity": "1.5 - 0.5*x" },
    /^grid.x: .*right end.* 70 intervals/,
  ],
  ["discontinuous-galerkin", { "inputs.order": "x" }, /^inputs.order: may not depend on x/],
  ["discontinuous-galerkin", { "grid.x": 2 }, /^grid.x/],
  ["discontinuous-galerkin", { "options.degree": 7 }, /^options.degree/],
  ["discontinuous-galerkin", { "boundary.left": { type: "robin", a: 1, b: 0 } }, /^boundary.left.b/],
  ["grunwald-central", { "inputs.memory": "hidden" }, /^inputs.memory/],
  ["grunwald-central", { "boundary.left": { type: "neumann" } }, /^boundary.left.type/],
  ["finite-element", periodic, /not periodic/],
  [
    "finite-element",
    { options: { history: "divide-and-conquer", grading: 2 } },
    /^options.history: .*equal steps/,
  ],
  [
    "finite-element",
    { "options.history": "divide-and-conquer", "inputs.order": "x" },
    /^options.history: .*t alone/,
  ],
  ["quadratic-spline", { "options.history": "divide-and-conquer" }, /^options.history/],
])("the picker can say why %s refuses %j", ([scheme, changes, message]) => {
  expect(() => checkScenario(override(base, { scheme, ...changes }))).toThrow(message);
});

test.for([
  ["cubic-spline", { "inputs.diffusion": "abs(x - 0.5)" }, /^inputs.diffusion: .* at x = 0.5/],
  ["cubic-spline", { "inputs.diffusion": 0.005, "inputs.velocity": "-t*(1 + x)" }, /^grid.x: .*left end/],
  ["quadratic-spline", { "boundary.left": { type: "robin", a: 80, b: -1 } }, /^boundary.left: /],
  ["grunwald-central", { "inputs.reaction": "1e3*exp(u)" }, /t = /],
])("%s stops with a reason on %j", async ([scheme, changes, message]) => {
  expect(await refusal(base, { scheme, ...changes })).toMatch(message);
});

describe("warnings", () => {
  const drift = { "inputs.velocity": 1, "inputs.diffusion": 0.001 };

  test.for(["finite-element", "quadratic-spline", "cubic-spline", "grunwald-central"])(
    "%s foresees wiggles",
    async (scheme) => {
      const { warnings } = await solve(override(base, { scheme, ...drift }));
      expect(warnings).toEqual([expect.stringMatching(/^grid.x: .*Use 500 intervals/)]);
    },
  );

  test("a flux that leans downstream is warned of, and does blow up", async () => {
    const ring = override(base, { scheme: "discontinuous-galerkin", "grid.t": 1000, ...drift, ...periodic });
    expect((await solve(ring)).warnings).toEqual([]);
    const downwind = override(ring, { "options.fluxWeight": 0.1 });
    const held = await solve(override(downwind, { "inputs.diffusion": 0.1 }));
    expect(held.warnings).toEqual([expect.stringMatching(/^options.fluxWeight/)]);
    expect(await refusal(downwind, { "inputs.diffusion": 1e-4 })).toMatch(/^options.fluxWeight: .*blows up/);
  });
});

test("Newton's method starts from a point where the reaction's slope is infinite", async () => {
  const changes = {
    scheme: "grunwald-central",
    "inputs.initial": 0,
    "inputs.source": 1,
    "inputs.reaction": "sqrt(abs(u))",
  };
  const { fields, iterations } = await solve(override(base, changes));
  expect(fields.u[20]).toBeGreaterThan(0.1);
  expect(iterations).toBeGreaterThan(40);
});

test("the sealed basin keeps its total", async () => {
  const { fields } = await solve(examples.find(({ id }) => id === "sealed-basin").scenario);
  expectNear(fields.u.reduce((sum, value) => sum + value) / fields.u.length, 0.066739, 1e-6);
});

const plane = { "domain.y": [0, 1], "grid.y": 4 };

test.for([
  ["l1-central", periodic, 2],
  ["discontinuous-galerkin", {}, 2],
  ["finite-element", plane, 2],
  ["quadratic-spline", plane, 5 / 3],
])(
  "%s reports a blow-up soon after it happens, though it forms u on demand",
  async ([scheme, changes, gain]) => {
    // With τ·decay = −1/2, each step multiplies a level state by the scheme's gain.
    const message = await refusal(base, {
      scheme,
      grid: { x: 4, t: 2000 },
      inputs: { order: 0.5, capacity: 0, decay: -1000, initial: 1 },
      boundary: { all: { type: "neumann" } },
      ...changes,
    });
    const passes = Math.log(1e150) / Math.log(gain) / 2000;
    expectNear(Number(/blows up by t = (0\.\d+)/.exec(message)?.[1]), passes + 0.005, 0.006);
  },
);

test.for(["l1-central", "grunwald-central"])(
  "%s keeps a ring's mass where the diffusion jumps at the seam",
  async (scheme) => {
    const inputs = { order: 0.5, diffusion: "0.01 + x", initial: "1 + sin(2*pi*x)" };
    const { fields } = await solve(override(base, { scheme, inputs, ...periodic }));
    expectNear(fields.u.subarray(1).reduce((sum, value) => sum + value) / 40, 1, 1e-12);
  },
);

describe("quadratic-spline and a jump in the diffusion", () => {
  const layered = override(base, {
    scheme: "quadratic-spline",
    "inputs.diffusion": "if(x < 0.505, 1, 0.01)",
  });

  test("it is warned of, but a diffusion that fades smoothly to a wall is not", async () => {
    expect((await solve(layered)).warnings).toEqual([
      expect.stringMatching(/^inputs.diffusion: .*x = 0.5125.*l1-central/),
    ]);
    expect((await solve(override(layered, { "inputs.diffusion": "x^2" }))).warnings).toEqual([]);
  });

  test("on a grid too large to factor, a stalled iteration is blamed on it", async () => {
    const message = await refusal(layered, {
      domain: { x: [0, 1], y: [0, 1], z: [0, 1], t: [0, 1] },
      grid: { x: 34, y: 34, z: 34, t: 1 },
      "inputs.diffusion": "if((x - 0.5)^2 + (y - 0.5)^2 + (z - 0.5)^2 < 0.1, 0.01, 1)",
    });
    expect(message).toMatch(/^inputs.diffusion: .*did not converge.* t = 0.5.*Spread the jump/);
  });
});
