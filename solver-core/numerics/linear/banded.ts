import { invertPivot, nonFiniteMatrix } from "./checks.ts";

/**
 * Where item `index` of a ring of `count` goes in the numbering 0, count−1, 1, count−2, …, in which
 * neighbours on the ring are at most two places apart: a periodic matrix becomes a band.
 */
export function ringPosition(index: number, count: number): number {
  return 2 * index < count ? 2 * index : 2 * (count - index) - 1;
}

export interface BandOptions {
  /** Row exchanges, on by default. Without them the matrix should be diagonally dominant or definite. */
  readonly pivoting?: boolean;
  /** The position of each unknown in the band. Rows, columns and vectors keep the caller's numbering. */
  readonly ordering?: Int32Array;
}

/** LU of a matrix with `below` diagonals under the main one and `above` over it. */
export class BandedLu {
  readonly size: number;
  /** The matrix, which `factor` leaves untouched: see `index`. */
  readonly entries: Float64Array;
  private readonly below: number;
  private readonly above: number;
  private readonly pivoting: boolean;
  private readonly ordering: Int32Array;
  /** Entry (i, j) is at i·step + j + below. Row exchanges widen U by `below`. */
  private readonly step: number;
  /** The multipliers, the inverse pivots, and the rows of U over their pivots. */
  private readonly factors: Float64Array;
  private readonly exchanges: Int32Array;
  /** The last column that each row of U reaches. */
  private readonly reach: Int32Array;
  private readonly work: Float64Array;

  constructor(size: number, below: number, above: number, { pivoting = true, ordering }: BandOptions = {}) {
    this.size = size;
    this.below = below;
    this.above = above;
    this.pivoting = pivoting;
    this.ordering = ordering ?? Int32Array.from({ length: size }, (_, i) => i);
    this.step = below + above + (pivoting ? below : 0);
    this.entries = new Float64Array(size * (this.step + 1));
    this.factors = new Float64Array(this.entries.length);
    this.exchanges = new Int32Array(size);
    this.reach = new Int32Array(size);
    this.work = new Float64Array(size);
  }

  clear(): void {
    this.entries.fill(0);
  }

  /** The place of an entry in `entries`. */
  index(row: number, column: number): number {
    const i = this.ordering[row];
    const j = this.ordering[column];
    if (!(i - j <= this.below && j - i <= this.above))
      throw new RangeError(`entry (${row}, ${column}) is outside the band`);
    return i * this.step + j + this.below;
  }

  add(row: number, column: number, value: number): void {
    this.entries[this.index(row, column)] += value;
  }

  factor(): void {
    const { size, below, above, step, factors, pivoting } = this;
    factors.set(this.entries);
    let reach = 0;
    // An entry that is not finite shows in the sum of the factors.
    let total = 0;
    for (let k = 0; k < size; k++) {
      const corner = k * step + k + below;
      const rows = Math.min(below, size - 1 - k);
      let best = 0;
      if (pivoting) {
        let largest = Math.abs(factors[corner]);
        for (let r = 1; r <= rows; r++) {
          const candidate = Math.abs(factors[corner + r * step]);
          if (candidate <= largest) continue;
          largest = candidate;
          best = r;
        }
      }
      reach = Math.max(reach, Math.min(k + best + above, size - 1));
      this.exchanges[k] = k + best;
      this.reach[k] = reach;
      const end = corner + reach - k;
      if (best > 0) {
        for (let p = corner, q = corner + best * step; p <= end; p++, q++) {
          const held = factors[p];
          factors[p] = factors[q];
          factors[q] = held;
        }
      }

      const inverse = invertPivot(factors[corner]);
      factors[corner] = inverse;
      for (let p = corner + 1; p <= end; p++) total += factors[p] *= inverse;
      for (let r = 1, gap = step; r <= rows; r++, gap += step) {
        const multiplier = factors[corner + gap];
        if (multiplier === 0) continue;
        total += multiplier;
        for (let p = corner + 1; p <= end; p++) factors[p + gap] -= multiplier * factors[p];
      }
    }
    if (!Number.isFinite(total)) throw nonFiniteMatrix();
  }

  /** Replaces the right-hand side x[start], x[start + stride], … by the solution. */
  solve(x: Float64Array, start = 0, stride = 1): void {
    const { size, below, step, factors, ordering, exchanges, reach, work } = this;
    for (let i = 0; i < size; i++) work[ordering[i]] = x[start + i * stride];
    for (let k = 0; k < size; k++) {
      const corner = k * step + k + below;
      const other = exchanges[k];
      const value = work[other] * factors[corner];
      work[other] = work[k];
      work[k] = value;
      const last = Math.min(k + below, size - 1);
      for (let i = k + 1, p = corner + step; i <= last; i++, p += step) work[i] -= factors[p] * value;
    }
    for (let k = size - 1; k >= 0; k--) {
      const row = k * step + below;
      let sum = work[k];
      // The newest value comes last, so that the rest of the sum need not wait for it.
      for (let j = reach[k]; j > k; j--) sum -= factors[row + j] * work[j];
      work[k] = sum;
    }
    for (let i = 0; i < size; i++) x[start + i * stride] = work[ordering[i]];
  }
}
