import { ENTRY, FftKernel } from "../../kernels/fft.ts";
import type { Progress } from "../linear/progress.ts";
import { checkShape, Lines } from "./lines.ts";
import { parts } from "./real-fft.ts";

/** Sums are direct inside blocks of this many steps. */
const BLOCK = 32;

export interface OnlineConvolutionOptions {
  /** The most increments that will be recorded. */
  readonly steps: number;
  readonly points: number;
  readonly terms?: number;
  /** g_term(lag), for lags from 1 to `steps` − 1. */
  readonly weight: (lag: number, term: number) => number;
  /** If given, D_s belongs to the sum and not to the increment: D_s(n) stands for D_s(k). Steps count from 0. */
  readonly sumFactor?: ((step: number, term: number) => number) | undefined;
}

/**
 * The sums Σ_s Σ_(k<n) g_s(n − k)·D_s(k)·Δ_k at many points, where Δ_n is known only after sum n. When n
 * increments are in, and B is the largest power of 2 that divides n, the last B of them are applied to the
 * next B sums by FFT. The work is terms·steps·log² steps for each point.
 */
export class OnlineConvolution {
  private readonly kernel: FftKernel;
  private readonly steps: number;
  private readonly points: number;
  /** Row n gathers the earlier blocks' part of sum n, until Δ_n takes its place. */
  private readonly rows: Float64Array;
  private readonly sum: Float64Array;
  private readonly lines: Lines;
  /** For each term: D by step, and g by lag. */
  private readonly factors: readonly Float64Array[];
  private readonly nearWeights: Float64Array[] = [];
  /** For each block size B and term: the transform of g over the lags below 2B, divided by 2B. */
  private readonly spectra = new Map<number, readonly Float64Array[]>();
  private readonly factorsOnSums: boolean;
  private readonly weight: OnlineConvolutionOptions["weight"];
  /** The largest block whose spectra are filled. */
  private planned = 0;
  private recorded = 0;

  constructor({ steps, points, terms = 1, weight, sumFactor }: OnlineConvolutionOptions) {
    checkShape([steps, points, terms]);
    const blocks: number[] = [];
    for (let block = BLOCK; block < steps; block *= 2) blocks.push(block);
    const largest = blocks.at(-1) ?? 0;
    this.kernel = new FftKernel(
      blocks.map((block) => 2 * block),
      {
        rows: steps * points,
        sum: points,
        factors: terms * steps,
        increments: 4 * largest,
        total: 8 * largest,
        ...Object.fromEntries(blocks.map((block) => [`spectra${block}`, terms * 4 * block])),
      },
    );
    const { arrays } = this.kernel;
    this.steps = steps;
    this.weight = weight;
    this.factorsOnSums = sumFactor !== undefined;
    this.points = points;
    this.rows = arrays.rows;
    this.sum = arrays.sum;
    this.lines = Lines.along([points, steps], 1, 8);
    this.factors = parts(arrays.factors, steps);
    for (const block of blocks) this.spectra.set(block, parts(arrays[`spectra${block}`], 4 * block));

    for (let term = 0; term < terms; term++) {
      for (let step = 0; sumFactor && step < steps; step++) this.factors[term][step] = sumFactor(step, term);
      this.nearWeights.push(
        new Float64Array(Math.min(BLOCK, steps)).map((_, lag) => (lag === 0 ? 0 : weight(lag, term))),
      );
    }
  }

  /** Transforms the weights now, with pauses. Otherwise each size of block has that done when it first comes. */
  *planning(): Progress {
    const { kernel } = this;
    for (const [block, spectra] of this.spectra) {
      const fraction = block / this.steps;
      kernel.transformOf(2 * block);
      yield fraction;
      // The first touch of so much memory takes longer than the transform.
      for (const bundle of [kernel.bundle, kernel.other(kernel.bundle)]) {
        kernel.routines.clear(bundle, 2 * block);
        yield fraction;
      }
      this.plan(block, spectra);
      yield fraction;
    }
  }

  /** Sum n, where n increments have been recorded. The next call reuses the array. */
  past(): Float64Array {
    const { recorded: n, points, factors, nearWeights, sum } = this;
    const { routines } = this.kernel;
    this.checkRoom();
    sum.fill(0);
    routines.addScaled(sum.byteOffset, this.row(n), 1, points);
    for (let k = n - (n % BLOCK); k < n; k++) {
      const step = this.factorsOnSums ? n : k;
      let weight = 0;
      for (let term = 0; term < factors.length; term++)
        weight += nearWeights[term][n - k] * factors[term][step];
      routines.addScaled(sum.byteOffset, this.row(k), weight, points);
    }
    return sum;
  }

  /** Takes Δ_n and each term's D_s(n), which is 1 if left out. */
  record(increment: ArrayLike<number>, factors?: ArrayLike<number>): void {
    this.checkRoom();
    if (increment.length !== this.points) throw new RangeError(`an increment needs ${this.points} numbers`);
    this.rows.set(increment, this.recorded * this.points);
    for (let term = 0; !this.factorsOnSums && term < this.factors.length; term++)
      this.factors[term][this.recorded] = factors ? factors[term] : 1;
    const n = ++this.recorded;
    const block = n & -n;
    const spectra = this.spectra.get(block);
    if (spectra && n < this.steps) this.spread(block, spectra);
  }

  private checkRoom(): void {
    if (this.recorded === this.steps) throw new RangeError(`all ${this.steps} steps have been recorded`);
  }

  private row(step: number): number {
    return this.rows.byteOffset + 8 * step * this.points;
  }

  private plan(block: number, spectra: readonly Float64Array[]): void {
    if (block <= this.planned) return;
    this.planned = block;
    const lags = Math.min(2 * block, this.steps);
    for (let term = 0; term < spectra.length; term++) {
      for (let lag = 1; lag < lags; lag++) spectra[term][2 * lag] = this.weight(lag, term);
      this.kernel.transformLine(spectra[term], 1 / (2 * block));
    }
  }

  private spread(block: number, spectra: readonly Float64Array[]): void {
    this.plan(block, spectra);
    const { kernel, lines, recorded: n } = this;
    const increments = kernel.arrays.increments.byteOffset;
    const total = kernel.arrays.total.byteOffset;
    const ahead = Math.min(block, this.steps - n);
    for (let point = 0; point < this.points; point += 4) {
      lines.load(kernel, increments, this.row(n - block), point, block);
      if (this.factorsOnSums) this.convolveThenWeigh(block, ahead, spectra);
      else this.weighThenConvolve(block, ahead, spectra);
      lines.load(kernel, increments, this.row(n), point, ahead);
      kernel.routines.addScaled(total, increments, 1, 4 * ahead);
      lines.store(kernel, total, this.row(n), point, ahead, 1);
    }
  }

  /** From a block in `increments` to its part of the sums ahead, in `total`. The terms share the inverse FFT. */
  private weighThenConvolve(block: number, ahead: number, spectra: readonly Float64Array[]): void {
    const { kernel, recorded: n } = this;
    const { routines, bundle } = kernel;
    const increments = kernel.arrays.increments.byteOffset;
    const total = kernel.arrays.total.byteOffset;
    const transform = kernel.transformOf(2 * block);
    routines.clear(total, 2 * block);
    for (let term = 0; term < spectra.length; term++) {
      routines.weigh(bundle, increments, this.factors[term].byteOffset + 8 * (n - block), block);
      routines.clear(bundle + block * ENTRY, block);
      routines.addRotated(total, transform(), spectra[term].byteOffset, 2 * block);
    }
    // With the two parts swapped before and after, the forward transform inverts.
    routines.swapParts(bundle, total, 2 * block);
    routines.swapParts(total, transform() + block * ENTRY, ahead);
  }

  /** The same for factors on the sums, where the terms share the forward FFT. */
  private convolveThenWeigh(block: number, ahead: number, spectra: readonly Float64Array[]): void {
    const { kernel, recorded: n } = this;
    const { routines, bundle } = kernel;
    const increments = kernel.arrays.increments.byteOffset;
    const total = kernel.arrays.total.byteOffset;
    const transform = kernel.transformOf(2 * block);
    routines.clear(bundle, 2 * block);
    routines.addScaled(bundle, increments, 1, 4 * block);
    routines.clear(total, 2 * block);
    routines.addScaled(total, transform(), 1, 8 * block);
    routines.clear(increments, ahead);
    for (let term = 0; term < spectra.length; term++) {
      routines.rotate(bundle, total, ENTRY, spectra[term].byteOffset, 2 * block);
      routines.swapParts(bundle, bundle, 2 * block);
      const sums = transform() + block * ENTRY;
      routines.weigh(sums, sums, this.factors[term].byteOffset + 8 * n, ahead);
      routines.addScaled(increments, sums, 1, 4 * ahead);
    }
    routines.swapParts(total, increments, ahead);
  }
}
