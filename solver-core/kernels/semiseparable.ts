import { binary } from "./build/semiseparable.ts";
import { instantiate } from "./instance.ts";

interface Routines {
  factor(
    lower: number,
    upper: number,
    feed: number,
    diagonal: number,
    ratios: number,
    coupling: number,
    width: number,
    count: number,
  ): number;
  solve(
    lower: number,
    upper: number,
    feed: number,
    inverses: number,
    ratios: number,
    state: number,
    width: number,
    size: number,
    x: number,
  ): void;
}

/**
 * A matrix with the entries Σ_r lower_ir·ratio_r^(i−j−1) below its diagonal and Σ_r upper_ir·ratio_r^(j−i−1)
 * above it, and its LU without row exchanges. The count of modes r is a multiple of 4.
 */
export class SemiseparableKernel {
  /** For the caller to fill, a row of modes for each row of the matrix. `factor` overwrites them. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly diagonal: Float64Array;
  readonly ratios: Float64Array;
  private readonly routines: Routines;
  private readonly arrays: Readonly<Record<"feed" | "coupling" | "state" | "x", Float64Array>>;

  constructor(size: number, modes: number) {
    const table = size * modes;
    const lengths = {
      lower: table,
      upper: table,
      feed: table,
      diagonal: size,
      x: size,
      ratios: modes,
      state: modes,
      coupling: modes * modes,
    };
    const { exports, arrays } = instantiate<Routines, keyof typeof lengths>(binary, lengths);
    this.lower = arrays.lower;
    this.upper = arrays.upper;
    this.diagonal = arrays.diagonal;
    this.ratios = arrays.ratios;
    this.routines = exports;
    this.arrays = arrays;
  }

  /** Eliminates the rows [from, to), once those before them are done. Returns 1, or the pivot that failed. */
  factor(from: number, to: number): number {
    const { feed, coupling } = this.arrays;
    const width = this.ratios.byteLength;
    if (from === 0) coupling.fill(0);
    return this.routines.factor(
      this.lower.byteOffset + from * width,
      this.upper.byteOffset + from * width,
      feed.byteOffset + from * width,
      this.diagonal.byteOffset + 8 * from,
      this.ratios.byteOffset,
      coupling.byteOffset,
      width,
      to - from,
    );
  }

  /** Replaces the right-hand side by the solution. */
  solve(rhs: Float64Array): void {
    const { feed, state, x } = this.arrays;
    x.set(rhs);
    this.routines.solve(
      this.lower.byteOffset,
      this.upper.byteOffset,
      feed.byteOffset,
      this.diagonal.byteOffset,
      this.ratios.byteOffset,
      state.byteOffset,
      this.ratios.byteLength,
      x.length,
      x.byteOffset,
    );
    rhs.set(x);
  }
}
