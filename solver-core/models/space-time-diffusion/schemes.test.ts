import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import xu from "./cases/xu-multi-term.json" with { type: "json" };

testCases(xu);

const base = { version: 1, model: "space-time-diffusion" };
const run = (scenario, changes) => solve(override(scenario, changes));

// u = (1 + r²)·s³, with r = t − 1 and s = 3 − x: every derivative is taken from the right end.
const leftward = {
  ...base,
  domain: { x: [2, 3], t: [1, 2] },
  grid: { x: 20, t: 20 },
  define: { r: "t - 1", s: "3 - x", a: "0.3 + 0.3*s*r", b: "1.4 + 0.4*s*r", c: "0.5 + 0.2*s", g: "1 + r^2" },
  inputs: {
    order: ["a", 1],
    capacity: ["x", 0.5],
    spaceOrder: "b",
    leftWeight: 0,
    rightWeight: 1,
    velocity: -2,
    advectionOrder: "c",
    decay: "t",
    initial: "s^3",
    source:
      "(2*x*r^(2 - a)/gamma(3 - a) + r + t*g)*s^3 - 6*g*(s^(3 - b)/gamma(4 - b) - 2*s^(3 - c)/gamma(4 - c))",
  },
  boundary: { left: { type: "dirichlet", value: "g" } },
  exact: "g*s^3",
};

describe("observed order", () => {
  test.for([
    [80, "node"],
    [80, "neighbour"],
    [500, "node"],
  ])("is 1 from %s intervals, with the order at the %s", async ([m, orderAt]) => {
    const grids = [m, 2 * m].map((count) => ({ "grid.x": count, "grid.t": count / 10 }));
    expectNear(await observedOrder({ ...leftward, options: { orderAt } }, ...grids), 1, 0.1);
  });

  test("is 2 − order in time", async () => {
    const parabola = {
      ...base,
      domain: { x: [1, 2], t: [0, 1] },
      grid: { x: 4, t: 1 },
      inputs: { order: 0.6, spaceOrder: 2, source: "2*t^1.4/gamma(2.4)*x^2 - 2*t^2" },
      boundary: { all: { type: "dirichlet", value: "t^2*x^2" } },
      exact: "t^2*x^2",
    };
    expectNear(await observedOrder(parabola, { "grid.t": 200 }, { "grid.t": 400 }), 1.4, 0.03);
  });
});

describe("closed forms", () => {
  test.for([0.5, 1])("a sine decays by the Mittag-Leffler function of order %s", async (order) => {
    const { errors } = await solve({
      ...base,
      domain: { x: [1, 2], t: [0, 1] },
      grid: { x: 40, t: 1000 },
      inputs: { order, spaceOrder: 2, diffusion: 0.1, decay: 0.5, initial: "sin(pi*x)" },
      exact: `ml(${order}, 1, -(0.5 + 0.1*pi^2)*t^${order})*sin(pi*x)`,
    });
    expect(errors.max).toBeLessThan(4e-4);
  });

  test("advection of order ½ spreads a pulse by Lévy's law", async () => {
    const levy = (t) => `if(x > 0, ${t}/sqrt(4*pi*x^3)*exp(-${t}^2/(4*x)), 0)`;
    const pulse = {
      ...base,
      domain: { x: [0, 4], t: [2, 3] },
      grid: { x: 1000, t: 300 },
      inputs: { order: 1, diffusion: 0, velocity: 1, advectionOrder: 0.5, initial: levy(2) },
      boundary: { right: { type: "dirichlet", value: levy("t") } },
      exact: levy("t"),
    };
    expectNear(await observedOrder(pulse, { "grid.x": 500, "grid.t": 150 }, {}), 1, 0.05);
  });
});

test.for([{}, { "inputs.order": [0.4, "0.9*s"] }])(
  "the fast history gives the direct sum's answer with %j",
  async (changes) => {
    const [fast, direct] = await Promise.all(
      ["fast", "direct"].map((history) =>
        run(leftward, { ...changes, "grid.t": 200, "options.history": history }),
      ),
    );
    expect(fast.notes[0]).toMatch(/^fast history/);
    expect(direct.notes[0]).toBe("direct history");
    expect(gap(fast.fields.u, direct.fields.u)).toBeLessThan(1e-8);
  },
);

test("a value is warned of only at an end whose derivative is in use", async () => {
  expect((await solve(leftward)).warnings).toEqual([]);
  expect((await run(leftward, { "inputs.leftWeight": 1 })).warnings).toEqual([
    expect.stringMatching(/^boundary.left: .*singular/),
  ]);
});

test.for([
  [{ "inputs.capacity": 0 }, /^inputs.capacity: is 0 in every term, /],
  [{ "inputs.capacity": "x < 2.52" }, /^inputs.capacity: .* at x = 2.55, t = 1.05/],
  [{ "inputs.order": [0, 1] }, /^inputs.order.0: must be above 0/],
  [{ "inputs.spaceOrder": "t + 0.5" }, /^inputs.spaceOrder: .* at t = 1.55/],
  [{ "inputs.decay": -1 }, /^inputs.decay: /],
])("%j is refused", async ([changes, message]) => {
  expect(await refusal(leftward, changes)).toMatch(message);
});
