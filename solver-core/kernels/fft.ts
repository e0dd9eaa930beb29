import { binary } from "./build/fft.ts";
import { fastLength, fillChirp, fillPassTable, radices, tableLength } from "./fft-tables.ts";
import { instantiate } from "./instance.ts";

/**
 * Bytes in one entry of a bundle: two complex lines, or four real ones, side by side. Two real lines that
 * share a complex one share its rounding errors, so an error is relative to the larger of the two.
 */
export const ENTRY = 32;

/** Pointers and strides are in bytes. `a` to `d` are the starts of lines, and may repeat. */
interface Routines {
  transform(length: number, table: number, bundle: number, spare: number): number;
  clear(bundle: number, count: number): void;
  loadComplex(bundle: number, a: number, b: number, stride: number, count: number, swap: number): void;
  /** `loadComplex` with the parts swapped, times the real symbols that start at `symbolA` and `symbolB`. */
  loadFiltered(
    bundle: number,
    a: number,
    b: number,
    symbolA: number,
    symbolB: number,
    stride: number,
    count: number,
  ): void;
  storeComplex(
    bundle: number,
    a: number,
    b: number,
    stride: number,
    count: number,
    swap: number,
    scale: number,
  ): void;
  loadReal(bundle: number, a: number, b: number, c: number, d: number, stride: number, count: number): void;
  storeReal(
    bundle: number,
    a: number,
    b: number,
    c: number,
    d: number,
    stride: number,
    count: number,
    scale: number,
  ): void;
  loadHalfSpectra(bundle: number, a: number, b: number, c: number, d: number, length: number): void;
  storeHalfSpectra(bundle: number, a: number, b: number, c: number, d: number, length: number): void;
  /** For one real line of 4·count numbers, held as a bundle: from its transform to its half spectrum, and back. */
  joinQuarters(bundle: number, spectrum: number, table: number, count: number): void;
  splitQuarters(bundle: number, spectrum: number, table: number, count: number): void;
  /** Bundles: to_k = factor_k·from_k, with complex factors. */
  rotate(to: number, from: number, stride: number, factors: number, count: number): void;
  /** Bundles: to_k += factor_k·from_k, with complex factors. */
  addRotated(to: number, from: number, factors: number, count: number): void;
  /** Bundles: exchanges the real and imaginary parts. */
  swapParts(to: number, from: number, count: number): void;
  /** Bundles: to_k = weight_k·from_k, with real weights. */
  weigh(to: number, from: number, weights: number, count: number): void;
  /** Bundles: to_k = w·from_i. A row of the table is i (32 bits, padded) and the real w. */
  pick(to: number, from: number, table: number, count: number): void;
  /** Bundles: to_k = v·from_i + w·from_j. A row of the table is i, j (32 bits each) and the complex v, w. */
  mix(to: number, from: number, table: number, count: number): void;
  /** Complex arrays: to_k = symbol_k·from_k, with a real symbol. */
  filter(to: number, from: number, symbol: number, count: number): void;
  filterComplex(to: number, from: number, symbol: number, count: number): void;
  /** Complex arrays: to_k += scale·symbol_k·from_k, with a real symbol. */
  addFiltered(to: number, from: number, symbol: number, scale: number, count: number): void;
  /** Complex u and v, real tables: (u, v) ← (c·u + s·v, c·v − square·s·u). */
  oscillate(u: number, v: number, cosines: number, sines: number, squares: number, count: number): void;
  /** `addLane` for all four lines of a bundle, which follow one another in `to` and `row`. */
  addLanes(to: number, row: number, bundle: number, count: number, scale: number): void;
  /** to_k += scale·row_k·lane_k, where `lane` points at one of the four real lines of a bundle. */
  addLane(to: number, row: number, lane: number, count: number, scale: number): void;
  /** Real arrays: to_k += a_k·b_k. */
  addProduct(to: number, a: number, b: number, count: number): void;
  /** Real arrays: to_k += scale·from_k. */
  addScaled(to: number, from: number, scale: number, count: number): void;
}

/** Transforms of the given lengths, and named arrays in the same memory. */
export class FftKernel<Name extends string = string> {
  readonly routines: Routines;
  readonly arrays: Readonly<Record<Name, Float64Array>>;
  /** Where a transform expects its input. */
  readonly bundle: number;
  private readonly spare: number;
  private readonly memory: ArrayBufferLike;
  private readonly transforms = new Map<number, () => number>();

  constructor(lengths: readonly number[], arrays: Readonly<Record<Name, number>>) {
    const awkward = [...new Set(lengths)].filter((length) => !radices(length));
    const padded = awkward.map((length) => fastLength(2 * length - 1));
    const planned = new Set([...lengths, ...padded]);

    // The extra entries keep the two bundles from sharing cache sets.
    const room = 4 * (Math.max(1, ...planned) + 10);
    const sizes: Record<string, number> = { "#bundle": room, "#spare": room, ...arrays };
    for (const length of planned) sizes[`#table${length}`] = tableLength(length);
    awkward.forEach((length, index) => (sizes[`#filter${length}`] = 2 * padded[index]));
    const { exports, arrays: all } = instantiate<Routines, string>(binary, sizes);
    this.routines = exports;
    this.arrays = all;
    this.memory = all["#bundle"].buffer;
    this.bundle = all["#bundle"].byteOffset;
    this.spare = all["#spare"].byteOffset;
  }

  /**
   * The forward transform of `bundle`. It overwrites both work bundles, and returns the result's place. The
   * first request for a length fills its tables, which may overwrite them too.
   */
  transformOf(length: number): () => number {
    if (!this.transforms.has(length)) this.transforms.set(length, this.plan(length));
    return this.transforms.get(length)!;
  }

  private plan(length: number): () => number {
    const { routines, bundle, spare } = this;
    const all: Readonly<Record<string, Float64Array | undefined>> = this.arrays;
    const table = all[`#table${length}`];
    if (!table) throw new RangeError(`no transform of length ${length} was planned`);
    const passes = radices(length);
    if (!passes) {
      fillChirp(table, length);
      return this.bluestein(table, all[`#filter${length}`]!);
    }
    fillPassTable(table, length, passes);
    const at = table.byteOffset;
    return () => routines.transform(length, at, bundle, spare);
  }

  /** The work bundle that is not `bundle`. */
  other(bundle: number): number {
    return this.bundle + this.spare - bundle;
  }

  /** The address of an array, which must lie in this kernel's memory and hold `length` numbers. */
  pointer(array: Float64Array, length: number): number {
    if (array.buffer !== this.memory) throw new RangeError("the array is not one of this transform's own");
    if (array.length < length) throw new RangeError(`the array has ${array.length} numbers, not ${length}`);
    return array.byteOffset;
  }

  /** Replaces one complex line by its transform times `scale`. */
  transformLine(line: Float64Array, scale: number): void {
    const [at, length] = [line.byteOffset, line.length / 2];
    const transform = this.transformOf(length);
    this.routines.loadComplex(this.bundle, at, at, 16, length, 0);
    this.routines.storeComplex(transform(), at, at, 16, length, 0, scale);
  }

  /** X_k = c_k Σ_j (x_j c_j)·conj c_(k−j), as a circular convolution of a quick length. */
  private bluestein(chirp: Float64Array, filter: Float64Array): () => number {
    const { routines, bundle } = this;
    const [length, padded] = [chirp.length / 2, filter.length / 2];
    // The filter is one place late, so that a second forward transform, read from its end, inverts.
    for (let j = 1 - length; j < length; j++) {
      const place = (j + 1 + padded) % padded;
      filter[2 * place] = chirp[2 * Math.abs(j)];
      filter[2 * place + 1] = -chirp[2 * Math.abs(j) + 1];
    }
    this.transformLine(filter, 1 / padded);
    const transform = this.transformOf(padded);
    const [chirpAt, filterAt] = [chirp.byteOffset, filter.byteOffset];
    return () => {
      routines.rotate(bundle, bundle, ENTRY, chirpAt, length);
      routines.clear(bundle + length * ENTRY, padded - length);
      routines.rotate(bundle, transform(), ENTRY, filterAt, padded);
      const reversed = transform();
      const result = this.other(reversed);
      routines.rotate(result, reversed + (padded - 1) * ENTRY, -ENTRY, chirpAt, length);
      return result;
    };
  }
}
