// Whole-array passes for difference schemes on a box. Pointers, strides and lengths are in bytes.
// Each loop may run one number past its end, so that it needs no scalar tail: the arrays are padded for it.

/** Far ahead of a front an implicit step leaves ever smaller values. Subnormal ones would be very slow. */
const NEGLIGIBLE = 1e-180;

/** A method, since only those can be marked for inlining in valid TypeScript. */
class Pair {
  @inline static secondDifference(x: usize, stride: usize): v128 {
    const here = v128.load(x);
    return f64x2.sub(f64x2.add(v128.load(x - stride), v128.load(x + stride)), f64x2.add(here, here));
  }
}

/** out = a·x + b·y */
export function mix(out: usize, a: f64, x: usize, b: f64, y: usize, length: usize): void {
  const first = f64x2.splat(a);
  const second = f64x2.splat(b);
  const floor = f64x2.splat(NEGLIGIBLE);
  for (let i: usize = 0; i < length; i += 16) {
    const sum = f64x2.add(f64x2.mul(first, v128.load(x + i)), f64x2.mul(second, v128.load(y + i)));
    v128.store(out + i, v128.andnot(sum, f64x2.lt(f64x2.abs(sum), floor)));
  }
}

/** out = x + xWeight·δ²x + yWeight·δ²y, but for the first and last `stride`. */
export function addDifferences(
  out: usize,
  x: usize,
  xWeight: f64,
  y: usize,
  yWeight: f64,
  stride: usize,
  length: usize,
): void {
  const first = f64x2.splat(xWeight);
  const second = f64x2.splat(yWeight);
  for (let i = stride; i < length - stride; i += 16) {
    const sum = f64x2.add(v128.load(x + i), f64x2.mul(first, Pair.secondDifference(x + i, stride)));
    v128.store(out + i, f64x2.add(sum, f64x2.mul(second, Pair.secondDifference(y + i, stride))));
  }
}

/** The same without y. */
export function addDifference(out: usize, x: usize, weight: f64, stride: usize, length: usize): void {
  const weights = f64x2.splat(weight);
  for (let i = stride; i < length - stride; i += 16)
    v128.store(
      out + i,
      f64x2.add(v128.load(x + i), f64x2.mul(weights, Pair.secondDifference(x + i, stride))),
    );
}
