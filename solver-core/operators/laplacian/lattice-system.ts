import { DenseLu } from "../../numerics/linear/dense.ts";
import type { LinearMap } from "../../numerics/linear/krylov.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { RepeatedSolver } from "../../numerics/linear/repeated.ts";
import { dot, maxNorm } from "../../numerics/vector.ts";
import { latticeFactorsPay } from "../../problem/laplacian-cost.ts";
import { type ExpansionChoice } from "../../problem/order-expansion.ts";
import type { Report } from "../../problem/report.ts";
import { blendedSine } from "../order/blended.ts";
import { distinctOrders, expandOrder, termsPhrase } from "../order/expansion.ts";
import { latticeBand, latticeMatrix, latticeOperator, sineEigenvalues } from "./lattice.ts";
import type { Region } from "./region.ts";

/** Writes the solution of a linear system to x. */
export type Solving = (rhs: Float64Array, x: Float64Array) => Progress;

/** L, the centred differences of varying order on a region. */
export interface LatticeLaplacian {
  readonly multiply: LinearMap;
  /** Prepares to solve (shift + diffusion·L)·x = rhs, with a number for each unknown in both. */
  system(shift: Float64Array, diffusion: Float64Array): Progress<Solving>;
}

/** `solves` is about how many systems will be solved: on a short line, many of them repay a factorisation. */
export function* latticeLaplacian(
  region: Region,
  orders: Float64Array,
  choice: ExpansionChoice,
  solves: number,
  report: Report,
): Progress<LatticeLaplacian> {
  const direct = choice.expansion === "direct";
  const expansion = direct ? distinctOrders(orders) : expandOrder(orders, latticeBand(region), choice);
  if (direct || latticeFactorsPay(region.axes.length, region.size, solves)) {
    report.note(direct ? "direct, dense matrix" : termsPhrase("dense matrix", expansion.nodes.length));
    return denseLaplacian(yield* latticeMatrix(region, expansion), region.size);
  }
  report.note(termsPhrase("FFT", expansion.nodes.length));
  const operator = yield* latticeOperator(region, expansion);
  const multiply: LinearMap = (x, out) => operator.multiply(x, out);
  return {
    multiply,
    system: (shift, diffusion) => iterativeSystem(region, orders, multiply, shift, diffusion, report),
  };
}

function denseLaplacian(matrix: Float64Array, size: number): LatticeLaplacian {
  const rowOf = (entries: Float64Array, i: number) => entries.subarray(i * size, (i + 1) * size);
  return {
    multiply(x, out) {
      for (let i = 0; i < size; i++) out[i] = dot(rowOf(matrix, i), x);
    },
    *system(shift, diffusion) {
      const entries = new Float64Array(matrix.length);
      for (let i = 0; i < size; i++) {
        for (let k = i * size; k < (i + 1) * size; k++) entries[k] = diffusion[i] * matrix[k];
        entries[i * size + i] += shift[i];
      }
      const factors = new DenseLu(size);
      yield* factors.factoring(entries);
      return function* (rhs, x) {
        x.set(rhs);
        factors.solve(x);
        yield 1;
      };
    },
  };
}

function* iterativeSystem(
  region: Region,
  orders: Float64Array,
  multiply: LinearMap,
  shift: Float64Array,
  diffusion: Float64Array,
  report: Report,
): Progress<Solving> {
  const [lowest, highest] = latticeBand(region);
  const symbolAt = (k: number) => orders.map((order, i) => shift[i] + diffusion[i] * k ** order);
  // Each equation is divided by its response to the longest wave, so that a residual stands for an error in u
  // even where the coefficients differ by many powers of ten.
  const sizes = symbolAt(lowest);
  const apply: LinearMap = (x, out) => {
    multiply(x, out);
    for (let i = 0; i < out.length; i++) out[i] = (shift[i] * x[i] + diffusion[i] * out[i]) / sizes[i];
  };
  const precondition = yield* blendedSine(region, {
    orders,
    shifts: shift.map((value, i) => value / diffusion[i]),
    weights: sizes.map((size, i) => size / diffusion[i]),
    wavenumbers: sineEigenvalues(region).map(Math.sqrt),
    band: [lowest, highest],
  });
  const matrixNorm = maxNorm(symbolAt(highest).map((value, i) => value / sizes[i]));
  const solver = new RepeatedSolver(region.size, apply, { precondition, matrixNorm });
  yield 1;
  const scaled = new Float64Array(region.size);
  return function* (rhs, x) {
    for (let i = 0; i < rhs.length; i++) scaled[i] = rhs[i] / sizes[i];
    const iterations = yield* solver.solving(scaled, x);
    report.iterations += iterations;
  };
}
