import { binary } from "./build/box.ts";
import { instantiate } from "./instance.ts";

interface Routines {
  mix(out: number, a: number, x: number, b: number, y: number, length: number): void;
  addDifference(out: number, x: number, weight: number, stride: number, length: number): void;
  addDifferences(
    out: number,
    x: number,
    xWeight: number,
    y: number,
    yWeight: number,
    stride: number,
    length: number,
  ): void;
}

/** Sums and second differences of whole arrays, all of one size. They must come from `take`. */
export class BoxKernel {
  private readonly routines: Routines;
  private readonly bytes: number;
  private readonly spare: Float64Array[];

  /** `count` is the most arrays that will be taken. */
  constructor(size: number, count: number) {
    // The loops take numbers in pairs, so they may touch one past the end.
    const lengths = Object.fromEntries(Array.from({ length: count }, (_, k) => [`array${k}`, size + 1]));
    const { exports, arrays } = instantiate<Routines, string>(binary, lengths);
    this.routines = exports;
    this.bytes = 8 * size;
    this.spare = Object.values(arrays).map((array) => array.subarray(0, size));
  }

  /** A new array of zeros. */
  take(): Float64Array {
    const array = this.spare.pop();
    if (!array) throw new Error("the box kernel has no array left");
    return array;
  }

  /** out = a·x + b·y, where `out` may be x or y. Values below 1e-180 become 0. */
  mix(out: Float64Array, a: number, x: Float64Array, b: number, y: Float64Array): void {
    this.routines.mix(out.byteOffset, a, x.byteOffset, b, y.byteOffset, this.bytes);
  }

  /**
   * out = x + weight·δ²x, with δ²x[i] = x[i − stride] − 2·x[i] + x[i + stride], wherever both neighbours are in
   * the array. `out` is another array, and the rest of it means nothing.
   */
  addDifference(out: Float64Array, x: Float64Array, weight: number, stride: number): Float64Array {
    this.routines.addDifference(out.byteOffset, x.byteOffset, weight, 8 * stride, this.bytes);
    return out;
  }

  /** Likewise, out = x + xWeight·δ²x + yWeight·δ²y. */
  addDifferences(
    out: Float64Array,
    x: Float64Array,
    xWeight: number,
    y: Float64Array,
    yWeight: number,
    stride: number,
  ): Float64Array {
    const { routines, bytes } = this;
    routines.addDifferences(out.byteOffset, x.byteOffset, xWeight, y.byteOffset, yWeight, 8 * stride, bytes);
    return out;
  }
}
