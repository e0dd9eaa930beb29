import { TridiagonalKernel } from "../../kernels/tridiagonal.ts";
import { BandedLu, ringPosition } from "./banded.ts";

/**
 * Row i is lower[i]·x[i−1] + diagonal[i]·x[i] + upper[i]·x[i+1]. The indices wrap when cyclic; otherwise
 * lower[0] and upper[size−1] are ignored. Fill the bands, `factor`, then `solve` any number of times.
 *
 * It eliminates from both ends at once. When a pivot is small, a band LU with row exchanges takes over.
 */
export class Tridiagonal {
  readonly size: number;
  readonly lower: Float64Array;
  readonly diagonal: Float64Array;
  readonly upper: Float64Array;
  private readonly cyclic: boolean;
  private readonly bands: Float64Array;
  private readonly kernel: TridiagonalKernel;
  private pivoted: BandedLu | undefined;
  private needsPivoting = false;

  constructor(size: number, cyclic = false) {
    this.size = size;
    this.cyclic = cyclic;
    this.bands = new Float64Array(3 * size);
    this.lower = this.bands.subarray(0, size);
    this.diagonal = this.bands.subarray(size, 2 * size);
    this.upper = this.bands.subarray(2 * size);
    this.kernel = new TridiagonalKernel(size, cyclic);
  }

  /** Leaves the three bands untouched. */
  factor(): void {
    this.needsPivoting = this.size < (this.cyclic ? 4 : 3) || !this.kernel.factor(this.bands);
    if (this.needsPivoting) this.factorWithPivoting();
  }

  /** Replaces the right-hand side, the first `size` entries of x, by the solution. */
  solve(x: Float64Array): void {
    this.solveLines(x.length > this.size ? x.subarray(0, this.size) : x, 1);
  }

  /**
   * Solves every line along one axis of an array, in place. `stride` is the distance between neighbours
   * on that axis: 1 for the contiguous axis, else the product of the lengths of the faster axes.
   */
  solveLines(x: Float64Array, stride: number): void {
    const block = this.size * stride;
    if (x.length === 0) return;
    if (x.length % block !== 0) throw new RangeError("the array does not hold a whole number of lines");
    if (!this.needsPivoting) return this.kernel.solve(x, stride);
    for (let start = 0; start < x.length; start += block)
      for (let line = 0; line < stride; line++) this.pivoted?.solve(x, start + line, stride);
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
}
