// Operations on arrays of doubles, padded to whole pairs. Pointers are in bytes.
export { dot } from "./dense";

const ADD = 0;
const SUBTRACT = 1;
const MULTIPLY = 2;

/** out = a ∘ b over `bytes`. An argument's step is 16, or 0 for one pair that stands for every point. */
export function apply(
  op: i32,
  out: usize,
  a: usize,
  aStep: usize,
  b: usize,
  bStep: usize,
  bytes: usize,
): void {
  const end = out + bytes;
  if (op === ADD)
    for (; out < end; out += 16, a += aStep, b += bStep)
      v128.store(out, f64x2.add(v128.load(a), v128.load(b)));
  else if (op === SUBTRACT)
    for (; out < end; out += 16, a += aStep, b += bStep)
      v128.store(out, f64x2.sub(v128.load(a), v128.load(b)));
  else if (op === MULTIPLY)
    for (; out < end; out += 16, a += aStep, b += bStep)
      v128.store(out, f64x2.mul(v128.load(a), v128.load(b)));
  else
    for (; out < end; out += 16, a += aStep, b += bStep)
      v128.store(out, f64x2.div(v128.load(a), v128.load(b)));
}

/** a = wa·a + wb·b */
export function combine(wa: f64, a: usize, wb: f64, b: usize, bytes: usize): void {
  const first = f64x2.splat(wa);
  const second = f64x2.splat(wb);
  for (const end = a + bytes; a < end; a += 16, b += 16)
    v128.store(a, f64x2.add(f64x2.mul(first, v128.load(a)), f64x2.mul(second, v128.load(b))));
}

/** a = weight·a·b + wc·c */
export function multiplyAdd(weight: f64, a: usize, b: usize, wc: f64, c: usize, bytes: usize): void {
  const first = f64x2.splat(weight);
  const second = f64x2.splat(wc);
  for (const end = a + bytes; a < end; a += 16, b += 16, c += 16) {
    const product = f64x2.mul(f64x2.mul(first, v128.load(a)), v128.load(b));
    v128.store(a, f64x2.add(product, f64x2.mul(second, v128.load(c))));
  }
}

/** Whether any a ≠ b. The arrays are padded with zeros to whole pairs. */
export function differ(a: usize, b: usize, bytes: usize): bool {
  for (const end = a + bytes; a < end; a += 16, b += 16)
    if (v128.any_true(f64x2.ne(v128.load(a), v128.load(b)))) return true;
  return false;
}

/** The largest |a|, or NaN. The array is padded with zeros to whole fours. */
export function largestSize(a: usize, bytes: usize): f64 {
  let low = f64x2.splat(0);
  let high = low;
  let unordered = low;
  for (const end = a + bytes; a < end; a += 32) {
    const first = f64x2.abs(v128.load(a));
    const second = f64x2.abs(v128.load(a, 16));
    low = f64x2.pmax(first, low);
    high = f64x2.pmax(second, high);
    // `pmax` is one instruction where `max` is eight, but may drop a NaN. A sum of sizes cannot.
    unordered = f64x2.add(unordered, f64x2.add(first, second));
  }
  if (v128.any_true(f64x2.ne(unordered, unordered))) return NaN;
  low = f64x2.pmax(low, high);
  return max(f64x2.extract_lane(low, 0), f64x2.extract_lane(low, 1));
}
