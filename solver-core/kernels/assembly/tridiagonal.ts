// Elimination from both ends towards the middle row, which gives the processor two independent chains.
// A cyclic matrix is the same on all rows but the last, with a border. Pointers are in bytes.
//
// The factors hold four numbers a row: the inverse pivot; the entries on the side of the row's own end
// and on the side of the middle, over the pivot; and the inner rows' solution for the border column.
import { Ends } from "./lines/ends";

const OUTWARD = 8;
const INWARD = 16;
const SPIKE = 24;
const ROW: usize = 32;

/** Elimination without pivoting is kept while no update exceeds this multiple of its row's size. */
const MOST_GROWTH = 8.0;
/** Far below rounding, yet above the subnormal numbers, on which processors are very slow. */
const NEGLIGIBLE = 1e-150;
/** A trickle holds the decaying tail of a solution above them too, and what it adds up to is stored as zero. */
const TRICKLE = 1e-295;
const FLOOR = 1e-280;

/** Methods, since only those can be marked for inlining in valid TypeScript. */
class Row {
  /** Returns the inward entry over the pivot, or NaN if the step is unstable or the row not finite. */
  @inline static eliminate(row: usize, outward: f64, centre: f64, inward: f64, previous: f64): f64 {
    const update = outward * previous;
    const limit = MOST_GROWTH * (abs(centre) + abs(outward));
    if (!(abs(update) < limit && limit < Infinity)) return NaN;
    const inverse = 1 / (centre - update);
    store<f64>(row, inverse);
    store<f64>(row, outward * inverse, OUTWARD);
    store<f64>(row, inward * inverse, INWARD);
    return inward * inverse;
  }

  @inline static forward(row: usize, x: usize, previous: f64): f64 {
    const value = load<f64>(x) * load<f64>(row) + TRICKLE - load<f64>(row, OUTWARD) * previous;
    store<f64>(x, value);
    return value;
  }

  @inline static backward(row: usize, x: usize, previous: f64): f64 {
    const value = load<f64>(x) - load<f64>(row, INWARD) * previous;
    store<f64>(x, abs(value) < FLOOR ? 0 : value);
    return value;
  }
}

/** For a row whose two neighbours are both eliminated. */
function join(row: usize, band: usize, gap: usize, above: f64, below: f64): bool {
  const lower = load<f64>(band);
  const centre = load<f64>(band + gap);
  const upper = load<f64>(band + 2 * gap);
  const inverse = 1 / (centre - lower * above - upper * below);
  store<f64>(row, inverse);
  store<f64>(row, lower * inverse, OUTWARD);
  store<f64>(row, upper * inverse, INWARD);
  const limit = MOST_GROWTH * (abs(lower) + abs(centre) + abs(upper));
  return abs(lower * above) + abs(upper * below) < limit && isFinite(inverse) && inverse !== 0;
}

/** `bands` holds the lower, main and upper diagonals in turn. False if pivoting is needed. */
export function factor(factors: usize, bands: usize, size: usize, border: usize): bool {
  const gap = 8 * size;
  const last = size - border - 1;
  const middle = (last + 1) >> 1;
  const end = bands + 8 * last;
  let above = Row.eliminate(factors, 0, load<f64>(bands + gap), load<f64>(bands + 2 * gap), 0);
  let below = Row.eliminate(factors + ROW * last, 0, load<f64>(end + gap), load<f64>(end), 0);
  for (let i: usize = 1, j = last - 1; i < middle; i++, j--) {
    const p = bands + 8 * i;
    above = Row.eliminate(factors + ROW * i, load<f64>(p), load<f64>(p + gap), load<f64>(p + 2 * gap), above);
    if (j === middle) break;
    const q = bands + 8 * j;
    below = Row.eliminate(factors + ROW * j, load<f64>(q + 2 * gap), load<f64>(q + gap), load<f64>(q), below);
  }
  if (!join(factors + ROW * middle, bands + 8 * middle, gap, above, below)) return false;
  if (!border) return true;

  // The lower band is used up, so the spike is solved for in its place.
  memory.fill(bands + 8, 0, 8 * last);
  store<f64>(end, load<f64>(end + 2 * gap));
  solveInner(factors, last + 1, bands);
  for (let i: usize = 0; i <= last; i++) {
    const value = load<f64>(bands + 8 * i);
    if (!(abs(value) <= MOST_GROWTH)) return false;
    store<f64>(factors + ROW * i, abs(value) < NEGLIGIBLE ? 0 : value, SPIKE);
  }
  return join(factors + ROW * (last + 1), end + 8, gap, load<f64>(end), load<f64>(bands));
}

/** The two lanes of a vector sweep the two halves. */
function solveInner(factors: usize, count: usize, x: usize): void {
  const middle = count >> 1;
  const centre = x + 8 * middle;
  const trickle = f64x2.splat(TRICKLE);
  let top = factors;
  let bottom = factors + ROW * (count - 1);
  let low = x;
  let high = x + 8 * (count - 1);
  let pair = f64x2.splat(0);
  for (; high > centre; top += ROW, bottom -= ROW, low += 8, high -= 8) {
    const first = v128.load(top);
    const second = v128.load(bottom);
    const scaled = f64x2.mul(Ends.load(0, low, high), v128.shuffle<f64>(first, second, 0, 2));
    pair = f64x2.sub(f64x2.add(scaled, trickle), f64x2.mul(v128.shuffle<f64>(first, second, 1, 3), pair));
    Ends.store(0, low, high, pair);
  }

  // With an even count the top half has one more row than the bottom half.
  const row = factors + ROW * middle;
  const above = f64x2.extract_lane(pair, 0);
  Row.forward(row, centre, low < centre ? Row.forward(top, low, above) : above);
  const value = Row.backward(row, centre, f64x2.extract_lane(pair, 1));
  pair = f64x2(low < centre ? Row.backward(top, low, value) : value, value);

  const floor = f64x2.splat(FLOOR);
  while (low > x) {
    top -= ROW;
    bottom += ROW;
    low -= 8;
    high += 8;
    const inward = v128.load64_lane(bottom, v128.load64_zero(top, INWARD), 1, INWARD);
    pair = f64x2.sub(Ends.load(0, low, high), f64x2.mul(inward, pair));
    Ends.store(0, low, high, v128.andnot(pair, f64x2.lt(f64x2.abs(pair), floor)));
  }
}

/** x = scale·x − weight·other, over `width` bytes. */
function combine(x: usize, scale: f64, other: usize, weight: f64, width: usize): void {
  const end = x + width;
  const scales = f64x2.splat(scale);
  const weights = f64x2.splat(weight);
  for (; x + 16 <= end; x += 16, other += 16)
    v128.store(x, f64x2.sub(f64x2.mul(scales, v128.load(x)), f64x2.mul(weights, v128.load(other))));
  if (x < end) store<f64>(x, scale * load<f64>(x) - weight * load<f64>(other));
}

/** The sweeps of `solveInner` on interleaved lines, a whole row of them at a time. */
function solveSideBySide(factors: usize, count: usize, x: usize, width: usize): void {
  const middle = count >> 1;
  for (let k: usize = 0; k < count; k++) {
    const i = k <= middle ? k : count + middle - k;
    const neighbour = i <= middle ? max<usize>(i, 1) - 1 : min(i + 1, count - 1);
    const row = factors + ROW * i;
    combine(x + i * width, load<f64>(row), x + neighbour * width, load<f64>(row, OUTWARD), width);
  }
  for (let k: usize = 0; k < count; k++) {
    const i = k <= middle ? middle - k : k;
    const neighbour = i <= middle ? i + 1 : i - 1;
    combine(x + i * width, 1, x + neighbour * width, load<f64>(factors + ROW * i, INWARD), width);
  }
}

/** Solves in place every line, of this stride, among `length` numbers. */
export function solve(
  factors: usize,
  size: usize,
  border: usize,
  x: usize,
  length: usize,
  stride: usize,
): void {
  const count = size - border;
  const width = 8 * stride;
  const row = factors + ROW * count;
  for (const end = x + 8 * length; x < end; x += size * width) {
    if (stride === 1) solveInner(factors, count, x);
    else solveSideBySide(factors, count, x, width);
    if (!border) continue;
    const last = x + count * width;
    combine(last, load<f64>(row), last - width, load<f64>(row, OUTWARD), width);
    combine(last, 1, x, load<f64>(row, INWARD), width);
    for (let i: usize = 0; i < count; i++) {
      const spike = load<f64>(factors + ROW * i, SPIKE);
      if (stride > 1) combine(x + i * width, 1, last, spike, width);
      else store<f64>(x + 8 * i, load<f64>(x + 8 * i) - spike * load<f64>(last));
    }
  }
}
