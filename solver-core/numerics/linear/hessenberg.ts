import { DenseKernel, type DenseRoutines } from "../../kernels/dense.ts";
import { invertPivot, nonFiniteMatrix } from "./checks.ts";

/**
 * LU with row exchanges, in O(size²), of matrices that are triangular but for one more diagonal: a
 * "lower" one is zero above its first superdiagonal. One object holds `count` of them, such as one for
 * each line of a grid. A lower matrix is kept with its rows and columns reversed, which makes it upper.
 */
export class HessenbergLu {
  readonly size: number;
  private readonly reversed: boolean;
  /** The rows of each U, from the diagonal on, with the pivot inverted. */
  private readonly triangles: Float64Array;
  private readonly multipliers: Float64Array;
  private readonly exchanged: Uint8Array;
  private readonly work: Float64Array;
  private readonly routines: DenseRoutines;

  constructor(size: number, shape: "lower" | "upper", count = 1) {
    const kernel = new DenseKernel({ triangles: (count * size * (size + 1)) / 2, work: size });
    this.size = size;
    this.reversed = shape === "lower";
    this.triangles = kernel.arrays.triangles;
    this.work = kernel.arrays.work;
    this.routines = kernel.routines;
    this.multipliers = new Float64Array(count * size);
    this.exchanged = new Uint8Array(count * size);
  }

  /** `matrix` is a full row-major square. It is not changed, and its zero part is not read. */
  factor(matrix: Float64Array, which = 0): void {
    const { size, triangles, routines, work: row } = this;
    const step = this.reversed ? -1 : 1;
    const origin = this.reversed ? size * size - 1 : 0;
    let top = (which * size * (size + 1)) / 2;
    // An entry that is not finite shows in the sum.
    let total = 0;
    for (let j = 0; j < size; j++) total += row[j] = matrix[origin + step * j];
    for (let k = 0; k < size - 1; k++) {
      // `row` is what is left of the rows so far. It or the next row of the matrix becomes row k of U.
      const length = size - k;
      const next = origin + step * ((k + 1) * size + k);
      for (let j = 0; j < length; j++) total += triangles[top + j] = matrix[next + step * j];
      const [pivotRow, rest] = [triangles.byteOffset + 8 * top, row.byteOffset + 8 * k];
      const exchange = Math.abs(triangles[top]) > Math.abs(row[k]);
      if (!exchange) routines.swap(pivotRow, rest, 8, length);
      const multiplier = row[k] * (triangles[top] = invertPivot(triangles[top]));
      routines.addScaled(rest + 8, -multiplier, pivotRow + 8, length - 1);
      this.multipliers[which * size + k] = multiplier;
      this.exchanged[which * size + k] = Number(exchange);
      top += length;
    }
    if (!Number.isFinite(total)) throw nonFiniteMatrix();
    if (size > 0) triangles[top] = invertPivot(row[size - 1]);
  }

  /** Replaces the right-hand side x[start], x[start + stride], … by the solution. */
  solve(x: Float64Array, which = 0, start = 0, stride = 1): void {
    const { size, triangles, multipliers, exchanged, routines, work } = this;
    const step = this.reversed ? -stride : stride;
    const origin = this.reversed ? start + (size - 1) * stride : start;
    let rest = x[origin];
    for (let k = 0; k < size - 1; k++) {
      const next = x[origin + (k + 1) * step];
      const exchange = exchanged[which * size + k];
      work[k] = exchange ? next : rest;
      rest = (exchange ? rest : next) - multipliers[which * size + k] * work[k];
    }
    work[size - 1] = rest;
    const rows = triangles.byteOffset + 8;
    const known = work.byteOffset + 8;
    let top = ((which + 1) * size * (size + 1)) / 2;
    for (let k = size - 1; k >= 0; k--) {
      top -= size - k;
      const sum = routines.dot(rows + 8 * top, known + 8 * k, size - k - 1);
      x[origin + k * step] = work[k] = (work[k] - sum) * triangles[top];
    }
  }
}
