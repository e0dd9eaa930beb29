import { type BandFactors, plainBand } from "../../kernels/band-plain.ts";
import { bandKernel } from "../../kernels/band.ts";
import { invertPivot } from "./checks.ts";

/** With fewer entries than this, a kernel's own memory is not worth setting up. */
const KERNEL_ENTRIES = 600;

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
  private readonly ordering: Int32Array;
  /** Entry (i, j) is at i·step + j + below. Row exchanges widen U by `below`. */
  private readonly step: number;
  private readonly band: BandFactors;

  constructor(size: number, below: number, above: number, { pivoting = true, ordering }: BandOptions = {}) {
    this.size = size;
    this.below = below;
    this.above = above;
    this.ordering = ordering ?? Int32Array.from({ length: size }, (_, i) => i);
    this.step = below + above + (pivoting ? below : 0);
    this.entries = new Float64Array(size * (this.step + 1));
    const shape = { size, below, above, step: this.step, pivoting };
    this.band = this.entries.length < KERNEL_ENTRIES ? plainBand(shape) : bandKernel(shape);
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
    this.band.factors.set(this.entries);
    // This throws the right error for the pivot that failed, if one did.
    invertPivot(this.band.factor());
  }

  /** Replaces the right-hand side x[start], x[start + stride], … by the solution. */
  solve(x: Float64Array, start = 0, stride = 1): void {
    const { size, ordering } = this;
    const work = this.band.x;
    for (let i = 0; i < size; i++) work[ordering[i]] = x[start + i * stride];
    this.band.solve();
    for (let i = 0; i < size; i++) x[start + i * stride] = work[ordering[i]];
  }
}
