import { binary } from "./build/two-zone.ts";
import { instantiate } from "./instance.ts";

type Begin = (rows: number, gap: number, u: number, s: number, x: number, size: number) => void;

interface Routines {
  dot(x: number, y: number, size: number): number;
  begin: Begin;
  beginUniform: Begin;
  finish(gain: number, u: number, s: number, x: number, size: number): void;
  factor(factors: number, bands: number, size: number, border: number): number;
  solve(factors: number, size: number, border: number, x: number, length: number, stride: number): void;
}

/** In the order that the kernel reads them. */
const COEFFICIENTS = ["lower", "centre", "upper", "release", "forcing", "keep", "take", "supply"] as const;
const NAMES = [...COEFFICIENTS, "gain", "u", "s", "x"] as const;

export type TwoZoneArrays = Readonly<Record<(typeof NAMES)[number], Float64Array>>;

/**
 * A step of a field u with a three-point stencil, coupled to a field s with none. The new level is
 * matrix·U = lower·u_(i−1) + centre·u_i + upper·u_(i+1) + release·s_i + forcing_i, and
 * S = keep·s + take·u + supply + gain·U. Values below 1e-100 become 0.
 */
export class TwoZoneKernel {
  readonly arrays: TwoZoneArrays;
  /** For the caller's own use with `dot`. */
  readonly spare: readonly Float64Array[];
  private readonly size: number;
  private uniform = false;
  private readonly routines: Routines;
  private readonly bands: Float64Array;
  private readonly factors: number;

  constructor(size: number, spares = 0) {
    const gap = 2 * Math.ceil(size / 2) + 2;
    const lengths = { rows: (NAMES.length + spares) * gap, bands: 3 * size, factors: 4 * size };
    const { exports, arrays } = instantiate<Routines, keyof typeof lengths>(binary, lengths);
    const row = (k: number) => arrays.rows.subarray(k * gap, k * gap + size);
    this.arrays = Object.fromEntries(NAMES.map((name, k) => [name, row(k)])) as TwoZoneArrays;
    this.spare = Array.from({ length: spares }, (_, k) => row(NAMES.length + k));
    this.size = size;
    this.routines = exports;
    this.bands = arrays.bands;
    this.factors = arrays.factors.byteOffset;
  }

  /** Takes the three diagonals of the matrix, of at least three rows. False if it needs pivoting. */
  factor(lower: Float64Array, diagonal: Float64Array, upper: Float64Array): boolean {
    const { bands, size } = this;
    bands.set(lower);
    bands.set(diagonal, size);
    bands.set(upper, 2 * size);
    return this.routines.factor(this.factors, bands.byteOffset, size, 0) !== 0;
  }

  /**
   * Promises that the coefficients will not change again. If all inner rows are alike, `begin` then keeps
   * them in registers.
   */
  freeze(): void {
    const isLevel = (values: Float64Array) => values.subarray(2, -1).every((value) => value === values[2]);
    this.uniform = this.size > 6 && COEFFICIENTS.every((name) => isLevel(this.arrays[name]));
  }

  /** Puts the right-hand side in x, and in s the part of S that does not need U. */
  begin(): void {
    const { begin, beginUniform } = this.routines;
    if (!this.uniform) return this.beginRows(begin, 0, this.size);
    const lastPair = (this.size - 1) & ~1;
    this.beginRows(begin, 0, 2);
    this.beginRows(beginUniform, 2, lastPair);
    this.beginRows(begin, lastPair, this.size);
  }

  private beginRows(routine: Begin, from: number, to: number): void {
    const { lower, centre, u, s, x } = this.arrays;
    const gap = centre.byteOffset - lower.byteOffset;
    const skip = 8 * from;
    routine(
      lower.byteOffset + skip,
      gap,
      u.byteOffset + skip,
      s.byteOffset + skip,
      x.byteOffset + skip,
      to - from,
    );
  }

  /** Of two of the kernel's own arrays. */
  dot(first: Float64Array, second: Float64Array): number {
    return this.routines.dot(first.byteOffset, second.byteOffset, this.size);
  }

  /** Turns x into U. */
  solve(): void {
    this.routines.solve(this.factors, this.size, 0, this.arrays.x.byteOffset, this.size, 1);
  }

  /** Copies x to u and completes s. */
  finish(): void {
    const { gain, u, s, x } = this.arrays;
    this.routines.finish(gain.byteOffset, u.byteOffset, s.byteOffset, x.byteOffset, this.size);
  }
}
