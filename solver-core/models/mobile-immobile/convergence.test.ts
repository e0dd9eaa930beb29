import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { valueAt } from "../../studies/measures.ts";
import { expectNear, observedOrder } from "../../testing/runs.ts";
import { schemes } from "./schemes.ts";

// u = g(t)·w(x), with g = 1 + (t − 1)^p, every coefficient varying, and a domain that starts nowhere near 0.
const line = {
  version: 1,
  model: "mobile-immobile",
  domain: { x: [0.5, 2], t: [1, 2] },
  grid: { x: 16, t: 16 },
  define: {
    p: 2,
    a: "0.3 + 0.4*(t - 1)",
    g: "1 + (t - 1)^p",
    w: "2 + sin(2*x)",
    wx: "2*cos(2*x)",
    memory: "gamma(p + 1)*(t - 1)^(p - a)/gamma(p + 1 - a)",
    transport: "t*(wx - 4*x*sin(2*x)) - (x - 1)*wx - 0.4*w",
  },
  inputs: {
    order: "a",
    capacity: "1 + x",
    storage: "x",
    diffusion: "x*t",
    velocity: "x - 1",
    decay: 0.4,
    reaction: "-u^2/10",
    initial: "w",
    source: "(x*p*(t - 1)^(p - 1) + (1 + x)*memory)*w - g*transport + (g*w)^2/10",
  },
  boundary: { all: { type: "dirichlet", value: "g*w" } },
  exact: "g*w",
};

const walls = {
  dirichlet: {},
  "neumann and robin": {
    "boundary.left": { type: "neumann", value: "-g*wx" },
    "boundary.right": { type: "robin", a: 2, b: 3, value: "g*(2*w + 3*wx)" },
  },
};

// A solution that is linear in t, under order 1, leaves next to no error in time.
const spaceOnly = { "define.p": 1, "define.a": 1, "grid.t": 200 };
const refineX = (count) => [{ "grid.x": count }, { "grid.x": 2 * count }];

describe("the order in space", () => {
  for (const scheme of ["finite-element", "quadratic-spline", "cubic-spline", "grunwald-central"])
    test.for(scheme === "grunwald-central" ? ["dirichlet"] : Object.keys(walls))(
      `is 2 for ${scheme} with %s walls`,
      async (wall) => {
        const scenario = override(line, { scheme, ...spaceOnly, "grid.t": 1000, ...walls[wall] });
        expectNear(await observedOrder(scenario, ...refineX(12), { norm: "l2" }), 2, 0.1);
      },
    );

  for (const wall of Object.keys(walls))
    test.for([
      [0, 1],
      [1, 1],
      [2, 0.7],
      [3, 0],
      [2, 0.5],
    ])(
      `is degree + 1 for discontinuous-galerkin with ${wall} walls, degree %d and flux weight %d`,
      async ([degree, fluxWeight]) => {
        const changes = {
          scheme: "discontinuous-galerkin",
          options: { degree, fluxWeight },
          ...spaceOnly,
          "grid.t": 4,
        };
        const scenario = override(line, { ...changes, ...walls[wall] });
        expectNear(await observedOrder(scenario, ...refineX(32), { norm: "l2" }), degree + 1, 0.15);
      },
    );

  test.for([
    ["finite-element", 2],
    ["quadratic-spline", 2],
    ["quadratic-spline", 3],
  ])("is 2 for %s in %d dimensions, with every kind of wall", async ([scheme, dimension]) => {
    const solid = dimension === 3;
    const box = {
      version: 1,
      model: "mobile-immobile",
      scheme,
      domain: { x: [0.5, 1.5], y: [-1, 0.5], ...(solid && { z: [2, 3] }), t: [1, 2] },
      grid: { x: 4, y: 4, ...(solid && { z: 4 }), t: 12 },
      define: { phase: solid ? "2*x + y - z" : "2*x + y", w: "sin(phase)", c: "cos(phase)" },
      inputs: {
        order: [1, 0],
        capacity: ["x", "2 + y"],
        diffusion: "2 + x*y",
        velocity: "y",
        initial: "w",
        source: `(1 + x + (2 + y)*(t - 1))*w + t*((2 + x*y)*${solid ? 6 : 5}*w - (2*y + x)*c + 2*y*c)`,
      },
      boundary: {
        all: { type: "dirichlet", value: "t*w" },
        right: { type: "neumann", value: "2*t*c" },
        bottom: { type: "robin", a: 1, b: 2, value: "t*(w - 2*c)" },
      },
      exact: "t*w",
    };
    const grid = (count) => ({
      "grid.x": count,
      "grid.y": count + count / 4,
      ...(solid && { "grid.z": count }),
    });
    expectNear(await observedOrder(box, grid(8), grid(16), { norm: "l2" }), 2, 0.1);
  });
});

test.for([
  ["finite-element", 1000, 1],
  ["quadratic-spline", 1000, 2],
  ["cubic-spline", 1000, 1],
  ["discontinuous-galerkin", 40, 1],
  ["grunwald-central", 1000, 1],
])("the order in time of %s is as stated", async ([scheme, intervals, order]) => {
  const scenario = override(line, { scheme, "grid.x": intervals, "define.p": 3 });
  const steps = order === 1 ? 200 : 40;
  expectNear(await observedOrder(scenario, { "grid.t": steps }, { "grid.t": 2 * steps }), order, 0.15);
});

describe("the six schemes", () => {
  // No formula for this one is known: the data are flat at the start, and nothing else is tuned.
  const problem = {
    version: 1,
    model: "mobile-immobile",
    domain: { x: [-1, 1], t: [2, 3] },
    grid: { x: 8, t: 8 },
    inputs: {
      order: ["0.8 - 0.5*(t - 2)", 0.25],
      capacity: ["1 + x^2", 0.5],
      diffusion: "0.3 + 0.1*x",
      velocity: 0.6,
      decay: 0.2,
      reaction: "u*(1 - u)",
      source: "3*(t - 2)*cos(x)",
      initial: "cos(pi*x/2)",
    },
    boundary: { left: { type: "dirichlet", value: "(t - 2)^2" } },
  };
  const profile = async (scheme, x, t, changes = {}) => {
    const result = await solve(override(problem, { scheme, "grid.x": x, "grid.t": t, ...changes }));
    return [-0.75, -0.25, 0.25, 0.75].map((place) => valueAt(result, { x: place }));
  };
  const distance = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

  test("converge to one solution of one problem", async () => {
    const limit = await profile("quadratic-spline", 512, 2048);
    expect(schemes).toHaveLength(6);
    for (const { id } of schemes) {
      const coarse = distance(await profile(id, 64, 512), limit);
      const fine = distance(await profile(id, 128, 2048), limit);
      expect(fine, id).toBeLessThan(coarse / 3);
      expect(fine, id).toBeLessThan(5e-4);
    }
  });

  test.for(schemes.map(({ id }) => id))("%s turns order 1 into more storage", async (scheme) => {
    const withMemory = await profile(scheme, 16, 20, { "inputs.order": 1, "inputs.capacity": "1 + x^2" });
    const classical = { "inputs.order": 0.5, "inputs.capacity": 0, "inputs.storage": "2 + x^2" };
    expect(distance(withMemory, await profile(scheme, 16, 20, classical))).toBeLessThan(1e-11);
  });
});
