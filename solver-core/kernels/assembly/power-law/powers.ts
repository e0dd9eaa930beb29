// Powers of distances, two at a time, in working space that follows the table of constants.

/** x, y, e and a weight. */
export const POINT: usize = 32;
/** Where the working space starts, after the constants. A slot holds a value, a factor and a spare, in pairs. */
export const SLOTS: usize = 256;
export const SLOT: usize = 48;
/** Slots that are worked on together. */
export const RUN: u32 = 144;

export class Pair {
  @inline static both(p: usize, index: usize): v128 {
    return v128.load64_splat(p + 8 * index);
  }

  @inline static of(p: usize, q: usize, index: usize): v128 {
    return v128.load64_lane(q + 8 * index, v128.load64_zero(p + 8 * index), 1);
  }

  @inline static addProduct(sum: v128, a: v128, b: v128): v128 {
    return f64x2.add(sum, f64x2.mul(a, b));
  }

  @inline static total(pair: v128): f64 {
    return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
  }

  /** Puts the squared distance from the point at `p` to two others, and the sums of the exponents, in a slot. */
  @inline static prepare(slot: usize, p: usize, x: v128, y: v128, e: v128): void {
    const dx = f64x2.sub(x, Pair.both(p, 0));
    const dy = f64x2.sub(y, Pair.both(p, 1));
    v128.store(slot, Pair.addProduct(f64x2.mul(dx, dx), dy, dy));
    v128.store(slot, f64x2.add(e, Pair.both(p, 2)), 16);
  }

  @inline static addTo(p: usize, q: usize, pair: v128): void {
    store<f64>(p, load<f64>(p) + f64x2.extract_lane(pair, 0));
    store<f64>(q, load<f64>(q) + f64x2.extract_lane(pair, 1));
  }
}

// Each stage of a power is a loop of its own over many slots. In one long chain, every operation would wait
// for the one before it.

/** Replaces each squared length by the slot's factor times −log₂ of the length. */
export function logarithms(c: usize, from: usize, to: usize): void {
  const one = Pair.both(c, 0);
  const carry = Pair.both(c, 1);
  // The square is 2^k·m with √½ ≤ m < √2, and ln m = 2·artanh z.
  for (let p = from; p < to; p += SLOT) {
    const square = v128.load(p);
    const biased = i64x2.shr_u(i64x2.add(square, carry), 52);
    const m = i64x2.sub(i64x2.add(square, one), i64x2.shl(biased, 52));
    v128.store(p, f64x2.div(f64x2.sub(m, one), f64x2.add(m, one)));
    v128.store(p, f64x2.sub(Pair.both(c, 3), v128.or(biased, Pair.both(c, 2))), 32);
  }
  const c0 = Pair.both(c, 7);
  const c1 = Pair.both(c, 8);
  const c2 = Pair.both(c, 9);
  const c3 = Pair.both(c, 10);
  const c4 = Pair.both(c, 11);
  const c5 = Pair.both(c, 12);
  for (let p = from; p < to; p += SLOT) {
    const z = v128.load(p);
    const z2 = f64x2.mul(z, z);
    const z4 = f64x2.mul(z2, z2);
    const high = Pair.addProduct(Pair.addProduct(c2, c3, z2), Pair.addProduct(c4, c5, z2), z4);
    const series = Pair.addProduct(Pair.addProduct(c0, c1, z2), high, z4);
    v128.store(p, f64x2.mul(Pair.addProduct(v128.load(p, 32), z, series), v128.load(p, 16)));
  }
}

/** Replaces each v by 2^v. */
export function exponentials(c: usize, from: usize, to: usize): void {
  // Adding this rounds v, and leaves the biased exponent in the lowest bits.
  const shift = Pair.both(c, 4);
  const least = Pair.both(c, 5);
  const most = Pair.both(c, 6);
  for (let p = from; p < to; p += SLOT) {
    const v = f64x2.pmin(f64x2.pmax(v128.load(p), least), most);
    const rounded = f64x2.add(v, shift);
    v128.store(p, f64x2.sub(v, f64x2.sub(rounded, shift)));
    v128.store(p, i64x2.shl(rounded, 52), 16);
  }
  const c0 = Pair.both(c, 13);
  const c1 = Pair.both(c, 14);
  const c2 = Pair.both(c, 15);
  const c3 = Pair.both(c, 16);
  const c4 = Pair.both(c, 17);
  const c5 = Pair.both(c, 18);
  const c6 = Pair.both(c, 19);
  const c7 = Pair.both(c, 20);
  for (let p = from; p < to; p += SLOT) {
    const f = v128.load(p);
    const f2 = f64x2.mul(f, f);
    const low = Pair.addProduct(Pair.addProduct(c0, c1, f), Pair.addProduct(c2, c3, f), f2);
    const high = Pair.addProduct(Pair.addProduct(c4, c5, f), Pair.addProduct(c6, c7, f), f2);
    v128.store(p, f64x2.mul(Pair.addProduct(low, high, f64x2.mul(f2, f2)), v128.load(p, 16)));
  }
}
