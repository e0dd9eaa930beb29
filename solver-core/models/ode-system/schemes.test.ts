import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import cases from "./cases/ode-system.json" with { type: "json" };

testCases(cases);

const MEMORIES = ["current", "hidden", "lag"];
const base = { version: 1, model: "ode-system", domain: { t: [2, 3] }, grid: { t: 50 } };
const single = (inputs, rest = {}) => ({ ...base, inputs: { unknowns: ["u"], ...inputs }, ...rest });

const pair = {
  ...base,
  inputs: {
    unknowns: ["x", "y"],
    order: ["0.5 + 0.4*sin(3*t)", "t/3"],
    rate: ["y - x^3", "cos(4*t) - x*y"],
    initial: [1, "t"],
  },
};

describe("observed order", () => {
  // x = 1 + (t − 2)² and y = 3 − (t − 2)². The order stays within 0.02 of 0.4, so the rate is near 1.6.
  const reading = { current: "t", hidden: "t - r", lag: "2 + r" };
  test.for(MEMORIES)("is 2 − order with %s memory", async (memory) => {
    const scenario = {
      ...base,
      define: {
        s: "t - 2",
        a: `0.4 + 0.02*sin(5*(${reading[memory]}))`,
        caputo: "integral(r^(-a)/gamma(1 - a)*2*(s - r), r, 0, s)",
      },
      inputs: {
        unknowns: ["x", "y"],
        order: "0.4 + 0.02*sin(5*t)",
        memory,
        rate: ["caputo - x*y + (1 + s^2)*(3 - s^2)", "-caputo + x - y - 2*s^2 + 2"],
        initial: [1, 3],
      },
      exact: { x: "1 + s^2", y: "3 - s^2" },
    };
    expectNear(await observedOrder(scenario, { "grid.t": 100 }, { "grid.t": 200 }), 1.58, 0.07);
  });

  test("is restored by grading after a singular start", async () => {
    const relaxation = single(
      { order: 0.5, rate: "-u", initial: 1 },
      { options: { grading: 3.5 }, exact: "ml(0.5, 1, -sqrt(t - 2))" },
    );
    expectNear(await observedOrder(relaxation, { "grid.t": 500 }, { "grid.t": 1000 }), 1.5, 0.05);
  });
});

test.for(MEMORIES)("order 1 with %s memory is backward Euler", async (memory) => {
  const { fields } = await solve(single({ order: 1, rate: "-3*u", initial: 2, memory }));
  expectNear(fields.u[50], 2 / 1.06 ** 50, 1e-13);
});

test.for([
  ...MEMORIES.map((memory) => ({ "inputs.memory": memory })),
  { "inputs.memory": "lag", "inputs.order": "t/3" },
  { "inputs.memory": "lag", "grid.t": 1 },
  { "inputs.memory": "hidden", "options.grading": 2 },
])("the fast history gives the direct sum's answer with %j", async (changes) => {
  const [fast, direct] = await Promise.all(
    ["fast", "direct"].map((history) =>
      solve(override(pair, { "grid.t": 333, ...changes, "options.history": history })),
    ),
  );
  expect(fast.notes[0]).toMatch(/^fast history/);
  expect(direct.notes[0]).toBe("direct history");
  for (const name of ["x", "y"]) expect(gap(fast.fields[name], direct.fields[name])).toBeLessThan(1e-7);
});

test("the three memories agree for constant orders, and part when they vary", async () => {
  const paths = async (changes) =>
    Promise.all(
      MEMORIES.map(
        async (memory) => (await solve(override(pair, { ...changes, "inputs.memory": memory }))).fields.x,
      ),
    );
  const steady = await paths({ "inputs.order": [0.3, 0.8] });
  const varying = await paths({});
  for (const k of [1, 2]) {
    expect(gap(steady[0], steady[k])).toBeLessThan(1e-12);
    expect(gap(varying[0], varying[k])).toBeGreaterThan(1e-3);
  }
});

test("Newton's method copes with a root at the edge of its domain", async () => {
  const filling = await solve(single({ order: 0.8, rate: "1 - 20*sqrt(u)" }));
  expectNear(filling.fields.u[50], 1 / 400, 1e-5);
  const draining = await solve(single({ order: 0.9, rate: "-200*sqrt(u)", initial: 1 }));
  expect(Math.min(...draining.fields.u)).toBeGreaterThan(0);
});

test("a tank that empties stays empty", async () => {
  const tank = single({ order: 1, rate: "-4*sqrt(u)", initial: 1 }, { exact: "max(0, 5 - 2*t)^2" });
  const { errors, fields } = await solve({ ...tank, grid: { t: 1000 } });
  expect(errors.max).toBeLessThan(2e-3);
  expect(fields.u[1000]).toBeLessThan(1e-50);
});

test("an unknown is solved for as well in any unit", async () => {
  const inUnit = async (unit) => {
    const changes = { "inputs.rate": ["-x", `x*${unit} - 100*y^2/${unit}`], "inputs.initial": [1, unit] };
    return (await solve(override(pair, changes))).fields.y.map((value) => value / unit);
  };
  expect(gap(await inUnit(1e-13), await inUnit(1))).toBeLessThan(1e-10);
});

test("an unknown that is zero but for rounding does not hold up a step", async () => {
  const rate = ["-x + y", "sin(x)^2 + cos(x)^2 - 1"];
  const { fields } = await solve(override(pair, { "inputs.rate": rate, "inputs.initial": [1, 0] }));
  expect(Math.abs(fields.y[50])).toBeLessThan(1e-14);
});

test("growth that outruns the steps is warned of", async () => {
  const { warnings } = await solve(single({ order: 0.5, rate: "30*u", initial: 1 }));
  expect(warnings).toEqual([expect.stringMatching(/^grid.t: at t = 2.02, u grows faster/)]);
});

test.for([
  [{ "inputs.memory": "lag", "options.grading": 2 }, /^options.grading: lag memory needs equal/],
  [{ "inputs.order": 0 }, /^inputs.order: must be above 0 and at most 1/],
  [{ "inputs.order": [0.5, "t - 1.5"] }, /^inputs.order.1: .* at t = 2.52/],
  [{ "inputs.unknowns": ["α", "alpha"] }, /^inputs.unknowns.1: "alpha" is listed twice/],
  [{ "inputs.rate": ["x"] }, /^inputs.rate: needs one entry for each unknown/],
  [{ "inputs.rate": ["x", "log(x - 5)"] }, /^inputs.rate.1: is not finite at t = 2.02, x = 1, y = 2/],
  [{ "inputs.rate": ["-1 - sqrt(x)", 0], "inputs.initial": 0.01 }, /t = 2/],
  [{ "inputs.rate": ["1 + 50*x^2", 0] }, /^grid.t: Newton's method .* t = 2\b.*Take more steps/],
  [{ "domain.x": [0, 1], "grid.x": 4 }, /^domain: the model ode-system works in 0D/],
])("%j is refused", async ([changes, message]) => {
  expect(await refusal(pair, changes)).toMatch(message);
});
