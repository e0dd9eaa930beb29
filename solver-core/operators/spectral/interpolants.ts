import { ChebyshevBasis } from "../../numerics/chebyshev-basis.ts";
import { DenseLu } from "../../numerics/linear/dense.ts";
import { legendreValues } from "../../numerics/quadrature/legendre.ts";
import { dot } from "../../numerics/vector.ts";
import type { Family } from "./integrated-legendre.ts";
import { LegendreIntegrals } from "./legendre-integrals.ts";

/** The polynomials that match some functions at the Chebyshev points, with two derivatives each. */
export class Interpolants implements Family {
  readonly size: number;
  /** Legendre coefficients, by function and then by derivative in s = z/length. */
  private readonly series: readonly Float64Array[][];
  private readonly length: number;
  private readonly integrals = new LegendreIntegrals();
  private readonly work: Float64Array;

  constructor(length: number, degree: number, functions: readonly ((z: number) => number)[]) {
    const count = degree + 1;
    const points = new ChebyshevBasis(count, -1, 1).nodes;
    const lu = new DenseLu(count);
    lu.factor(legendreMatrix(points));
    this.series = functions.map((value) => {
      const coefficients = points.map((y) => value((length * (y + 1)) / 2));
      lu.solve(coefficients);
      const slope = differentiate(coefficients);
      return [coefficients, slope, differentiate(slope)];
    });
    this.size = functions.length;
    this.length = length;
    this.work = new Float64Array(count);
  }

  at(order: number, derivative: number, z: number, out: Float64Array): void {
    const { length, work } = this;
    this.integrals.at(order, z / length, work);
    this.series.forEach((each, k) => (out[k] = length ** (order - derivative) * dot(each[derivative], work)));
  }
}

/** The square matrix of P_k(y_i), one row a point. */
function legendreMatrix(points: Float64Array): Float64Array {
  const count = points.length;
  const matrix = new Float64Array(count * count);
  points.forEach((y, i) => legendreValues(y, matrix.subarray(i * count, (i + 1) * count)));
  return matrix;
}

/** dP_k/ds = 2·Σ (2i + 1)·P_i over i = k − 1, k − 3, … */
function differentiate(coefficients: Float64Array): Float64Array {
  const sums = new Float64Array(coefficients.length + 1);
  for (let i = coefficients.length - 2; i >= 0; i--) sums[i] = coefficients[i + 1] + sums[i + 2];
  return coefficients.map((_, i) => 2 * (2 * i + 1) * sums[i]);
}
