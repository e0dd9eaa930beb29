import { describe, expect, test } from "vitest";
import { GrunwaldKernel } from "../../kernels/grunwald.ts";
import { complete } from "../../numerics/linear/progress.ts";
import { maxNorm } from "../../numerics/vector.ts";
import { checkScenario } from "../../scenario/check.ts";
import { gap } from "../../testing/runs.ts";
import { Advection, Dispersion } from "./coefficients.ts";
import { GrunwaldLine } from "./grunwald-line.ts";
import { Predictor } from "./predictor.ts";
import { SpectralLine } from "./spectral-line.ts";

const wobble = (size, phase) => Float64Array.from({ length: size }, (_, i) => Math.sin(phase + 1.7 * i * i));

/** Σ g_l(order)·value(l) for l = 0..last. */
function plainSum(order, last, value) {
  let sum = 0;
  for (let l = 0, g = 1; l <= last; l++, g *= 1 - (order + 1) / l) sum += g * value(l);
  return sum;
}

const SIZES = [
  [1, 1],
  [7, 2],
  [8, 9],
  [21, 5],
  [3, 70],
  [97, 1],
];

const PLANS = [{}, { steady: true }, { uniform: true }];

test.for(SIZES.flatMap((size) => PLANS.map((plan) => [...size, plan])))(
  "the kernel gives the plain sums on %s by %s inner nodes with %j",
  ([columns, rows, plan]) => {
    const kernel = new GrunwaldKernel(
      ["left", "right", "bottom"].map((origin) => ({ origin, ...plan })),
      columns,
      rows,
    );
    kernel.rows.forEach((row, j) => row.set(wobble(columns + 2, j)));
    const expected = new Float64Array(columns * rows);
    for (const [k, { origin, order, ahead, here }] of kernel.terms.entries()) {
      order.set(wobble(order.length, k).map((value, i) => (i < 10 ? Number(value > 0) : Math.abs(value))));
      ahead.set(wobble(order.length, k + 3));
      here.set(wobble(order.length, k + 6));
      if (plan.uniform) for (const values of [order, ahead, here]) values.fill(values.at(-1));
      for (let n = 0; n < order.length; n++) {
        const [i, j] = [1 + (n % columns), 1 + Math.floor(n / columns)];
        const [distance, behind] = {
          left: [i, (l) => kernel.rows[j][i - l]],
          right: [columns + 1 - i, (l) => kernel.rows[j][i + l]],
          bottom: [j, (l) => kernel.rows[j - l][i]],
        }[origin];
        expected[n] += ahead[n] * plainSum(order[n], distance + 1, (l) => behind(l - 1));
        expected[n] += here[n] * plainSum(order[n], distance, behind);
      }
    }
    kernel.sum();
    expect(gap(kernel.sum(), expected)).toBeLessThan(1e-13);
  },
);

function line(intervals, inputs) {
  const { problem } = checkScenario({
    version: 1,
    model: "space-time-diffusion",
    domain: { x: [1, 3], t: [0, 1] },
    grid: { x: intervals, t: 1 },
    inputs: { diffusion: "x", velocity: "3*(x - 2)", advectionShare: 0.8, ...inputs },
  });
  const [axis] = problem.axes;
  const { spaceOrder, velocity, advectionOrder, advectionShare } = problem.inputs;
  const dispersion = { ...problem.inputs, order: spaceOrder };
  const advection = () => new Advection(axis, { velocity, order: advectionOrder, share: advectionShare });
  return {
    grunwald: (long) =>
      new GrunwaldLine(axis, [new Dispersion(axis, dispersion, "neighbour"), advection()], long),
    spectral: (long) => new SpectralLine(axis, dispersion, advection(), long),
  };
}

function product(operator, u, left = 0, right = 0) {
  const out = new Float64Array(u.length);
  operator.apply(u, left, right, out);
  return out;
}

/** The share of u that the operator's factors miss when they undo its product. */
function factorError(operator, u) {
  const factors = operator.factors();
  const diagonal = u.map((_, i) => 1 + (i % 3));
  operator.update(0.5);
  complete(factors.factoring(diagonal));
  const x = product(operator, u).map((value, i) => diagonal[i] * u[i] - value);
  factors.solve(x);
  return gap(x, u) / maxNorm(u);
}

describe.for([
  { spaceOrder: 1.6 },
  { spaceOrder: 2, advectionOrder: 0.4 },
  { spaceOrder: "min(2, 1.05 + t*(x - 1))", advectionOrder: "0.1 + 0.3*x*t" },
  { spaceOrder: "if(x < 2, 1.3, 1.9)", rightWeight: 0 },
  { spaceOrder: 1.5, leftWeight: 0 },
])("with %j", (inputs) => {
  test.for([2, 3, 150])("FFT gives the direct sums on %s intervals", (intervals) => {
    const [direct, fast] = [false, true].map(line(intervals, inputs).grunwald);
    const u = wobble(intervals - 1, 1);
    for (const t of [0.2, 1]) {
      direct.update(t);
      fast.update(t);
      const expected = product(direct, u, 2, -1);
      expect(gap(product(fast, u, 2, -1), expected)).toBeLessThan(1e-11 * maxNorm(expected));
    }
  });

  test.for([2, 3, 60, 150])("factors undo the product on %s intervals", (intervals) => {
    const { grunwald, spectral } = line(intervals, inputs);
    const u = wobble(intervals - 1, 1).map((value) => value + 2);
    expect(factorError(grunwald(false), u)).toBeLessThan(1e-9);
    expect(factorError(spectral(false), u)).toBeLessThan(1e-9);
    expect(factorError(grunwald(true), u)).toBeLessThan(1e-9);
  });
});

test("the sweeps keep seven digits on a very fine grid", () => {
  const u = Float64Array.from({ length: 19_999 }, (_, i) => Math.sin(i / 6000));
  expect(factorError(line(20_000, { spaceOrder: 1.8, rightWeight: 0.1 }).grunwald(true), u)).toBeLessThan(
    1e-7,
  );
});

test("the predictor continues a cubic, and ignores noise", () => {
  const predict = (level) => {
    const predictor = new Predictor(1);
    const u = new Float64Array(1);
    for (let n = 0; n < 12; n++) predictor.advance(u.fill(level(n)));
    return u[0];
  };
  expect(predict((n) => n ** 3)).toBe(12 ** 3);
  expect(predict((n) => (-1) ** n)).toBe(-1);
});
