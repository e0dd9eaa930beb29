import { invertPivot, requireFinite } from "./checks.ts";

/**
 * Least squares by Householder reflections, for rows ≥ columns. The residual is small however badly the
 * matrix is conditioned, so only an exactly dependent column is refused.
 */
export class HouseholderQr {
  private readonly rows: number;
  private readonly columns: number;
  /** By columns: R above the diagonal, and below it each reflector v, whose leading 1 is left out. */
  private readonly factors: Float64Array;
  /** Reflection j is I − weights[j]·v·vᵀ. */
  private readonly weights: Float64Array;
  private readonly inverseDiagonal: Float64Array;
  private readonly work: Float64Array;

  /** `matrix` is row-major, and is not changed. */
  constructor(matrix: Float64Array, rows: number, columns: number) {
    if (rows < columns) throw new RangeError("least squares needs at least as many rows as columns");
    this.rows = rows;
    this.columns = columns;
    this.factors = new Float64Array(rows * columns);
    this.weights = new Float64Array(columns);
    this.inverseDiagonal = new Float64Array(columns);
    this.work = new Float64Array(rows);
    this.factor(matrix);
  }

  /** Takes another matrix of the same shape. */
  factor(matrix: Float64Array): void {
    const { rows, columns, factors } = this;
    for (let i = 0; i < rows; i++)
      for (let j = 0; j < columns; j++) factors[j * rows + i] = matrix[i * columns + j];
    requireFinite(factors);

    for (let j = 0; j < columns; j++) {
      const first = j * rows + j;
      const end = (j + 1) * rows;
      const lead = factors[first];
      const diagonal = (lead < 0 ? 1 : -1) * safeNorm(factors, first, end);
      this.inverseDiagonal[j] = invertPivot(diagonal);
      this.weights[j] = (diagonal - lead) / diagonal;
      for (let i = first + 1; i < end; i++) factors[i] /= lead - diagonal;
      for (let k = j + 1; k < columns; k++) this.reflect(j, factors, k * rows);
    }
  }

  /** The `out` (one entry a column) that minimises |matrix·out − rhs|. */
  solve(rhs: Float64Array, out: Float64Array): void {
    const { rows, columns, factors, work } = this;
    for (let i = 0; i < rows; i++) work[i] = rhs[i];
    for (let j = 0; j < columns; j++) this.reflect(j, work, 0);
    for (let j = columns - 1; j >= 0; j--) {
      const value = work[j] * this.inverseDiagonal[j];
      out[j] = value;
      for (let i = 0; i < j; i++) work[i] -= value * factors[j * rows + i];
    }
  }

  private reflect(j: number, x: Float64Array, start: number): void {
    const { rows, factors } = this;
    const column = j * rows;
    let sum = x[start + j];
    for (let i = j + 1; i < rows; i++) sum += factors[column + i] * x[start + i];
    sum *= this.weights[j];
    x[start + j] -= sum;
    for (let i = j + 1; i < rows; i++) x[start + i] -= sum * factors[column + i];
  }
}

/** The 2-norm of x[from, to), scaled so that the squares neither overflow nor underflow. */
function safeNorm(x: Float64Array, from: number, to: number): number {
  let largest = 0;
  for (let i = from; i < to; i++) largest = Math.max(largest, Math.abs(x[i]));
  if (largest === 0) return 0;
  let sum = 0;
  for (let i = from; i < to; i++) sum += (x[i] / largest) * (x[i] / largest);
  return largest * Math.sqrt(sum);
}
