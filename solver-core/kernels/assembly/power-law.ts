// Sums of the kernel K(a, b) = |a − b|^(−e_a − e_b), two values at a time. kernels/power-law.ts describes
// each function and the table `c` of constants. Pointers are in bytes.
export { addImage, addScaled, addTransposedImage } from "./dense";

/** x, y, e and a weight. */
const POINT: usize = 32;
const RIM_POINT: usize = 40;
/** Where the working space starts, after the constants. A slot holds a value, a factor and a spare, in pairs. */
const SLOTS: usize = 256;
const SLOT: usize = 48;
/** Slots that are worked on together. */
const RUN: u32 = 144;

class Pair {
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
function logarithms(c: usize, from: usize, to: usize): void {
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
function exponentials(c: usize, from: usize, to: usize): void {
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

/** K between two points and each of `count` others, `stride` bytes apart, into the first slots. */
function kernels(c: usize, first: usize, second: usize, others: usize, stride: usize, count: u32): void {
  const x = Pair.of(first, second, 0);
  const y = Pair.of(first, second, 1);
  const e = Pair.of(first, second, 2);
  const end = c + SLOTS + SLOT * count;
  for (let slot = c + SLOTS; slot < end; slot += SLOT, others += stride) Pair.prepare(slot, others, x, y, e);
  logarithms(c, c + SLOTS, end);
  exponentials(c, c + SLOTS, end);
}

export function fillBlock(c: usize, a: usize, rows: u32, b: usize, columns: u32, out: usize): void {
  for (let i: u32 = 0; i < rows; i += 2) {
    const k = min(i + 1, rows - 1);
    for (let from: u32 = 0; from < columns; from += RUN) {
      const to = min(from + RUN, columns);
      kernels(c, a + POINT * i, a + POINT * k, b + POINT * from, POINT, to - from);
      for (let j = from, slot = c + SLOTS; j < to; j++, slot += SLOT) {
        store<f64>(out + 8 * (i * columns + j), load<f64>(slot));
        store<f64>(out + 8 * (k * columns + j), load<f64>(slot, 8));
      }
    }
  }
}

export function sumRim(
  c: usize,
  points: usize,
  count: u32,
  rim: usize,
  rimCount: u32,
  dimension: f64,
  out: usize,
): void {
  for (let i: u32 = 0; i < count; i += 2) {
    const k = min(i + 1, count - 1);
    const x = Pair.of(points + POINT * i, points + POINT * k, 0);
    const y = Pair.of(points + POINT * i, points + POINT * k, 1);
    const e = Pair.of(points + POINT * i, points + POINT * k, 2);
    const excess = f64x2.sub(e, f64x2.splat(dimension));
    let sum = f64x2.splat(0);
    for (let from: u32 = 0, p = rim; from < rimCount; from += RUN) {
      const run = min(RUN, rimCount - from);
      kernels(c, points + POINT * i, points + POINT * k, p, RIM_POINT, run);
      for (let slot = c + SLOTS, end = slot + SLOT * run; slot < end; slot += SLOT, p += RIM_POINT) {
        const alongX = f64x2.mul(f64x2.sub(x, Pair.both(p, 0)), Pair.both(p, 3));
        const flux = f64x2.abs(Pair.addProduct(alongX, f64x2.sub(y, Pair.both(p, 1)), Pair.both(p, 4)));
        sum = Pair.addProduct(sum, f64x2.div(flux, f64x2.add(excess, Pair.both(p, 2))), v128.load(slot));
      }
    }
    v128.store64_lane(out + 8 * i, sum, 0);
    v128.store64_lane(out + 8 * k, sum, 1);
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

export function addBothImages(
  rows: u32,
  columns: u32,
  a: usize,
  rowIn: usize,
  rowOut: usize,
  columnIn: usize,
  columnOut: usize,
): void {
  const even: usize = 8 * (columns & ~1);
  for (let i: u32 = 0; i < rows; i += 2) {
    // A last row on its own stands in for the second too, with no weight.
    const k = min(i + 1, rows - 1);
    const present: f64 = k - i;
    const upper = a + 8 * i * columns;
    const lower = a + 8 * k * columns;
    const upperIn = Pair.both(rowIn, i);
    const lowerIn = f64x2.splat(present * load<f64>(rowIn + 8 * k));
    let upperSum = f64x2.splat(0);
    let lowerSum = upperSum;
    for (let j: usize = 0; j < even; j += 16) {
      const u = v128.load(upper + j);
      const l = v128.load(lower + j);
      const x = v128.load(columnIn + j);
      upperSum = Pair.addProduct(upperSum, u, x);
      lowerSum = Pair.addProduct(lowerSum, l, x);
      v128.store(
        columnOut + j,
        Pair.addProduct(Pair.addProduct(v128.load(columnOut + j), u, upperIn), l, lowerIn),
      );
    }
    let sums = f64x2(Pair.total(upperSum), Pair.total(lowerSum));
    if (columns & 1) {
      const last = Pair.of(upper + even, lower + even, 0);
      sums = Pair.addProduct(sums, last, Pair.both(columnIn + even, 0));
      const image = Pair.total(f64x2.mul(last, v128.shuffle<f64>(upperIn, lowerIn, 0, 2)));
      store<f64>(columnOut + even, load<f64>(columnOut + even) + image);
    }
    Pair.addTo(rowOut + 8 * i, rowOut + 8 * k, f64x2.mul(sums, f64x2(1, present)));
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
