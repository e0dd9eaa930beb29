// The integrals over pairs of elements.
import { exponentials, logarithms, Pair, POINT, RUN, SLOT, SLOTS } from "./powers";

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
  const own = points + POINT * size * element;
  // Each point's hats times its weight, then its sum over the partners.
  for (let a: u32 = 0, to = scratch; a < size; a++, to += 64) {
    for (let i: u32 = 0; i < 3; i++)
      v128.store(to + 16 * i, f64x2.mul(Pair.both(own + POINT * a, 3), Pair.both(hats + 24 * a, i)));
    v128.store(to, f64x2.splat(0), 48);
  }
  const scratchEnd = scratch + 64 * size;
  const run = 2 * max<u32>(1, RUN / (size * size));
  for (let from: u32 = 0; from < count; from += run) {
    // A last partner on its own fills both lanes, the second with no weight.
    const to = min(from + run, count);
    let slot = c + SLOTS;
    for (let k = from; k < to; k += 2) {
      let p = points + POINT * size * load<u32>(partners + 4 * k);
      let q = points + POINT * size * load<u32>(partners + 4 * min(k + 1, count - 1));
      for (let b: u32 = 0; b < size; b++, p += POINT, q += POINT) {
        const x = Pair.of(p, q, 0);
        const y = Pair.of(p, q, 1);
        const e = Pair.of(p, q, 2);
        for (let a = own, end = own + POINT * size; a < end; a += POINT, slot += SLOT)
          Pair.prepare(slot, a, x, y, e);
      }
    }
    logarithms(c, c + SLOTS, slot);
    exponentials(c, c + SLOTS, slot);

    slot = c + SLOTS;
    for (let k = from; k < to; k += 2) {
      const first = load<u32>(partners + 4 * k);
      const second = load<u32>(partners + 4 * min(k + 1, count - 1));
      const present = f64x2(1, k + 1 < count ? 1 : 0);
      const start = slot;
      for (let b: u32 = 0; b < size; b++) {
        const weight = f64x2.mul(
          Pair.of(points + POINT * (first * size + b), points + POINT * (second * size + b), 3),
          present,
        );
        let sum0 = f64x2.splat(0);
        let sum1 = sum0;
        let sum2 = sum0;
        for (let a = scratch; a < scratchEnd; a += 64, slot += SLOT) {
          const g = f64x2.mul(weight, v128.load(slot));
          sum0 = Pair.addProduct(sum0, g, v128.load(a));
          sum1 = Pair.addProduct(sum1, g, v128.load(a, 16));
          sum2 = Pair.addProduct(sum2, g, v128.load(a, 32));
          v128.store(a, f64x2.add(v128.load(a, 48), g), 48);
        }
        const column = f64x2.add(f64x2.add(sum0, sum1), sum2);
        Pair.addTo(density + 8 * (first * size + b), density + 8 * (second * size + b), column);
        // Slot b has been read by now.
        v128.store(start + SLOT * b, sum0);
        v128.store(start + SLOT * b, sum1, 16);
        v128.store(start + SLOT * b, sum2, 32);
      }
      for (let j: u32 = 0; j < 3; j++) {
        let sum0 = f64x2.splat(0);
        let sum1 = sum0;
        let sum2 = sum0;
        for (let p = start, end = start + SLOT * size, hat = hats + 8 * j; p < end; p += SLOT, hat += 24) {
          sum0 = Pair.addProduct(sum0, v128.load(p), Pair.both(hat, 0));
          sum1 = Pair.addProduct(sum1, v128.load(p, 16), Pair.both(hat, 0));
          sum2 = Pair.addProduct(sum2, v128.load(p, 32), Pair.both(hat, 0));
        }
        const p = cross + 24 * load<u32>(corners + 12 * first + 4 * j);
        const q = cross + 24 * load<u32>(corners + 12 * second + 4 * j);
        Pair.addTo(p, q, sum0);
        Pair.addTo(p + 8, q + 8, sum1);
        Pair.addTo(p + 16, q + 16, sum2);
      }
    }
  }
  for (let a: u32 = 0, to = density + 8 * size * element; a < size; a++, to += 8)
    store<f64>(
      to,
      load<f64>(to) + load<f64>(own + POINT * a, 24) * Pair.total(v128.load(scratch + 64 * a, 48)),
    );
}

export function sumTouching(
  c: usize,
  terms: usize,
  count: u32,
  sites: usize,
  siteCount: u32,
  layers: usize,
  layerCount: u32,
  orders: usize,
  roots: usize,
  dimension: f64,
  out: usize,
): void {
  // The lanes hold two terms for the logarithms, and then the two radii.
  const slots = c + SLOTS;
  for (let t: u32 = 0; t < count; t++) {
    const gap = f64x2.sub(
      v128.load(sites + 16 * load<u32>(terms + 8 * t)),
      v128.load(sites + 16 * load<u32>(terms + 8 * t, 4)),
    );
    const slot = slots + SLOT * (t >> 1) + 8 * (t & 1);
    store<f64>(slot, Pair.total(f64x2.mul(gap, gap)));
    store<f64>(slot, 1, 16);
  }
  logarithms(c, slots, slots + SLOT * ((count + 1) >> 1));
  memory.fill(out, 0, 8 * count);
  const powers = slots + SLOT * count;
  for (let p = layers, end = layers + 32 * layerCount; p < end; p += 32) {
    for (let t: u32 = 0; t < count; t++) {
      const closeness = Pair.both(slots + SLOT * (t >> 1), t & 1);
      const a = 16 * load<u32>(terms + 8 * t);
      const b = 16 * load<u32>(terms + 8 * t, 4);
      const sigma = f64x2.add(v128.load(orders + a), v128.load(orders + b));
      const base = Pair.addProduct(v128.load(p, 16), f64x2.splat(dimension), closeness);
      v128.store(powers + SLOT * t, Pair.addProduct(base, sigma, f64x2.sub(closeness, v128.load(p))));
      v128.store(powers + SLOT * t, f64x2.mul(v128.load(roots + a), v128.load(roots + b)), 32);
    }
    exponentials(c, powers, powers + SLOT * count);
    for (let slot = powers, to = out; to < out + 8 * count; to += 8, slot += SLOT)
      store<f64>(to, load<f64>(to) + Pair.total(f64x2.mul(v128.load(slot), v128.load(slot, 32))));
    orders += 16 * siteCount;
    roots += 16 * siteCount;
  }
}

export function evaluatePatch(
  patch: usize,
  degree: u32,
  x: usize,
  y: usize,
  count: u32,
  orders: usize,
  roots: usize,
): void {
  for (let z: usize = 0, end: usize = 8 * count; z < end; z += 16) {
    const dx = f64x2.sub(v128.load(x + z), Pair.both(patch, 0));
    const dy = f64x2.sub(v128.load(y + z), Pair.both(patch, 1));
    const u = Pair.addProduct(f64x2.mul(dx, Pair.both(patch, 2)), dy, Pair.both(patch, 3));
    const v = Pair.addProduct(f64x2.mul(dx, Pair.both(patch, 4)), dy, Pair.both(patch, 5));
    let order = f64x2.splat(0);
    let root = order;
    for (let i: u32 = 0, p = patch + 48; i <= degree; i++) {
      let orderRow = Pair.both(p, 0);
      let rootRow = Pair.both(p, 1);
      p += 16;
      for (let j: u32 = 0; j < i; j++, p += 16) {
        orderRow = Pair.addProduct(Pair.both(p, 0), orderRow, v);
        rootRow = Pair.addProduct(Pair.both(p, 1), rootRow, v);
      }
      order = Pair.addProduct(orderRow, order, u);
      root = Pair.addProduct(rootRow, root, u);
    }
    v128.store(orders + z, order);
    v128.store(roots + z, root);
  }
}
