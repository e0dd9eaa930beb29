import { binary } from "./build/jacobi.ts";
import { instantiate } from "./instance.ts";

interface Routines {
  scale(x: number, factors: number, length: number): number;
  sweep(
    older: number,
    x: number,
    known: number,
    gain: number,
    row: number,
    length: number,
    alongX: number,
    alongY: number,
    weight: number,
    floor: number,
  ): number;
}

/** Iterates towards x = known + gain·(the weighted sum of x's four neighbours), mirrored at the plane's edges. */
export class JacobiKernel {
  readonly known: Float64Array;
  readonly gain: Float64Array;
  /** What `scaleKnown` multiplies by. */
  readonly factors: Float64Array;
  /** The iterate before the newest, whose residual `sweep` returned: another array after each sweep. */
  older: Float64Array;
  private x: Float64Array;
  private readonly routines: Routines;
  private readonly row: number;
  private readonly links: readonly number[];

  /** `links` weigh the neighbours along x and along y. */
  constructor([columns, rows]: readonly number[], links: readonly number[]) {
    const size = columns * rows;
    // Arrays are aligned, which leaves the zero after an odd length that `scale` reads.
    const lengths = { known: size, gain: size, factors: size, x: size, older: size };
    const { exports, arrays } = instantiate<Routines, keyof typeof lengths>(binary, lengths);
    this.known = arrays.known;
    this.gain = arrays.gain;
    this.factors = arrays.factors;
    this.x = arrays.x;
    this.older = arrays.older;
    this.routines = exports;
    this.row = 8 * columns;
    this.links = links;
  }

  /** Returns the largest size in the scaled `known`. */
  scaleKnown(): number {
    return this.routines.scale(this.known.byteOffset, this.factors.byteOffset, this.known.byteLength);
  }

  start(guess: Float64Array): void {
    this.x.set(guess);
    this.older.set(guess);
  }

  /**
   * The next iterate is `weight` of the way from the last but one to the Jacobi update of the last. Values below
   * `floor` become 0. Returns the last iterate's largest residual.
   */
  sweep(weight: number, floor: number): number {
    const { x, older, known, gain, row, links } = this;
    this.x = older;
    this.older = x;
    return this.routines.sweep(
      older.byteOffset,
      x.byteOffset,
      known.byteOffset,
      gain.byteOffset,
      row,
      x.byteLength,
      links[0],
      links[1],
      weight,
      floor,
    );
  }
}
