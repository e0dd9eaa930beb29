import type { Progress } from "../../numerics/linear/progress.ts";
import { maxNorm, pieces, scale } from "../../numerics/vector.ts";

/** One operator along x, at one place, times an operator in time. */
export interface Product {
  /** The weight of each X_k. */
  readonly alongX: Float64Array;
  /** Row-major: by time node j, the weight of each T_l. */
  readonly inTime: Float64Array;
  /** Set where `alongX` is a value or a derivative at the place itself. */
  readonly local: boolean;
}

/** A collocation node along x, or an end that has a condition. */
export interface Station {
  /** On [0, 1]. */
  readonly place: number;
  /** Each X_k there. */
  readonly values: Float64Array;
  /** Its equation j is Σ_products Σ_kl alongX[k]·inTime[j, l]·C_kl. */
  readonly products: readonly Product[];
}

/**
 * Equations for the coefficients C_kl of X_k(x)·T_l(t). There is one station for each X_k, in rising order, and
 * the time index runs fastest in both equations and unknowns.
 */
export interface ProductSystem {
  readonly stations: readonly Station[];
  /** The number of time nodes, and of T_l. */
  readonly timeCount: number;
}

/** Adds the system to a row-major matrix. */
export function* expanding({ stations, timeCount }: ProductSystem, matrix: Float64Array): Progress {
  const rows = pieces(matrix, stations.length * timeCount);
  for (const [i, { products }] of stations.entries()) {
    for (const product of products) {
      for (let j = 0; j < timeCount; j++) addRow(product, j * timeCount, timeCount, rows[i * timeCount + j]);
    }
    yield i / stations.length;
  }
}

function addRow({ alongX, inTime }: Product, first: number, count: number, row: Float64Array): void {
  for (let k = 0, to = 0; k < alongX.length; k++) {
    for (let l = 0; l < count; l++) row[to++] += alongX[k] * inTime[first + l];
  }
}

/** Scales each equation, with its right-hand side, to have a largest entry of about 1. */
export function equilibrate({ stations, timeCount }: ProductSystem, rhs: Float64Array): void {
  stations.forEach(({ products }, i) => {
    const sizes = products.map(({ alongX }) => maxNorm(alongX));
    const rows = products.map(({ inTime }) => pieces(inTime, timeCount));
    for (let j = 0; j < timeCount; j++) {
      let largest = 0;
      for (let m = 0; m < rows.length; m++) largest = Math.max(largest, sizes[m] * maxNorm(rows[m][j]));
      if (largest === 0) continue;
      for (const each of rows) scale(1 / largest, each[j]);
      rhs[i * timeCount + j] /= largest;
    }
  });
}
