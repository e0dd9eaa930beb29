// The twin of `plainSweeps` in kernels/line-factors.ts, which describes the layout. Pointers are in bytes.

/** `width` is the bytes of one number for each line: a multiple of 32. */
export function sweep(entries: usize, x: usize, length: i32, width: usize, reach: i32): void {
  const block = width * <usize>(reach + 2);
  for (let i = 0; i < length; i++, entries += block, x += width) {
    const behind = <usize>min(i, reach) * width;
    for (let line: usize = 0; line < width; line += 32) {
      const own = entries + width + line;
      const at = x + line;
      let low = v128.load(at);
      let high = v128.load(at, 16);
      for (let k = behind; k > 0; k -= width) {
        low = f64x2.sub(low, f64x2.mul(v128.load(own + k), v128.load(at - k)));
        high = f64x2.sub(high, f64x2.mul(v128.load(own + k, 16), v128.load(at - k, 16)));
      }
      v128.store(at, f64x2.mul(low, v128.load(own)));
      v128.store(at, f64x2.mul(high, v128.load(own, 16)), 16);
    }
  }
  entries -= block;
  x -= width;
  for (let i = 1; i < length; i++) {
    entries -= block;
    x -= width;
    for (let line: usize = 0; line < width; line += 16) {
      const product = f64x2.mul(v128.load(entries + line), v128.load(x + width + line));
      v128.store(x + line, f64x2.sub(v128.load(x + line), product));
    }
  }
}
