// Sums of the kernel K(a, b) = |a − b|^(−e_a − e_b), two values at a time. kernels/power-law.ts describes
// each function and the table `c` of constants. Pointers are in bytes.
import { exponentials, logarithms, Pair, POINT, RUN, SLOT, SLOTS } from "./power-law/powers";

export { addSeparate } from "./power-law/separate";
export { evaluatePatch, placePoints, placeSites, sumTouching } from "./power-law/touching";
export { ascend, descend } from "./power-law/transfer";
export { addImage, addTransposedImage } from "./dense";

const RIM_POINT: usize = 40;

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
