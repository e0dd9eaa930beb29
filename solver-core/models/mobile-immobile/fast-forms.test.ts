import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { gap } from "../../testing/runs.ts";

const line = {
  version: 1,
  model: "mobile-immobile",
  domain: { x: [0.5, 2], t: [1, 2] },
  grid: { x: 9, t: 7 },
  define: { a: "0.9 - 0.7*(t - 1)" },
  inputs: {
    order: ["a", 0.4],
    capacity: ["t", 2],
    diffusion: 0.3,
    decay: 0.2,
    source: "t*x",
    initial: "sin(3*x)",
  },
};

/** Runs both, checks that they agree, and returns their notes. */
async function compare(scenario, first, second, within = 1e-10) {
  const [one, other] = [await solve(override(scenario, first)), await solve(override(scenario, second))];
  expect(gap(one.fields.u, other.fields.u)).toBeLessThan(within);
  return [one.notes.join(), other.notes.join()];
}

/** It changes no digit, but the coefficients no longer count as uniform. */
const UNEVEN = { "inputs.storage": "1 + 1e-300*x" };

const wall = {
  fixed: { type: "dirichlet" },
  driven: { type: "dirichlet", value: "t + x" },
  sealed: { type: "neumann" },
  fed: { type: "neumann", value: "t*x - y" },
  leaky: { type: "robin", a: 3, b: 0.5, value: "t*y" },
  stiff: { type: "robin", a: 1e9, b: 1 },
};

describe.for(["l1-central", "finite-element", "quadratic-spline"])(
  "on a plane, %s by transforms matches the sparse LU",
  (scheme) => {
    const plane = override(line, {
      scheme,
      "domain.y": [-1, 0],
      "inputs.diffusion": "0.3*t",
      "inputs.source": "t*x + y^2",
      "inputs.initial": "(x - 0.5)*(2 - x)*y*(y + 1)*exp(x - y)",
      "options.grading": 1.5,
    });
    test.for([
      ["fixed", "fixed", "fixed", "fixed"],
      ["sealed", "fed", "fed", "sealed"],
      ["leaky", "fixed", "sealed", "leaky"],
      ["driven", "sealed", "driven", "fixed"],
      ["sealed", "driven", "stiff", "stiff"],
      ["fed", "leaky", "fixed", "sealed"],
    ])("between %s, %s, %s and %s walls", async (kinds) => {
      const [left, right, bottom, top] = kinds.map((kind) => wall[kind]);
      for (const [x, y] of [
        [9, 7],
        [2, 2],
      ])
        for (const velocity of [0, "-0.4*t"]) {
          const changes = {
            boundary: { left, right, bottom, top },
            "grid.x": x,
            "grid.y": y,
            "inputs.velocity": velocity,
          };
          const [fast, plain] = await compare(override(plane, changes), {}, UNEVEN);
          expect(fast).toMatch(/transforms|eigenvectors|modes in y/);
          expect(plain).toMatch(/sparse LU/);
        }
    });
  },
);

test("finite elements integrate a moving source the same by its factors", async () => {
  const plane = override(line, {
    scheme: "finite-element",
    "domain.y": [-1, 0],
    "grid.y": 11,
    "boundary.left": wall.fed,
  });
  const source = "exp(-(x - t)^2 - 3*(y + t/2)^2) - x*t";
  await compare(plane, { "inputs.source": source }, { "inputs.source": `max(-1e9, ${source})` }, 1e-13);
});

test.for([
  [[4, 3, 5], /sparse LU/],
  [[13, 12, 14], /GMRES/],
])(
  "in space, quadratic-spline by transforms matches the general solve on %j cells",
  async ([[x, y, z], method]) => {
    const solid = override(line, {
      scheme: "quadratic-spline",
      domain: { ...line.domain, y: [-1, 0], z: [3, 4] },
      grid: { x, y, z, t: 4 },
      "inputs.initial": "sin(3*x + y*z)",
      "options.sourceRule": "trapezoid",
      boundary: { all: wall.driven, left: wall.leaky, top: wall.fed, back: wall.leaky },
    });
    for (const velocity of [0, 0.7])
      expect((await compare(override(solid, { "inputs.velocity": velocity }), {}, UNEVEN))[1]).toMatch(
        method,
      );
  },
);

test("in space, a shear too strong for GMRES goes to the sparse LU", async () => {
  const { notes, errors } = await solve({
    ...line,
    scheme: "quadratic-spline",
    domain: { x: [0, 1], y: [0, 1], z: [0, 1], t: [0, 1] },
    grid: { x: 20, y: 12, z: 9, t: 2 },
    inputs: { order: 1, diffusion: 1e-3, velocity: "90*sin(6*y)", source: "2*x + 90*t*sin(6*y)" },
    boundary: { all: { type: "dirichlet", value: "t*x" } },
    exact: "t*x",
  });
  expect(notes).toContain("sparse LU");
  expect(errors.max).toBeLessThan(1e-9);
});

test.for([
  [3, 0, 1],
  [4, 2, 0.5],
  [9, 3, 0.8],
  [10, 6, 1],
])("a ring of %d cells of degree %d by its waves matches the band LU", async ([x, degree, fluxWeight]) => {
  const ring = override(line, {
    scheme: "discontinuous-galerkin",
    "grid.x": x,
    "inputs.velocity": -2,
    boundary: { all: { type: "periodic" } },
    options: { degree, fluxWeight },
  });
  const [fast, plain] = await compare(ring, {}, UNEVEN);
  expect(fast).toMatch(/Fourier/);
  expect(plain).not.toMatch(/Fourier/);
});

test.for([2, 9])("the cubic spline's reduced form has the same knot values on %d intervals", async (x) => {
  // Flow to the left at the cell Péclet number 3 leaves a zero in the first row.
  for (const velocity of [0.5, (-3 * 0.3 * x) / 1.5]) {
    const spline = override(line, {
      scheme: "cubic-spline",
      "grid.x": x,
      "inputs.velocity": velocity,
      "inputs.reaction": "-u^3",
      boundary: { all: wall.driven },
    });
    await compare(spline, {}, { "inputs.diffusion": "0.3 + 1e-300*x" });
  }
});

test.for([
  ["finite-element", { "inputs.memory": "hidden", "options.grading": 2 }],
  ["quadratic-spline", { "inputs.memory": "hidden", "define.a": "x*t/4" }],
  ["quadratic-spline", { "options.grading": 3 }],
  ["cubic-spline", { "define.a": "x*t/4" }],
  ["discontinuous-galerkin", {}],
  ["grunwald-central", {}],
])("the fast history of %s gives the direct sum's answer with %j", async ([scheme, changes]) => {
  const scenario = override(line, { scheme, "grid.t": 150, "grid.x": 20, ...changes });
  const [fast] = await compare(
    scenario,
    { "options.history": "fast" },
    { "options.history": "direct" },
    1e-8,
  );
  expect(fast).toMatch(/^fast history/);
});

test.for(["hidden", "current"])(
  "divide and conquer gives the direct sum's answer with %s memory",
  async (memory) => {
    for (const steps of [1, 2, 5, 33, 300]) {
      const scenario = override(line, {
        scheme: "finite-element",
        "grid.t": steps,
        "inputs.memory": memory,
        "define.a": "t - 1",
      });
      const [divided] = await compare(
        scenario,
        { "options.history": "divide-and-conquer" },
        { "options.history": "direct" },
      );
      expect(divided).toMatch(/^divide-and-conquer history/);
    }
  },
);
