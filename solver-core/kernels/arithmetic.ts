// SIMD operations on ordinary arrays. From a hundred or so points on, copying them in and out costs less than a
// loop's bounds checks, and far less than a loop that the engine has not yet optimised.
import { binary } from "./build/arithmetic.ts";
import { instantiate } from "./instance.ts";

interface Routines {
  apply(op: number, out: number, a: number, aStep: number, b: number, bStep: number, bytes: number): void;
  combine(wa: number, a: number, wb: number, b: number, bytes: number): void;
  multiplyAdd(weight: number, a: number, b: number, wc: number, c: number, bytes: number): void;
  dot(a: number, b: number, count: number): number;
  differ(a: number, b: number, bytes: number): number;
  largestSize(a: number, bytes: number): number;
}

/** In the order of their codes in assembly/arithmetic.ts. */
export const ARITHMETIC = ["add", "subtract", "multiply", "divide"] as const;

/** From this length on, the kernel is quicker than a loop. */
export const LONG = 100;
/** Long arrays pass through in pieces that stay in the first-level cache. */
const PIECE = 2048;

class Slot {
  readonly at: number;
  private readonly values: Float64Array;
  /** The start of `values`, as last handed out. A run's arrays mostly have one length. */
  private head: Float64Array;

  constructor(values: Float64Array) {
    this.at = values.byteOffset;
    this.values = this.head = values;
  }

  /** Copies a piece in, and gives the slot's address. */
  fill(source: Float64Array, from: number, count: number): number {
    this.values.set(count === source.length ? source : source.subarray(from, from + count));
    return this.at;
  }

  /** The same for an argument that may be one number for every point. Gives its step. */
  spread(source: Float64Array, from: number, count: number): number {
    if (source.length > 1) this.fill(source, from, count);
    else this.values[0] = this.values[1] = source[0];
    return source.length > 1 ? 16 : 0;
  }

  pad(count: number): void {
    this.values[count] = this.values[count + 1] = this.values[count + 2] = 0;
  }

  drain(out: Float64Array, from: number, count: number): void {
    if (this.head.length !== count) this.head = this.values.subarray(0, count);
    out.set(this.head, from);
  }
}

class Workbench {
  readonly routines: Routines;
  readonly a: Slot;
  readonly b: Slot;
  readonly c: Slot;

  constructor() {
    const length = PIECE + 3;
    const { exports, arrays } = instantiate<Routines, "a" | "b" | "c">(binary, {
      a: length,
      b: length,
      c: length,
    });
    this.routines = exports;
    this.a = new Slot(arrays.a);
    this.b = new Slot(arrays.b);
    this.c = new Slot(arrays.c);
  }
}

let shared: Workbench | undefined;

function workbench(): Workbench {
  return (shared ??= new Workbench());
}

/** out = x ∘ y, where an argument may be one number for every point. */
export function arithmetic(op: number, out: Float64Array, x: Float64Array, y: Float64Array): void {
  const { routines, a, b } = workbench();
  for (let from = 0; from < out.length; from += PIECE) {
    const count = Math.min(PIECE, out.length - from);
    const result = x.length > 1 ? a : y.length > 1 ? b : workbench().c;
    routines.apply(op, result.at, a.at, a.spread(x, from, count), b.at, b.spread(y, from, count), 8 * count);
    result.drain(out, from, count);
  }
}

/** out = wx·x + wy·y */
export function longCombine(
  wx: number,
  x: Float64Array,
  wy: number,
  y: Float64Array,
  out: Float64Array,
): void {
  const { routines, a, b } = workbench();
  for (let from = 0; from < out.length; from += PIECE) {
    const count = Math.min(PIECE, out.length - from);
    routines.combine(wx, a.fill(x, from, count), wy, b.fill(y, from, count), 8 * count);
    a.drain(out, from, count);
  }
}

/** out = weight·x·y + wz·z */
export function longMultiplyAdd(
  weight: number,
  x: Float64Array,
  y: Float64Array,
  wz: number,
  z: Float64Array,
  out: Float64Array,
): void {
  const { routines, a, b, c } = workbench();
  for (let from = 0; from < out.length; from += PIECE) {
    const count = Math.min(PIECE, out.length - from);
    routines.multiplyAdd(
      weight,
      a.fill(x, from, count),
      b.fill(y, from, count),
      wz,
      c.fill(z, from, count),
      8 * count,
    );
    a.drain(out, from, count);
  }
}

/** Over the length of x. */
export function longDot(x: Float64Array, y: Float64Array): number {
  const { routines, a, b } = workbench();
  let sum = 0;
  for (let from = 0; from < x.length; from += PIECE) {
    const count = Math.min(PIECE, x.length - from);
    sum += routines.dot(a.fill(x, from, count), x === y ? a.at : b.fill(y, from, count), count);
  }
  return sum;
}

/** Whether any x ≠ y, over the length of x. */
export function longDiffer(x: Float64Array, y: Float64Array): boolean {
  const { routines, a, b } = workbench();
  for (let from = 0; from < x.length; from += PIECE) {
    const count = Math.min(PIECE, x.length - from);
    a.pad(count);
    b.pad(count);
    if (routines.differ(a.fill(x, from, count), b.fill(y, from, count), 8 * count)) return true;
  }
  return false;
}

/** The largest |x|, or NaN. */
export function longMaxNorm(x: Float64Array): number {
  const { routines, a } = workbench();
  let largest = 0;
  for (let from = 0; from < x.length; from += PIECE) {
    const count = Math.min(PIECE, x.length - from);
    a.pad(count);
    largest = Math.max(largest, routines.largestSize(a.fill(x, from, count), 8 * count));
  }
  return largest;
}
