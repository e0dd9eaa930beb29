// The twin of kernels/complex-ldl-plain.ts, which describes the layout. A complex number is one v128.

class Complex {
  /** i·z */
  @inline static turned(z: v128): v128 {
    return f64x2(-f64x2.extract_lane(z, 1), f64x2.extract_lane(z, 0));
  }

  /** The number at `p` times z, given i·z too. */
  @inline static times(p: usize, z: v128, turned: v128): v128 {
    return f64x2.add(f64x2.mul(v128.load64_splat(p), z), f64x2.mul(v128.load64_splat(p, 8), turned));
  }

  /** x[row] −= entry·z, over the entries [from, to). */
  @inline static subtract(x: usize, z: v128, rows: usize, entries: usize, from: usize, to: usize): void {
    const turned = Complex.turned(z);
    for (let p = from; p < to; p++) {
      const target = x + (load<u32>(rows + (p << 2)) << 4);
      v128.store(target, f64x2.sub(v128.load(target), Complex.times(entries + (p << 4), z, turned)));
    }
  }
}

export function eliminate(
  starts: usize,
  rows: usize,
  entries: usize,
  pivots: usize,
  x: usize,
  ends: usize,
  reached: usize,
  first: u32,
  k: u32,
): void {
  for (let q = first; q < k; q++) {
    const j = load<u32>(reached + (q << 2));
    const end = load<u32>(ends + (j << 2));
    const z = v128.load(x + (j << 4));
    v128.store(x + (j << 4), f64x2.splat(0));
    v128.store(entries + (end << 4), Complex.times(pivots + (j << 4), z, Complex.turned(z)));
    store<u32>(rows + (end << 2), k);
    store<u32>(ends + (j << 2), end + 1);
    Complex.subtract(x, z, rows, entries, load<u32>(starts + (j << 2)), end + 1);
  }
}

export function solve(starts: usize, rows: usize, entries: usize, pivots: usize, x: usize, size: i32): void {
  for (let j = 0; j < size; j++) {
    const z = v128.load(x + (j << 4));
    Complex.subtract(x, z, rows, entries, load<u32>(starts + (j << 2)), load<u32>(starts + (j << 2), 4));
    v128.store(x + (j << 4), Complex.times(pivots + (j << 4), z, Complex.turned(z)));
  }
  for (let j = size - 1; j >= 0; j--) {
    let byReal = f64x2.splat(0);
    let byImaginary = byReal;
    // The newest values come last, so that the rest of the sum need not wait for them.
    for (let p = load<i32>(starts + (j << 2), 4) - 1, from = load<i32>(starts + (j << 2)); p >= from; p--) {
      const z = v128.load(x + (load<u32>(rows + (p << 2)) << 4));
      byReal = f64x2.add(byReal, f64x2.mul(v128.load64_splat(entries + (p << 4)), z));
      byImaginary = f64x2.add(byImaginary, f64x2.mul(v128.load64_splat(entries + (p << 4), 8), z));
    }
    const own = x + (j << 4);
    v128.store(own, f64x2.sub(f64x2.sub(v128.load(own), byReal), Complex.turned(byImaginary)));
  }
}
