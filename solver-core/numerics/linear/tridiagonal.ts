import { BandedLu, ringPosition } from "./banded.ts";

/** Elimination without pivoting is kept while no update exceeds this multiple of its row's size. */
const MOST_GROWTH = 8;
/** Far below rounding, yet above the subnormal numbers, on which processors are very slow. */
const NEGLIGIBLE = 1e-150;

/**
 * Row i is lower[i]·x[i−1] + diagonal[i]·x[i] + upper[i]·x[i+1]. The indices wrap when cyclic; otherwise
 * lower[0] and upper[size−1] are ignored. Fill the bands, `factor`, then `solve` any number of times.
 *
 * Elimination runs from both ends towards the middle row, which gives the processor two independent
 * chains. A cyclic matrix is the same on all rows but the last, with a border. When a pivot is small, a
 * band LU with row exchanges takes over.
 */
export class Tridiagonal {
  readonly size: number;
  readonly lower: Float64Array;
  readonly diagonal: Float64Array;
  readonly upper: Float64Array;
  private readonly cyclic: boolean;
  /** The rows that are eliminated from both ends: all but the border. */
  private readonly inner: number;
  private readonly inversePivot: Float64Array;
  /** Each row's entries on the side of its own end and on the side of the middle, over its pivot. */
  private readonly outward: Float64Array;
  private readonly inward: Float64Array;
  /** The inner rows' solution for the last column. */
  private readonly spike: Float64Array;
  private pivoted: BandedLu | undefined;
  private needsPivoting = false;

  constructor(size: number, cyclic = false) {
    this.size = size;
    this.cyclic = cyclic;
    this.inner = cyclic ? size - 1 : size;
    this.lower = new Float64Array(size);
    this.diagonal = new Float64Array(size);
    this.upper = new Float64Array(size);
    this.inversePivot = new Float64Array(size);
    this.outward = new Float64Array(size);
    this.inward = new Float64Array(size);
    this.spike = new Float64Array(cyclic ? size : 0);
  }

  /** Leaves the three bands untouched. */
  factor(): void {
    this.needsPivoting = !(this.inner >= 3 && this.eliminate() && (!this.cyclic || this.eliminateBorder()));
    if (this.needsPivoting) this.factorWithPivoting();
  }

  /** Replaces the right-hand side by the solution. */
  solve(x: Float64Array): void {
    this.solveLine(x, 0, 1);
  }

  /**
   * Solves every line along one axis of an array, in place. `stride` is the distance between neighbours
   * on that axis: 1 for the contiguous axis, else the product of the lengths of the faster axes.
   */
  solveLines(x: Float64Array, stride: number): void {
    const { size } = this;
    if (stride === 1) {
      for (let start = 0; start < x.length; start += size) this.solveLine(x, start, 1);
      return;
    }
    for (let start = 0; start < x.length; start += size * stride) {
      if (!this.needsPivoting) this.solveSideBySide(x, start, stride);
      else for (let line = 0; line < stride; line++) this.solveLine(x, start + line, stride);
    }
  }

  /** out = matrix·x, for distinct arrays. */
  multiply(x: Float64Array, out: Float64Array): void {
    const { lower, diagonal, upper, cyclic } = this;
    const last = this.size - 1;
    let before = cyclic ? lower[0] * x[last] : 0;
    for (let i = 0; i < last; i++) {
      out[i] = before + diagonal[i] * x[i] + upper[i] * x[i + 1];
      before = lower[i + 1] * x[i];
    }
    if (last >= 0) out[last] = before + diagonal[last] * x[last] + (cyclic ? upper[last] * x[0] : 0);
  }

  /** Whether it was stable. The comparisons are written so that NaN fails them. */
  private eliminate(): boolean {
    const { lower, diagonal, upper, inversePivot, outward, inward } = this;
    const last = this.inner - 1;
    const middle = this.inner >> 1;
    let top = (inversePivot[0] = 1 / diagonal[0]);
    let bottom = (inversePivot[last] = 1 / diagonal[last]);
    let above = (inward[0] = upper[0] * top);
    let below = (inward[last] = lower[last] * bottom);
    let total = diagonal[0] + diagonal[last];

    for (let i = 1, j = last - 1; i < middle; i++, j--) {
      const left = lower[i];
      const update = left * above;
      const centre = diagonal[i];
      if (!(Math.abs(update) < MOST_GROWTH * (Math.abs(centre) + Math.abs(left)))) return false;
      top = 1 / (centre - update);
      above = upper[i] * top;
      inversePivot[i] = top;
      outward[i] = left * top;
      inward[i] = above;
      total += centre;
      if (j === middle) break;

      const right = upper[j];
      const updateBelow = right * below;
      const centreBelow = diagonal[j];
      if (!(Math.abs(updateBelow) < MOST_GROWTH * (Math.abs(centreBelow) + Math.abs(right)))) return false;
      bottom = 1 / (centreBelow - updateBelow);
      below = lower[j] * bottom;
      inversePivot[j] = bottom;
      outward[j] = right * bottom;
      inward[j] = below;
      total += centreBelow;
    }

    const sides = Math.abs(lower[middle]) + Math.abs(upper[middle]);
    const stable = this.setJoiningPivot(middle, lower[middle] * above, upper[middle] * below, sides);
    return stable && Number.isFinite(total);
  }

  private eliminateBorder(): boolean {
    const { lower, upper, spike, inner } = this;
    spike.fill(0);
    spike[0] = lower[0];
    spike[inner - 1] = upper[inner - 1];
    this.solveInner(spike, 0);
    for (let i = 0; i < inner; i++) {
      const size = Math.abs(spike[i]);
      if (!(size <= MOST_GROWTH)) return false;
      if (size < NEGLIGIBLE) spike[i] = 0;
    }
    const sides = Math.abs(lower[inner]) + Math.abs(upper[inner]);
    return this.setJoiningPivot(inner, lower[inner] * spike[inner - 1], upper[inner] * spike[0], sides);
  }

  /** For a row whose two neighbours are both eliminated. */
  private setJoiningPivot(row: number, fromAbove: number, fromBelow: number, sides: number): boolean {
    const inverse = 1 / (this.diagonal[row] - fromAbove - fromBelow);
    this.inversePivot[row] = inverse;
    this.outward[row] = this.lower[row] * inverse;
    this.inward[row] = this.upper[row] * inverse;
    const limit = MOST_GROWTH * (Math.abs(this.diagonal[row]) + sides);
    return Math.abs(fromAbove) + Math.abs(fromBelow) < limit && Number.isFinite(inverse) && inverse !== 0;
  }

  private factorWithPivoting(): void {
    const { size, cyclic } = this;
    const reach = cyclic ? 2 : 1;
    this.pivoted ??= new BandedLu(size, reach, reach, {
      ordering: cyclic ? Int32Array.from({ length: size }, (_, i) => ringPosition(i, size)) : undefined,
    });
    const band = this.pivoted;
    band.clear();
    for (let i = 0; i < size; i++) {
      band.add(i, i, this.diagonal[i]);
      if (cyclic || i > 0) band.add(i, (i + size - 1) % size, this.lower[i]);
      if (cyclic || i < size - 1) band.add(i, (i + 1) % size, this.upper[i]);
    }
    band.factor();
  }

  private solveLine(x: Float64Array, start: number, stride: number): void {
    if (this.needsPivoting) return this.pivoted?.solve(x, start, stride);
    this.solveInner(x, start);
    if (!this.cyclic) return;
    const { inner, spike } = this;
    const end = start + inner;
    const border =
      x[end] * this.inversePivot[inner] - this.outward[inner] * x[end - 1] - this.inward[inner] * x[start];
    x[end] = border;
    for (let i = 0; i < inner; i++) x[start + i] -= border * spike[i];
  }

  private solveInner(x: Float64Array, start: number): void {
    const { inversePivot, outward, inward } = this;
    const last = this.inner - 1;
    const middle = this.inner >> 1;
    // With an even count the top half has one more row than the bottom half.
    const pairs = last - middle;
    let above = 0;
    let below = 0;
    for (let i = 0, j = last; i < pairs; i++, j--) {
      x[start + i] = above = x[start + i] * inversePivot[i] - outward[i] * above;
      x[start + j] = below = x[start + j] * inversePivot[j] - outward[j] * below;
    }
    if (pairs < middle) above = x[start + pairs] * inversePivot[pairs] - outward[pairs] * above;
    const centre =
      x[start + middle] * inversePivot[middle] - outward[middle] * above - inward[middle] * below;
    x[start + middle] = below = centre;
    if (pairs < middle) x[start + pairs] = above -= inward[pairs] * centre;
    else above = centre;
    for (let i = pairs - 1, j = middle + 1; i >= 0; i--, j++) {
      x[start + i] = above = x[start + i] - inward[i] * above;
      x[start + j] = below = x[start + j] - inward[j] * below;
    }
  }

  /** The sweeps of `solveLine` on `width` interleaved lines, a whole row of them at a time. */
  private solveSideBySide(x: Float64Array, start: number, width: number): void {
    const { inner, inward } = this;
    const middle = inner >> 1;
    const sweep = (row: number, neighbour: number) =>
      combine(x, start, width, row, this.inversePivot[row], neighbour, this.outward[row]);

    for (let i = 0; i <= middle; i++) sweep(i, Math.max(i - 1, 0));
    for (let j = inner - 1; j > middle; j--) sweep(j, Math.min(j + 1, inner - 1));
    for (let i = middle; i >= 0; i--) combine(x, start, width, i, 1, i + 1, inward[i]);
    for (let j = middle + 1; j < inner; j++) combine(x, start, width, j, 1, j - 1, inward[j]);
    if (!this.cyclic) return;
    sweep(inner, inner - 1);
    combine(x, start, width, inner, 1, 0, inward[inner]);
    for (let i = 0; i < inner; i++) combine(x, start, width, i, 1, inner, this.spike[i]);
  }
}

/** Row `row` of the block becomes scale·itself − weight·(row `other`). */
function combine(
  x: Float64Array,
  start: number,
  width: number,
  row: number,
  scale: number,
  other: number,
  weight: number,
): void {
  const first = start + row * width;
  const gap = (other - row) * width;
  for (let k = first; k < first + width; k++) x[k] = scale * x[k] - weight * x[k + gap];
}
