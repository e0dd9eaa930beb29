// The passes between the nodes of a plane and the products of its axes' eigenvectors. Pointers are in bytes.
export { addProduct } from "./dense";

/** sum, difference = factor·(a ± b), over `width` bytes. */
function butterfly(a: usize, b: usize, sum: usize, difference: usize, width: usize, factor: f64): void {
  const factors = f64x2.splat(factor);
  let p: usize = 0;
  for (; p + 16 <= width; p += 16) {
    const first = v128.load(a + p);
    const second = v128.load(b + p);
    v128.store(sum + p, f64x2.mul(factors, f64x2.add(first, second)));
    v128.store(difference + p, f64x2.mul(factors, f64x2.sub(first, second)));
  }
  if (p === width) return;
  store<f64>(sum + p, factor * (load<f64>(a + p) + load<f64>(b + p)));
  store<f64>(difference + p, factor * (load<f64>(a + p) - load<f64>(b + p)));
}

/**
 * Along an axis of n nodes `width` bytes apart: the even part of x, with the middle node if there is one, then the
 * odd part. `back` undoes it.
 */
export function fold(x: usize, out: usize, bytes: usize, n: usize, width: usize, back: bool): void {
  const half = (n >> 1) * width;
  const line = n * width;
  const odd = line - half;
  for (const end = x + bytes; x < end; x += line, out += line) {
    for (let p: usize = 0, mirror = line - width; p < half; p += width, mirror -= width) {
      if (back) inline.always(butterfly(x + p, x + p + odd, out + p, out + mirror, width, 1));
      else inline.always(butterfly(x + p, x + mirror, out + p, out + p + odd, width, 0.5));
    }
    if (odd > half) memory.copy(out + half, x + half, width);
  }
}

/** x = factors·(p + factors·x), over whole pairs. */
export function divideTwice(x: usize, p: usize, factors: usize, bytes: usize): void {
  for (const end = x + bytes; x < end; x += 16, p += 16, factors += 16) {
    const factor = v128.load(factors);
    v128.store(x, f64x2.mul(factor, f64x2.add(v128.load(p), f64x2.mul(factor, v128.load(x)))));
  }
}
