import { describe, expect, test } from "vitest";
import { solve } from "../../run/solve.ts";
import { checkScenario } from "../../scenario/check.ts";
import { override } from "../../scenario/edit.ts";
import { testCases } from "../../testing/cases.ts";
import { expectNear, gap, observedOrder, refusal } from "../../testing/runs.ts";
import zhuang from "./cases/zhuang-advection.json" with { type: "json" };

testCases(zhuang);

const base = { version: 1, model: "superdiffusion" };
const run = (scenario, changes) => solve(override(scenario, changes));
const SCHEMES = ["implicit-euler", "explicit-euler", "extrapolation", "method-of-lines", "matrix-transfer"];

// u = e^(−t)·s⁴ with s = x − 1: jumps to the right only, so the right end may hold a value.
const oneSided = {
  ...base,
  domain: { x: [1, 2], t: [1, 1.5] },
  grid: { x: 20, t: 20 },
  define: { a: "1.2 + 0.3*s*t", s: "x - 1", w: "exp(-t)*s^4" },
  inputs: {
    order: "a",
    diffusion: "0.1*x",
    leftWeight: 1,
    rightWeight: 0,
    velocity: -0.5,
    reaction: "-u^2",
    source: "w^2 - w - exp(-t)*(2.4*x*s^(4 - a)/gamma(5 - a) + 2*s^3)",
    initial: "exp(-1)*s^4",
  },
  boundary: { right: { type: "dirichlet", value: "w" } },
  exact: "w",
};

const pulse = {
  ...base,
  domain: { x: [-1, 1], t: [0, 0.1] },
  grid: { x: 50, t: 10 },
  inputs: { order: 1.5, initial: "exp(-40*x^2)" },
};

describe("observed order", () => {
  test.for([
    ["implicit-euler", {}, 1],
    ["implicit-euler", { forcing: "lagged", orderAt: "neighbour" }, 1],
    ["explicit-euler", {}, 1],
    ["extrapolation", {}, 2],
    ["method-of-lines", {}, 1],
  ])("%s with %j has order %s", async ([scheme, options, order]) => {
    const grids = [80, 160].map((m) => ({
      "grid.x": m,
      "grid.t": scheme === "explicit-euler" ? (m * m) / 16 : m / 2,
    }));
    expectNear(await observedOrder({ ...oneSided, scheme, options }, ...grids), order, 0.1);
  });

  // The straight line between the ends is steady, and a sine decays at the rate k^order.
  const sine = {
    ...base,
    scheme: "matrix-transfer",
    domain: { x: [1, 3], t: [0, 0.3] },
    grid: { x: 16, t: 2 },
    define: { a: "1.1 + 0.2*x + t", wave: "exp(-t)*sin(pi*(x - 1))" },
    inputs: { order: "a", initial: "x + sin(pi*(x - 1))", source: "(pi^a - 1)*wave" },
    boundary: { all: { type: "dirichlet", value: "x" } },
    exact: "x + wave",
  };
  test.for([16, 400])("matrix-transfer has order 2 from %s intervals", async (m) => {
    expectNear(await observedOrder(sine, { "grid.x": m }, { "grid.x": 2 * m }), 2, 0.05);
  });

  test("the order stays 1 from the direct sums to the FFT form", async () => {
    const grids = [600, 1200].map((m) => ({ "grid.x": m, "grid.t": m / 20 }));
    expectNear(await observedOrder(oneSided, ...grids), 1, 0.1);
  });
});

describe("closed forms", () => {
  test.for(SCHEMES)("%s solves the heat equation at order 2", async (scheme) => {
    const { errors, warnings } = await solve({
      ...base,
      scheme,
      domain: { x: [2, 3], t: [0, 0.1] },
      grid: { x: 20, t: 400 },
      inputs: { order: 2, initial: "x + sin(pi*x)" },
      boundary: { all: { type: "dirichlet", value: "x" } },
      exact: "x + exp(-pi^2*t)*sin(pi*x)",
    });
    expect(errors.max).toBeLessThan(1.3e-3);
    expect(warnings).toEqual([]);
  });

  // A Gaussian spreads into its convolution with a stable law, whose characteristic function is known.
  test.for([
    ["extrapolation", 0],
    ["extrapolation", 1],
    ["matrix-transfer", 0],
  ])("%s follows the stable law of index 1.5 and skewness %s", async ([scheme, skew]) => {
    const weights = skew === 0 ? {} : { leftWeight: "sqrt(2)", rightWeight: 0 };
    const { points, fields } = await solve({
      ...base,
      scheme,
      domain: { x: [-20, 20], t: [0, 1] },
      grid: { x: 400, t: 40 },
      inputs: { order: 1.5, ...weights, initial: "exp(-x^2/4)/sqrt(4*pi)" },
    });
    for (const i of [170, 190, 200, 215, 260]) {
      let law = 0;
      for (let k = 0.001; k < 7; k += 0.002)
        law += (Math.exp(-k * k - k ** 1.5) * Math.cos(k * points.x[i] + skew * k ** 1.5) * 0.002) / Math.PI;
      expectNear(fields.u[i], law, 2e-4);
    }
  });

  test("the integrator meets its tolerance on logistic growth", async () => {
    const logistic = {
      ...base,
      scheme: "method-of-lines",
      domain: { x: [0, 1], t: [0, 2] },
      grid: { x: 2, t: 1 },
      inputs: { diffusion: 0, reaction: "4*u*(1 - u)", initial: 0.1 },
    };
    for (const tolerance of [1e-5, 1e-10]) {
      const { fields } = await run(logistic, { "options.tolerance": tolerance });
      expectNear(fields.u[1], 1 / (1 + 9 * Math.exp(-8)), tolerance);
    }
  });

  test("a stiff reaction is solved by Newton's method", async () => {
    const changes = {
      "grid.t": 1,
      "inputs.diffusion": 0,
      "inputs.reaction": "-9990*u^3",
      "inputs.initial": 1000,
    };
    expectNear((await run(pulse, changes)).fields.u[25], 1, 1e-11);
  });

  test("a reaction that needs u ≥ 0 survives an order that moves", async () => {
    const changes = {
      "inputs.order": "2 - t*(x > 0.5)",
      "inputs.reaction": "u^1.5",
      "inputs.initial": "abs(x) < 0.1",
      "inputs.diffusion": 0.001,
    };
    const { fields } = await run(pulse, changes);
    expect(Math.min(...fields.u)).toBe(0);
  });
});

test("the integrator takes a reaction that needs u ≥ 0, though its stages dip below", async () => {
  const box = override(pulse, {
    "inputs.order": 2,
    "inputs.diffusion": 0.01,
    "inputs.reaction": "u^1.5",
    "inputs.initial": "abs(x) < 0.1",
  });
  const [lines, euler] = [await run(box, { scheme: "method-of-lines" }), await run(box, { "grid.t": 1000 })];
  expect(gap(lines.fields.u, euler.fields.u)).toBeLessThan(1e-4);
});

describe("warnings", () => {
  const slope = { ...pulse, scheme: "explicit-euler", domain: { x: [0, 1], t: [0, 0.1] } };

  test.for(["1.2 + 0.7*x", "1.2 + 7*x*t"])(
    "explicit Euler names the steps that would do for order %s",
    async (order) => {
      const unstable = override(slope, { "inputs.order": order, "grid.t": 22 });
      const { warnings, fields } = await solve(unstable);
      const steps = Number(/needs (\d+) steps/.exec(warnings[0])[1]);
      expect(Math.max(...fields.u)).toBeGreaterThan(1);
      expect((await run(unstable, { "grid.t": steps })).warnings).toEqual([]);
      expect((await run(unstable, { "grid.t": Math.floor(0.95 * steps) })).warnings).toHaveLength(1);
    },
  );

  test("a blow-up past the limit is blamed on the step, not on the reaction", async () => {
    expect(await refusal(slope, { "inputs.reaction": "u^3", "grid.t": 30, "grid.x": 200 })).toMatch(
      /^grid.t: .*needs \d+ steps/,
    );
  });

  test.for([
    [{ "inputs.order": 1.02 }, /^inputs.order: .*false diffusion/],
    [{ "boundary.left": { type: "dirichlet", value: 1 } }, /^boundary.left: .*singular/],
    [{ "inputs.reaction": "120*u" }, /^grid.t: .*inputs.reaction/],
  ])("%j is warned of", async ([changes, message]) => {
    expect((await run(pulse, changes)).warnings).toEqual([expect.stringMatching(message)]);
  });

  test.for([
    { "inputs.order": 1.02, scheme: "matrix-transfer" },
    { "inputs.order": 1.02, "inputs.leftWeight": 0.5, "inputs.rightWeight": 0.5 },
    { "boundary.left": { type: "dirichlet", value: 1 }, "inputs.leftWeight": 0 },
    { "boundary.all": { type: "dirichlet", value: "sin(pi*x)" } },
  ])("%j is not", async (changes) => {
    expect((await run(pulse, changes)).warnings).toEqual([]);
  });
});

test.for([
  [{ "inputs.order": 1 }, /^inputs.order: must be above 1/],
  [{ "inputs.order": "1.5 - 9*t" }, /^inputs.order: .* at t = 0.06/],
  [{ scheme: "matrix-transfer", "inputs.rightWeight": 1 }, /^inputs.rightWeight: /],
  [{ "boundary.left": { type: "neumann" } }, /^boundary.left/],
  [{ "inputs.reaction": "500*u^2 + 500" }, /^grid.t: .*does not converge/],
  [{ scheme: "method-of-lines", "inputs.reaction": "500*u^2" }, /^options.tolerance: .*t = 0.002/],
  [{ scheme: "method-of-lines", "inputs.reaction": "log(u - 2)" }, /^inputs.reaction: is not finite/],
])("%j is refused", async ([changes, message]) => {
  expect(await refusal(pulse, changes)).toMatch(message);
});

test("the jump kernel is that of the Riesz derivative, or one-sided", () => {
  const weight = (changes, offset) => {
    const { model, problem } = checkScenario(override(pulse, changes));
    return model.kernel.weight(problem, { x: 0 }, 0, offset);
  };
  expectNear(weight({}, 4), 3 / (4 * Math.sqrt(2 * Math.PI)) / 32, 1e-15);
  expect(weight({ "inputs.rightWeight": 0 }, 4)).toBe(0);
  expect(weight({ "inputs.rightWeight": 0 }, -4)).toBe(weight({}, 4));
});

test("the classical twin has ordinary diffusion, whatever the weights", async () => {
  const skewed = override(pulse, { "inputs.leftWeight": 3 });
  const inputs = { ...skewed.inputs, ...checkScenario(skewed).model.classical.inputs(skewed) };
  const [twin, heat] = [await solve({ ...skewed, inputs }), await run(pulse, { "inputs.order": 2 })];
  expect(gap(twin.fields.u, heat.fields.u)).toBeLessThan(1e-14);
});

test("a symmetric pulse stays symmetric", async () => {
  const { fields } = await run(pulse, {
    "inputs.order": "1.3 + x^2/2",
    "inputs.velocity": "x",
    "options.orderAt": "neighbour",
  });
  expect(gap(fields.u, fields.u.toReversed())).toBeLessThan(1e-13);
});

test("matrix-transfer shows the spectral Laplacian that it solves for", () => {
  const { model, problem } = checkScenario({
    version: 1,
    model: "superdiffusion",
    domain: { x: [0, 1], t: [0, 1] },
    grid: { x: 4, t: 4 },
  });
  expect(model.equation(problem, "matrix-transfer")).toContain("(-\\Delta)_{\\mathrm{spec}}");
  expect(model.equation(problem, "method-of-lines")).toContain("\\partial_{|x|}");
});
