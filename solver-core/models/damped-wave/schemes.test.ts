import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import du from "./cases/du-wave-adi.json" with { type: "json" };

testCases(du);

const SPACE_ORDERS = { central: 2, adi: 2, compact: 4, "compact-adi": 4 };
const SCHEMES = Object.keys(SPACE_ORDERS);
const BOX = { x: [0.5, 2], y: [-1, 0.25], z: [3, 4] };
const SHAPES = ["sin(2*x)", "sin(2*x)*cos(2*y + 1)", "sin(2*x)*cos(2*y + 1)*sin(2*z)"];

const axesOf = (dimension) => Object.keys(BOX).slice(0, dimension);
const intervals = (dimension, count) =>
  Object.fromEntries(axesOf(dimension).map((name, k) => [`grid.${name}`, count * (k === 1 ? 1.5 : 1)]));

/** u = (1 + s + cubic·s³)·w with s = t − 1: no wall is at rest, and neither is the start. */
function manufactured(scheme, dimension, cubic = 1) {
  const scenario = {
    version: 1,
    model: "damped-wave",
    scheme,
    domain: { ...Object.fromEntries(axesOf(dimension).map((name) => [name, BOX[name]])), t: [1, 2] },
    grid: { t: 10 },
    define: { s: "t - 1", b: "1.5 + 0.4*sin(3*t)", cubic, g: "1 + s + cubic*s^3", w: SHAPES[dimension - 1] },
    inputs: {
      order: "b",
      damping: "t",
      speed: 0.8,
      initial: "w",
      initialRate: "w",
      source: `(6*cubic*(s + t*s^(3 - b)/gamma(4 - b)) + 0.64*4*${dimension}*g)*w`,
    },
    boundary: { all: { type: "dirichlet", value: "g*w" } },
    exact: "g*w",
  };
  return override(scenario, intervals(dimension, 8));
}

describe.for(SCHEMES)("%s", (scheme) => {
  test.for([1, 2, 3])("has its order in space in %sD", async (dimension) => {
    const scenario = override(manufactured(scheme, dimension, 0), { "domain.t": [1, 1.25], "grid.t": 150 });
    const [coarse, fine] = [intervals(dimension, 6), intervals(dimension, 12)];
    expectNear(await observedOrder(scenario, coarse, fine, { norm: "l2" }), SPACE_ORDERS[scheme], 0.15);
  });

  test("is of second order in time", async () => {
    // Second differences are exact on this shape.
    const scenario = override(manufactured(scheme, 2), {
      "define.w": "x^2*y^2",
      "inputs.source": "6*(s + t*s^(3 - b)/gamma(4 - b))*w - 0.64*2*g*(x^2 + y^2)",
    });
    expectNear(await observedOrder(scenario, { "grid.t": 80 }, { "grid.t": 160 }), 2, 0.1);
  });

  test.for([1, 2, 3])("keeps a moving plane exactly on the least grid in %sD", async (dimension) => {
    const plane = override(manufactured(scheme, dimension, 0), {
      ...Object.fromEntries(axesOf(dimension).map((name) => [`grid.${name}`, 2])),
      "define.w": axesOf(dimension).join(" + "),
      "inputs.source": 0,
    });
    for (const steps of [1, 2, 5])
      expect((await solve(override(plane, { "grid.t": steps }))).errors.maxOverTime).toBeLessThan(1e-12);
  });
});

test.for(["b", 1, 2, "if(t < 1.5, 2, 1)"])(
  "the fast history is the direct sum at order %s",
  async (order) => {
    const [fast, direct] = await Promise.all(
      ["fast", "direct"].map((history) =>
        solve(
          override(manufactured("compact-adi", 2), {
            "grid.t": 200,
            "inputs.order": order,
            "options.history": history,
          }),
        ),
      ),
    );
    expect(fast.notes[0]).toMatch(/^fast history/);
    expect(direct.notes[0]).toBe("direct history");
    expect(gap(fast.fields.u, direct.fields.u)).toBeLessThan(1e-8);
  },
);

const string = {
  version: 1,
  model: "damped-wave",
  domain: { x: [0, 1], t: [0, 2] },
  grid: { x: 32, t: 2000 },
};

test.for([
  ["no damping", { damping: 0 }, "cos(pi*t)"],
  ["added mass", { order: 2, damping: 3 }, "cos(pi*t/2)"],
  ["friction", { order: 1, damping: 2 }, "exp(-t)*(cos(w*t) + sin(w*t)/w)"],
])("the classical limit with %s", async ([, inputs, swing]) => {
  const { errors } = await solve({
    ...string,
    define: { w: "sqrt(pi^2 - 1)" },
    inputs: { ...inputs, initial: "sin(pi*x)" },
    exact: `${swing}*sin(pi*x)`,
  });
  expect(errors.maxOverTime).toBeLessThan(3e-5);
});

test("only a compact scheme needs the source to be finite on a wall", async () => {
  const singular = override(string, { "inputs.source": "1/sqrt(x)", "grid.t": 10 });
  expect(await refusal(singular)).toMatch(/^inputs.source: is not finite at x = 0/);
  expect((await solve({ ...singular, scheme: "central" })).fields.u[16]).toBeGreaterThan(0);
});

test.for([
  [{ "inputs.order": 0.5 }, /^inputs.order: must be between 1 and 2/],
  [{ "inputs.order": "1.5 + t" }, /^inputs.order: must be between 1 and 2, .* at t = 0.5/],
  [{ "inputs.order": "1 + x" }, /^inputs.order: .*x/],
  [{ "inputs.damping": -1 }, /^inputs.damping: must be at least 0/],
  [{ "inputs.speed": 0 }, /^inputs.speed: must be above 0/],
  [{ "boundary.left": { type: "neumann" } }, /^boundary.left.type: .*dirichlet/],
  [{ "options.grading": 2 }, /^options.grading: /],
])("%j is refused", async ([changes, message]) => {
  expect(await refusal(string, changes)).toMatch(message);
});
