import { describe, expect, it } from "vitest";
import { gamma } from "../../numerics/special/gamma.ts";
import { GRUNWALD_KERNEL, SHIFTED_KERNEL } from "./grunwald.ts";
import { inverseGamma } from "../../kernels/common/inverse-gamma.ts";
import { meanDecay } from "./mean-decay.ts";
import { POWER_KERNEL } from "./power-kernel.ts";
import { modeRates } from "./rates.ts";
import { weightTable } from "./weight-table.ts";

const ORDERS = [0, 1e-9, 1 - 1e-9, 1, ...Array.from({ length: 30 }, (_, i) => ((i + 1) * 0.618034) % 1)];

/** Cubic interpolation in the fine table, in Lagrange's own form. */
function fineWeights(table, order) {
  const { intervals, rows } = table.fine();
  const k = Math.floor(order * intervals);
  const nodes = [k - 1, k, k + 1, k + 2];
  const basis = nodes.map((i) =>
    nodes.reduce((c, l) => (l === i ? c : (c * (order * intervals - l)) / (i - l)), 1),
  );
  return Float64Array.from({ length: table.width }, (_, j) =>
    nodes.reduce((sum, i, at) => sum + basis[at] * rows[(i + 1) * table.width + j], 0),
  );
}

function coarseWeights(table, order) {
  const weights = new Float64Array(table.width);
  table.addWeights(order, 1, table.width, weights);
  return weights;
}

/** The largest relative error over lags and orders, in units of the tolerance. */
function kernelError(kernel, span, tolerance, weightsAt) {
  const rates = modeRates(span, tolerance);
  const table = weightTable(kernel, rates);
  const count = 10 * rates.values.length;
  const weights = ORDERS.map((order) => weightsAt(table, order));
  let worst = 0;
  for (let i = 0; i <= count; i++) {
    // A Grünwald sum has whole lags only.
    const lag = kernel === POWER_KERNEL ? span ** (i / count) : Math.round(span ** (i / count));
    const modes = rates.values.map((rate) => Math.exp(-rate * lag));
    ORDERS.forEach((order, row) => {
      const sum = modes.reduce((total, mode, j) => total + weights[row][j] * mode, 0);
      worst = Math.max(worst, Math.abs(sum / kernel.value(lag, order) - 1));
    });
  }
  return worst / tolerance;
}

describe("the rates", () => {
  it.each([
    [1e3, 1e-6, 18],
    [1e3, 1e-8, 23],
    [1e3, 1e-10, 28],
    [1e6, 1e-6, 31],
    [1e6, 1e-8, 39],
    [1e6, 1e-10, 47],
    [1e9 / 7, 1e-6, 41],
    [1e9 / 7, 1e-10, 61],
    [1e18 / 7, 1e-6, 80],
    [1e18 / 7, 1e-10, 120],
    [1e48, 1e-8, 267],
  ])("cover lags up to %d at the tolerance %d with %d modes", (span, tolerance, count) => {
    const { values, range } = modeRates(span, tolerance);
    expect(values.length).toBe(count);
    expect(values[0]).toBe(0);
    expect(range).toBeGreaterThanOrEqual(span);
  });
});

describe.each([POWER_KERNEL, GRUNWALD_KERNEL, SHIFTED_KERNEL])("the $name kernel", (kernel) => {
  it.each([1e-4, 1e-6, 1e-8, 1e-10])("is fitted within %s at every lag and order", (tolerance) => {
    for (const span of [2, 100, 1e3, 1e6])
      for (const weightsAt of [coarseWeights, fineWeights])
        expect(kernelError(kernel, span, tolerance, weightsAt), `${weightsAt.name}, ${span}`).toBeLessThan(1);
  });
});

it("fits the lags of 1000 steps at grading 8", () => {
  for (const weightsAt of [coarseWeights, fineWeights])
    expect(kernelError(POWER_KERNEL, 1e24 / 255, 1e-8, weightsAt)).toBeLessThan(1);
});

it("keeps recent tables and lets old ones go", () => {
  const table = (tolerance) => weightTable(POWER_KERNEL, modeRates(1e3, tolerance));
  const [used, unused] = [table(2e-7), table(3e-7)];
  for (let i = 1; i <= 40; i++) {
    table(i * 1e-6);
    expect(table(2e-7)).toBe(used);
  }
  expect(table(3e-7)).not.toBe(unused);
});

it("has the Grünwald kernel to rounding at long lags", () => {
  let product = gamma(0.3);
  for (let lag = 1; lag <= 1e5; lag++) {
    product *= 1 - 0.7 / lag;
    if (lag < 40 || lag === 1e5) expect(GRUNWALD_KERNEL.value(lag, 0.7) / product).toBeCloseTo(1, 12);
  }
});

it("has 1/Γ(2−a) and the mean decay to rounding", () => {
  for (const order of ORDERS) expect(inverseGamma(order) * gamma(2 - order)).toBeCloseTo(1, 14);
  for (const z of [1e-12, 1e-3, 0.0299, 0.0301, 5]) expect(meanDecay(z)).toBeCloseTo(-Math.expm1(-z) / z, 15);
  expect([inverseGamma(0), inverseGamma(1), meanDecay(0)]).toEqual([1, 1, 1]);
});
