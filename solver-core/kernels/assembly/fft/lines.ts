// Moves lines between arrays and bundles. Strides are in bytes, and may be negative.
import { add, ENTRY, Entry, im, mul, re, sub } from "./lanes";

export class Pair {
  @inline static load(a: usize, b: usize): v128 {
    return v128.load64_lane(b, v128.load64_zero(a), 1);
  }

  @inline static store(a: usize, b: usize, pair: v128): void {
    v128.store64_lane(a, pair, 0);
    v128.store64_lane(b, pair, 1);
  }

  @inline static firsts(a: v128, b: v128): v128 {
    return v128.shuffle<f64>(a, b, 0, 2);
  }

  @inline static seconds(a: v128, b: v128): v128 {
    return v128.shuffle<f64>(a, b, 1, 3);
  }

  @inline static addProduct(to: usize, a: v128, b: v128): void {
    v128.store(to, add(v128.load(to), mul(a, b)));
  }

  /** Stores lane 0 as the complex number at a, and lane 1 at b. */
  @inline static storeComplex(a: usize, b: usize, real: v128, imaginary: v128): void {
    v128.store(a, Pair.firsts(real, imaginary));
    v128.store(b, Pair.seconds(real, imaginary));
  }
}

export function clear(to: usize, count: usize): void {
  const zero = f64x2.splat(0);
  for (const end = to + count * ENTRY; to < end; to += ENTRY) Entry.set(to, zero, zero);
}

/** Swapping the two parts on the way in and on the way out turns the forward transform into the inverse. */
export function loadComplex(to: usize, a: usize, b: usize, stride: usize, count: usize, swap: bool): void {
  const real: usize = swap ? 16 : 0;
  for (const end = to + count * ENTRY; to < end; to += ENTRY, a += stride, b += stride) {
    const first = v128.load(a),
      second = v128.load(b);
    v128.store(to + real, Pair.firsts(first, second));
    v128.store(to + 16 - real, Pair.seconds(first, second));
  }
}

/** Loads two lines for the inverse transform, times their real symbols, whose stride is half of theirs. */
export function loadFiltered(
  to: usize,
  a: usize,
  b: usize,
  symbolA: usize,
  symbolB: usize,
  stride: usize,
  count: usize,
): void {
  let at: usize = 0;
  for (const end = to + count * ENTRY; to < end; to += ENTRY, a += stride, b += stride, at += stride >> 1) {
    const first = v128.load(a),
      second = v128.load(b),
      symbol = Pair.load(symbolA + at, symbolB + at);
    Entry.set(to, mul(symbol, Pair.seconds(first, second)), mul(symbol, Pair.firsts(first, second)));
  }
}

export function storeComplex(
  from: usize,
  a: usize,
  b: usize,
  stride: usize,
  count: usize,
  swap: bool,
  scale: f64,
): void {
  const real: usize = swap ? 16 : 0;
  const factor = f64x2.splat(scale);
  for (const end = from + count * ENTRY; from < end; from += ENTRY, a += stride, b += stride)
    Pair.storeComplex(a, b, mul(factor, v128.load(from + real)), mul(factor, v128.load(from + 16 - real)));
}

export function loadReal(
  to: usize,
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  stride: usize,
  count: usize,
): void {
  let at: usize = 0;
  for (const end = to + count * ENTRY; to < end; to += ENTRY, at += stride)
    Entry.set(to, Pair.load(a + at, b + at), Pair.load(c + at, d + at));
}

export function storeReal(
  from: usize,
  a: usize,
  b: usize,
  c: usize,
  d: usize,
  stride: usize,
  count: usize,
  scale: f64,
): void {
  const factor = f64x2.splat(scale);
  let at: usize = 0;
  for (const end = from + count * ENTRY; from < end; from += ENTRY, at += stride) {
    Pair.store(a + at, b + at, mul(factor, re(from)));
    Pair.store(c + at, d + at, mul(factor, im(from)));
  }
}

/** Separates the transform Z of four real lines: A_k = (Z_k + conj Z_−k)/2, C_k = (Z_k − conj Z_−k)/2i. */
export function storeHalfSpectra(from: usize, a: usize, b: usize, c: usize, d: usize, length: usize): void {
  const half = f64x2.splat(0.5);
  let mirror = from,
    next = from + (length - 1) * ENTRY;
  for (let at: usize = 0; at <= 8 * length; at += 16, from += ENTRY, mirror = next, next -= ENTRY) {
    const zr = mul(half, re(from)),
      zi = mul(half, im(from)),
      wr = mul(half, re(mirror)),
      wi = mul(half, im(mirror));
    Pair.storeComplex(a + at, b + at, add(zr, wr), sub(zi, wi));
    Pair.storeComplex(c + at, d + at, add(zi, wi), sub(wr, zr));
  }
}

/** Joins four half spectra with k and −k exchanged, so that the forward transform inverts them. */
export function loadHalfSpectra(to: usize, a: usize, b: usize, c: usize, d: usize, length: usize): void {
  Entry.set(to, Pair.load(a, b), Pair.load(c, d));
  let low = to + ENTRY,
    high = to + (length - 1) * ENTRY,
    at: usize = 16;
  for (; low < high; low += ENTRY, high -= ENTRY, at += 16) {
    const va = v128.load(a + at),
      vb = v128.load(b + at),
      vc = v128.load(c + at),
      vd = v128.load(d + at);
    const ar = Pair.firsts(va, vb),
      ai = Pair.seconds(va, vb),
      cr = Pair.firsts(vc, vd),
      ci = Pair.seconds(vc, vd);
    Entry.set(low, add(ar, ci), sub(cr, ai));
    Entry.set(high, sub(ar, ci), add(cr, ai));
  }
  if (low === high) Entry.set(low, Pair.load(a + at, b + at), Pair.load(c + at, d + at));
}

export function addLane(to: usize, row: usize, lane: usize, count: usize, scale: f64): void {
  const factor = f64x2.splat(scale);
  for (const end = to + (count >> 1) * 16; to < end; to += 16, row += 16, lane += 2 * ENTRY)
    v128.store(to, add(v128.load(to), mul(mul(factor, v128.load(row)), Pair.load(lane, lane + ENTRY))));
  if (count & 1) store<f64>(to, load<f64>(to) + scale * load<f64>(row) * load<f64>(lane));
}

export function addLanes(to: usize, row: usize, bundle: usize, count: usize, scale: f64): void {
  const factor = f64x2.splat(scale);
  const line = count * 8;
  let at: usize = 0;
  for (let from = bundle; at + 8 < line; at += 16, from += 2 * ENTRY) {
    const ab = mul(factor, re(from)),
      cd = mul(factor, im(from)),
      nextAb = mul(factor, re(from + ENTRY)),
      nextCd = mul(factor, im(from + ENTRY));
    const b = at + line,
      c = b + line,
      d = c + line;
    Pair.addProduct(to + at, v128.load(row + at), Pair.firsts(ab, nextAb));
    Pair.addProduct(to + b, v128.load(row + b), Pair.seconds(ab, nextAb));
    Pair.addProduct(to + c, v128.load(row + c), Pair.firsts(cd, nextCd));
    Pair.addProduct(to + d, v128.load(row + d), Pair.seconds(cd, nextCd));
  }
  if (at === line) return;
  for (let lane: usize = 0; lane < 4; lane++, at += line)
    addLane(to + at, row + at, bundle + (count - 1) * ENTRY + 8 * lane, 1, scale);
}
