/** A sparse complex L·D·Lᵀ. Complex arrays hold each real part followed by its imaginary part. */
export interface ComplexFactors {
  /** Column j of L, without its unit diagonal, is [starts[j], starts[j+1]) of `rows` and `entries`. */
  readonly starts: Int32Array;
  /** How far each column is filled so far. */
  readonly ends: Int32Array;
  /** 1/D. */
  readonly pivots: Float64Array;
  readonly x: Float64Array;
  readonly reached: Int32Array;
  /**
   * Appends row k to L. x holds that row of the matrix, and reached[first, k) the columns that it fills,
   * each before those that it updates. Afterwards x is zero but for the pivot at k.
   */
  eliminate(first: number, k: number): void;
  /** Replaces the right-hand side in x by the solution. */
  solve(): void;
}

export function plainComplexFactors(size: number, length: number): ComplexFactors {
  const [starts, ends, reached, rows] = [size + 1, size, size, length].map((n) => new Int32Array(n));
  const [pivots, x, entries] = [size, size, length].map((n) => new Float64Array(2 * n));

  /** x[target] −= entries[p]·(re + i·im) */
  function subtract(target: number, p: number, re: number, im: number): void {
    x[2 * target] -= entries[2 * p] * re - entries[2 * p + 1] * im;
    x[2 * target + 1] -= entries[2 * p] * im + entries[2 * p + 1] * re;
  }

  /** out[at] = x[j]/D[j] */
  function divide(j: number, out: Float64Array, at: number): void {
    const [re, im] = [x[2 * j], x[2 * j + 1]];
    out[2 * at] = pivots[2 * j] * re - pivots[2 * j + 1] * im;
    out[2 * at + 1] = pivots[2 * j] * im + pivots[2 * j + 1] * re;
  }

  function eliminate(first: number, k: number): void {
    for (const j of reached.subarray(first, k)) {
      divide(j, entries, ends[j]);
      rows[ends[j]++] = k;
      for (let p = starts[j]; p < ends[j]; p++) subtract(rows[p], p, x[2 * j], x[2 * j + 1]);
      x.fill(0, 2 * j, 2 * j + 2);
    }
  }

  function solve(): void {
    for (let j = 0; j < size; j++) {
      for (let p = starts[j]; p < ends[j]; p++) subtract(rows[p], p, x[2 * j], x[2 * j + 1]);
      divide(j, x, j);
    }
    for (let j = size - 1; j >= 0; j--)
      for (let p = starts[j]; p < ends[j]; p++) subtract(j, p, x[2 * rows[p]], x[2 * rows[p] + 1]);
  }

  return { starts, ends, pivots, x, reached, eliminate, solve };
}
