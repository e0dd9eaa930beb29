import { binary } from "./build/arithmetic.ts";
import { type Instance, instantiate } from "./instance.ts";

interface Routines {
  apply(op: number, out: number, a: number, aStep: number, b: number, bStep: number, bytes: number): void;
}

/** In the order of their codes in assembly/arithmetic.ts. */
export const ARITHMETIC = ["add", "subtract", "multiply", "divide"] as const;

/** Long arrays pass through in pieces that stay in the first-level cache. */
const PIECE = 1024;

let shared: Instance<Routines, "a" | "b" | "out"> | undefined;

/** Copies a piece in, and gives its step. */
function place(values: Float64Array, from: number, count: number, target: Float64Array): number {
  if (values.length > 1) {
    target.set(values.subarray(from, from + count));
    return 16;
  }
  target[0] = target[1] = values[0];
  return 0;
}

/**
 * out = a ∘ b for ordinary arrays, where an argument may be one number for every point. From a few hundred points
 * on, copying them in and out costs less than a loop's bounds checks.
 */
export function arithmetic(op: number, out: Float64Array, a: Float64Array, b: Float64Array): void {
  const { exports, arrays } = (shared ??= instantiate(binary, { a: PIECE, b: PIECE, out: PIECE }));
  for (let from = 0; from < out.length; from += PIECE) {
    const count = Math.min(PIECE, out.length - from);
    const aStep = place(a, from, count, arrays.a);
    const bStep = place(b, from, count, arrays.b);
    exports.apply(
      op,
      arrays.out.byteOffset,
      arrays.a.byteOffset,
      aStep,
      arrays.b.byteOffset,
      bStep,
      8 * count,
    );
    out.set(count === PIECE ? arrays.out : arrays.out.subarray(0, count), from);
  }
}
