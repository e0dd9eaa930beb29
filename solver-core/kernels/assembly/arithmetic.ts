// The four operations on arrays of doubles, padded to whole pairs. Pointers are in bytes.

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
