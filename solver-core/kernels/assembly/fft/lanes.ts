/**
 * A bundle is two complex lines side by side. Each of its entries is (re a, re b, im a, im b), so a
 * butterfly needs no shuffle. Four real lines travel as the four parts.
 */
export const ENTRY: usize = 32;

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function re(entry: usize): v128 {
  return v128.load(entry);
}

export function im(entry: usize): v128 {
  return v128.load(entry, 16);
}

export class Entry {
  @inline static set(to: usize, real: v128, imaginary: v128): void {
    v128.store(to, real);
    v128.store(to, imaginary, 16);
  }

  /** Stores (real + i·imaginary) times the complex number at `factor`. */
  @inline static setProduct(to: usize, real: v128, imaginary: v128, factor: usize): void {
    const c = v128.load64_splat(factor);
    const s = v128.load64_splat(factor, 8);
    Entry.set(to, sub(mul(real, c), mul(imaginary, s)), add(mul(real, s), mul(imaginary, c)));
  }

  @inline static addProduct(to: usize, real: v128, imaginary: v128, factor: usize): void {
    const c = v128.load64_splat(factor);
    const s = v128.load64_splat(factor, 8);
    const sumRe = add(re(to), sub(mul(real, c), mul(imaginary, s)));
    Entry.set(to, sumRe, add(im(to), add(mul(real, s), mul(imaginary, c))));
  }
}
