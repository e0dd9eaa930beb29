// The integrals over pairs of elements that touch.
import { exponentials, logarithms, Pair, SLOT, SLOTS } from "./powers";

export function placeSites(barycentric: usize, count: u32, width: u32, nodes: usize, sites: usize): void {
  for (const end = sites + 16 * count; sites < end; sites += 16, barycentric += 8 * width) {
    let site = f64x2.splat(0);
    for (let i: u32 = 1; i < width; i++)
      site = Pair.addProduct(site, Pair.both(barycentric, i), v128.load(nodes + 16 * i));
    v128.store(sites, site);
  }
}

export function placePoints(sites: usize, count: u32, ray: usize, x: usize, y: usize): void {
  const radii = v128.load(ray);
  const baseX = v128.load(ray, 16);
  const baseY = v128.load(ray, 32);
  for (let z: usize = 0; z < 16 * count; z += 16) {
    v128.store(x + z, Pair.addProduct(baseX, radii, Pair.both(sites + z, 0)));
    v128.store(y + z, Pair.addProduct(baseY, radii, Pair.both(sites + z, 1)));
  }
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

class Patch {
  /** u for `row` 2, and v for 4. */
  @inline static coordinate(patch: usize, row: usize, x: usize, y: usize): v128 {
    const dx = f64x2.sub(v128.load(x), Pair.both(patch, 0));
    const dy = f64x2.sub(v128.load(y), Pair.both(patch, 1));
    return Pair.addProduct(f64x2.mul(dx, Pair.both(patch, row)), dy, Pair.both(patch, row + 1));
  }
}

export function evaluatePatch(
  patch: usize,
  x: usize,
  y: usize,
  count: u32,
  orders: usize,
  roots: usize,
): void {
  const degree = <u32>load<f64>(patch, 48);
  // Four points at a turn, since each of Horner's steps waits for the one before. The last two may be done twice.
  for (let a: usize = 0, last: usize = 8 * count - 16; a <= last; a += 32) {
    const b = min(a + 16, last);
    const uA = Patch.coordinate(patch, 2, x + a, y + a);
    const vA = Patch.coordinate(patch, 4, x + a, y + a);
    const uB = Patch.coordinate(patch, 2, x + b, y + b);
    const vB = Patch.coordinate(patch, 4, x + b, y + b);
    let orderA = Pair.both(patch, 7);
    let rootA = Pair.both(patch, 8);
    let orderB = orderA;
    let rootB = rootA;
    for (let i: u32 = 1, p = patch + 72; i <= degree; i++) {
      let orderRowA = Pair.both(p, 0);
      let rootRowA = Pair.both(p, 1);
      let orderRowB = orderRowA;
      let rootRowB = rootRowA;
      const last = p + 16 * i;
      do {
        p += 16;
        orderRowA = Pair.addProduct(Pair.both(p, 0), orderRowA, vA);
        orderRowB = Pair.addProduct(Pair.both(p, 0), orderRowB, vB);
        rootRowA = Pair.addProduct(Pair.both(p, 1), rootRowA, vA);
        rootRowB = Pair.addProduct(Pair.both(p, 1), rootRowB, vB);
      } while (p < last);
      p += 16;
      orderA = Pair.addProduct(orderRowA, orderA, uA);
      orderB = Pair.addProduct(orderRowB, orderB, uB);
      rootA = Pair.addProduct(rootRowA, rootA, uA);
      rootB = Pair.addProduct(rootRowB, rootB, uB);
    }
    v128.store(orders + a, orderA);
    v128.store(orders + b, orderB);
    v128.store(roots + a, rootA);
    v128.store(roots + b, rootB);
  }
}
