// The integrals over pairs of elements that do not touch. The lanes of a vector hold two partners.
import { exponentials, logarithms, Pair, POINT, RUN, SLOT, SLOTS } from "./powers";

/** A partner's point in `scratch`: x, y, e and w, then Σ_a w_a·hat_i(a)·K for the element's three hats. */
const OTHER: usize = 112;
const WEIGHT = 48;
const SUMS: usize = 64;

/** Lines up the points of two partners. A last partner on its own fills both lanes, the second with no weight. */
function gather(p: usize, q: usize, size: u32, to: usize): void {
  const present = f64x2(1, p === q ? 0 : 1);
  const zero = f64x2.splat(0);
  for (const end = to + OTHER * size; to < end; to += OTHER, p += POINT, q += POINT) {
    v128.store(to, Pair.of(p, q, 0));
    v128.store(to, Pair.of(p, q, 1), 16);
    v128.store(to, Pair.of(p, q, 2), 32);
    v128.store(to, f64x2.mul(Pair.of(p, q, 3), present), WEIGHT);
    v128.store(to, zero, SUMS);
    v128.store(to, zero, SUMS + 16);
    v128.store(to, zero, SUMS + 32);
  }
}

/** Pairs the point a with all that are lined up, and returns Σ_b w_a·w_b·K(a, b). */
function meet(c: usize, a: usize, hats: usize, others: usize, end: usize): f64 {
  const x = Pair.both(a, 0);
  const y = Pair.both(a, 1);
  const e = Pair.both(a, 2);
  let slot = c + SLOTS;
  for (let b = others; b < end; b += OTHER, slot += SLOT) {
    const dx = f64x2.sub(v128.load(b), x);
    const dy = f64x2.sub(v128.load(b, 16), y);
    v128.store(slot, Pair.addProduct(f64x2.mul(dx, dx), dy, dy));
    v128.store(slot, f64x2.add(v128.load(b, 32), e), 16);
  }
  logarithms(c, c + SLOTS, slot);
  exponentials(c, c + SLOTS, slot);

  const first = f64x2.mul(Pair.both(a, 3), Pair.both(hats, 0));
  const second = f64x2.mul(Pair.both(a, 3), Pair.both(hats, 1));
  const third = f64x2.mul(Pair.both(a, 3), Pair.both(hats, 2));
  let total = f64x2.splat(0);
  slot = c + SLOTS;
  for (let b = others; b < end; b += OTHER, slot += SLOT) {
    const g = f64x2.mul(v128.load(slot), v128.load(b, WEIGHT));
    total = f64x2.add(total, g);
    v128.store(b, Pair.addProduct(v128.load(b, SUMS), g, first), SUMS);
    v128.store(b, Pair.addProduct(v128.load(b, SUMS + 16), g, second), SUMS + 16);
    v128.store(b, Pair.addProduct(v128.load(b, SUMS + 32), g, third), SUMS + 32);
  }
  return load<f64>(a, 24) * Pair.total(total);
}

/** Hands two partners their sums: the density at their points, and the cross terms at their corners. */
function deliver(
  others: usize,
  size: u32,
  hats: usize,
  first: u32,
  second: u32,
  density: usize,
  corners: usize,
  cross: usize,
): void {
  const end = others + OTHER * size;
  for (
    let b = others, p = density + 8 * size * first, q = density + 8 * size * second;
    b < end;
    b += OTHER, p += 8, q += 8
  )
    Pair.addTo(
      p,
      q,
      f64x2.add(f64x2.add(v128.load(b, SUMS), v128.load(b, SUMS + 16)), v128.load(b, SUMS + 32)),
    );
  for (let j: u32 = 0; j < 3; j++) {
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    for (let b = others, hat = hats + 8 * j; b < end; b += OTHER, hat += 24) {
      sum0 = Pair.addProduct(sum0, v128.load(b, SUMS), Pair.both(hat, 0));
      sum1 = Pair.addProduct(sum1, v128.load(b, SUMS + 16), Pair.both(hat, 0));
      sum2 = Pair.addProduct(sum2, v128.load(b, SUMS + 32), Pair.both(hat, 0));
    }
    const p = cross + 24 * load<u32>(corners + 12 * first + 4 * j);
    const q = cross + 24 * load<u32>(corners + 12 * second + 4 * j);
    Pair.addTo(p, q, sum0);
    Pair.addTo(p + 8, q + 8, sum1);
    Pair.addTo(p + 16, q + 16, sum2);
  }
}

export function addSeparate(
  c: usize,
  points: usize,
  density: usize,
  hats: usize,
  size: u32,
  corners: usize,
  element: u32,
  partners: usize,
  count: u32,
  cross: usize,
  scratch: usize,
): void {
  const run = 2 * (RUN / size);
  for (let from: u32 = 0; from < count; from += run) {
    const to = min(from + run, count);
    let end = scratch;
    for (let k = from; k < to; k += 2, end += OTHER * size) {
      const first = load<u32>(partners + 4 * k);
      const second = load<u32>(partners + 4 * min(k + 1, count - 1));
      gather(points + POINT * size * first, points + POINT * size * second, size, end);
    }
    for (let a: u32 = 0, z = size * element; a < size; a++, z++)
      store<f64>(
        density + 8 * z,
        load<f64>(density + 8 * z) + meet(c, points + POINT * z, hats + 24 * a, scratch, end),
      );
    for (let k = from, others = scratch; k < to; k += 2, others += OTHER * size) {
      const first = load<u32>(partners + 4 * k);
      const second = load<u32>(partners + 4 * min(k + 1, count - 1));
      deliver(others, size, hats, first, second, density, corners, cross);
    }
  }
}
