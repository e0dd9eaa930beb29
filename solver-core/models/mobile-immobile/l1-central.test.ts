import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";

const base = { version: 1, model: "mobile-immobile", scheme: "l1-central" };

// u = (1 + (t − 1)²)·w(x, y), on a domain that starts nowhere near 0.
const line = {
  ...base,
  domain: { x: [0.5, 2], t: [1, 2] },
  grid: { x: 16, t: 16 },
  define: { a: "0.3 + 0.2*x*(t - 1)", g: "1 + (t - 1)^2", w: "2 + sin(2*x)", wx: "2*cos(2*x)" },
  inputs: {
    order: "a",
    capacity: "1 + x",
    diffusion: "x",
    velocity: 0.7,
    decay: 0.4,
    initial: "w",
    source: "(2*(t - 1) + (1 + x)*2*(t - 1)^(2 - a)/gamma(3 - a))*w - g*(wx - 4*x*sin(2*x) - 0.7*wx - 0.4*w)",
  },
  boundary: { all: { type: "dirichlet", value: "g*w" } },
  exact: "g*w",
};

describe("closed forms", () => {
  test.for([0.3, 0.7])("relaxation at order %s follows the Mittag-Leffler function", async (order) => {
    const { errors } = await solve({
      ...base,
      domain: { t: [0, 4] },
      grid: { t: 2000 },
      inputs: { order, storage: 0, decay: 2, initial: 1 },
      options: { grading: 4 },
      exact: `ml(${order}, 1, -2*t^${order})`,
    });
    expect(errors.max).toBeLessThan(1e-4);
  });

  test.for([
    [{ order: 0.5, capacity: 0 }, 1],
    [{ order: 1, capacity: 3 }, 4],
  ])("the classical limit %j is the heat equation, retarded %s times", async ([inputs, retardation]) => {
    const { errors } = await solve({
      ...base,
      domain: { x: [0, 1], y: [0, 2], t: [0, 0.1] },
      grid: { x: 32, y: 32, t: 1000 },
      inputs: { ...inputs, initial: "sin(pi x)*sin(pi y/2)" },
      exact: `exp(-1.25*pi^2*t/${retardation})*sin(pi x)*sin(pi y/2)`,
    });
    expect(errors.max).toBeLessThan(7e-4);
  });
});

describe("observed order", () => {
  const walls = {
    dirichlet: {},
    neumann: { "boundary.left": { type: "neumann", value: "-g*wx" } },
    robin: { "boundary.right": { type: "robin", a: 2, b: 3, value: "g*(2*w + 3*wx)" } },
  };
  test.for(Object.keys(walls))("is 2 in space with a %s wall", async (wall) => {
    const [coarse, fine] = [
      { "grid.x": 16, "grid.t": 1024 },
      { "grid.x": 32, "grid.t": 4096 },
    ];
    expectNear(await observedOrder(override(line, walls[wall]), coarse, fine), 2, 0.1);
  });

  test("is 1 in time", async () => {
    const fine = override(line, { "grid.x": 1000 });
    expectNear(await observedOrder(fine, { "grid.t": 100 }, { "grid.t": 200 }), 1, 0.1);
  });

  test("is 2 − order without storage, on graded steps", async () => {
    const relaxation = {
      ...base,
      domain: { t: [0, 1] },
      grid: { t: 1 },
      inputs: { order: 0.5, storage: 0, decay: 1, initial: 1 },
      options: { grading: 3.5 },
      exact: "ml(0.5, 1, -sqrt(t))",
    };
    expectNear(await observedOrder(relaxation, { "grid.t": 500 }, { "grid.t": 1000 }), 1.5, 0.05);
  });
});

test.for([
  {},
  { "inputs.memory": "hidden" },
  { "options.grading": 2.5 },
  { "inputs.order": ["a", 0.9, "t - 1"], "inputs.capacity": [1, "x", 2] },
  { "domain.y": [0, 1], "grid.y": 6 },
])("the fast history gives the direct sum's answer with %j", async (changes) => {
  const [fast, direct] = await Promise.all(
    ["fast", "direct"].map((history) =>
      solve(override(line, { ...changes, "grid.t": 300, "options.history": history })),
    ),
  );
  expect(fast.notes[0]).toMatch(/^fast history/);
  expect(direct.notes[0]).toBe("direct history");
  expect(gap(fast.fields.u, direct.fields.u)).toBeLessThan(1e-7);
});

test("a ring keeps its mass", async () => {
  const { fields } = await solve({
    ...base,
    domain: { x: [0, 1], t: [0, 2] },
    grid: { x: 50, t: 100 },
    inputs: { order: "0.3 + 0.2*t", velocity: 1, diffusion: 0.02, initial: "1 + sin(2 pi x)^3" },
    boundary: { all: { type: "periodic" } },
  });
  expect(fields.u[0]).toBe(fields.u[50]);
  expectNear(fields.u.slice(1).reduce((sum, value) => sum + value) / 50, 1, 1e-12);
});

describe("refusals", () => {
  test("an order out of range is placed in x and t", async () => {
    expect(await refusal(line, { "inputs.order": "x*t/3" })).toMatch(
      /^inputs.order: must be between 0 and 1, but is 1.0\d+ at x = [\d.]+, t = 1.5\d+$/,
    );
  });

  test("the paper's sums name what they cannot take", async () => {
    expect(await refusal(line, { "options.history": "rf-l1" })).toMatch(/^options.history: .*t alone/);
    expect(await refusal(line, { "options.history": "f-l1", "inputs.order": "(t - 1)/2" })).toMatch(/f-l1/);
  });

  test("an equation needs a time derivative", async () => {
    expect(await refusal(line, { "inputs.storage": 0, "inputs.capacity": 0 })).toMatch(/no time derivative/);
    expect(await refusal(line, { "inputs.storage": 0, "inputs.capacity": "x > 1" })).toMatch(
      /0 at x = .*no time/,
    );
  });

  test("a blow-up is an error that gives the time", async () => {
    expect(await refusal(line, { "inputs.reaction": "50*u^3", "grid.t": 100 })).toMatch(/t = 1\.\d+/);
  });
});
