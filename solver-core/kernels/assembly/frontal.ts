// Multifrontal LU: kernels/frontal.ts describes the tables. Pointers and offsets are in bytes.
import { addProduct, addScaled, largest, scale, swap } from "./dense";

/** Rows are scaled to size 1, so these bounds are relative. */
const SINGULAR_PIVOT = 1e-14;
const SMALL_PIVOT = 1e-7;
/** Factors decay with distance. Cutting them off keeps products clear of the slow subnormal numbers. */
const NEGLIGIBLE = 1e-100;

function flush(x: usize, count: i32): void {
  const floor = f64x2.splat(NEGLIGIBLE);
  const end = x + ((<usize>count) << 3);
  for (; x + 16 <= end; x += 16) {
    const pair = v128.load(x);
    v128.store(x, v128.andnot(pair, f64x2.lt(f64x2.abs(pair), floor)));
  }
  if (x < end && abs(load<f64>(x)) < NEGLIGIBLE) store<f64>(x, 0);
}

/** Starts a front from its share of the matrix. */
export function assemble(front: usize, size: i32, values: usize, targets: usize, count: i32): void {
  memory.fill(front, 0, (<usize>(size * size)) << 3);
  for (let k = 0; k < count; k++, values += 8, targets += 4)
    store<f64>(front + load<u32>(targets), load<f64>(values));
}

/** Adds a child's Schur complement, whose `count` rows and columns go to `places`. */
export function extend(front: usize, size: i32, update: usize, places: usize, count: i32): void {
  const end = places + ((<usize>count) << 2);
  for (let i = places; i < end; i += 4) {
    const row = front + load<u32>(i) * <usize>size;
    for (let j = places; j < end; j += 4, update += 8) {
      const to = row + load<u32>(j);
      store<f64>(to, load<f64>(to) + load<f64>(update));
    }
  }
}

/** Gauss-Jordan with row exchanges: the first rows [A B] become [A⁻¹ A⁻¹B]. False if singular. */
function invert(front: usize, size: i32, pivots: i32, exchanges: usize): bool {
  const down = (<usize>size) << 3;
  for (let k = 0; k < pivots; k++) {
    const row = front + <usize>k * down;
    const column = (<usize>k) << 3;
    const best = k + largest(row + column, down, pivots - k);
    store<i32>(exchanges + column, best);
    if (best !== k) swap(row, front + <usize>best * down, 8, size);
    let pivot = load<f64>(row + column);
    if (size === pivots) {
      if (!(abs(pivot) > SINGULAR_PIVOT)) return false;
    } else if (abs(pivot) < SMALL_PIVOT) {
      // The good pivot may be in a later front. The caller's refinement undoes this change.
      pivot = copysign(SMALL_PIVOT, pivot);
    }
    store<f64>(row + column, 1);
    scale(row, 1 / pivot, size);
    for (let i = 0, other = front; i < pivots; i++, other += down) {
      const weight = load<f64>(other + column);
      if (i === k || weight === 0) continue;
      store<f64>(other + column, 0);
      addScaled(other, -weight, row, size);
    }
  }
  for (let k = pivots - 1; k >= 0; k--) {
    const best = load<i32>(exchanges + ((<usize>k) << 3));
    if (best !== k) swap(front + ((<usize>k) << 3), front + ((<usize>best) << 3), down, pivots);
  }
  return true;
}

/** Stores sign·block in the order in which `subtract` reads it: rows in groups of 4, then of 2 and 1. */
function interleave(to: usize, sign: f64, block: usize, down: usize, rows: i32, columns: i32): usize {
  for (let group = 4; group > 0; group >>= 1) {
    for (; rows >= group; rows -= group, block += <usize>group * down) {
      for (let j = 0; j < columns; j++) {
        let from = block + ((<usize>j) << 3);
        for (let i = 0; i < group; i++, from += down, to += 8) store<f64>(to, sign * load<f64>(from));
      }
    }
  }
  return to;
}

/** Of the front [A B; C D], writes −A⁻¹ and C to `forward`, A⁻¹B to `backward`, D − CA⁻¹B to `update`. */
export function eliminate(
  front: usize,
  size: i32,
  pivots: i32,
  forward: usize,
  backward: usize,
  update: usize,
  scratch: usize,
): bool {
  if (!invert(front, size, pivots, scratch)) return false;
  flush(front, pivots * size);
  const rest = size - pivots;
  const down = (<usize>size) << 3;
  const skip = (<usize>pivots) << 3;
  const width = down - skip;
  const lower = front + <usize>pivots * down;
  for (let i: usize = 0; i < <usize>rest; i++) {
    flush(lower + i * down, pivots);
    const from = lower + i * down + skip;
    const to = update + i * width;
    for (let j: usize = 0; j < width; j += 8) store<f64>(to + j, load<f64>(from + j));
  }
  addProduct(rest, rest, pivots, -1, lower, down, 8, front + skip, down, 8, update, width, scratch);
  interleave(interleave(forward, -1, front, down, pivots, pivots), 1, lower, down, rest, pivots);
  interleave(backward, 1, front + skip, down, pivots, rest);
  return true;
}

/** Methods, since only those can be marked for inlining in valid TypeScript. */
class Sweep {
  @inline static subtractPair(y: usize, targets: usize, sum: v128, floor: v128): void {
    const first = y + load<u32>(targets);
    const second = y + load<u32>(targets, 4);
    let pair = f64x2.sub(v128.load64_lane(second, v128.load64_zero(first), 1), sum);
    pair = v128.andnot(pair, f64x2.lt(f64x2.abs(pair), floor));
    v128.store64_lane(first, pair, 0);
    v128.store64_lane(second, pair, 1);
  }

  /** y[targets] −= block·x[sources]. Returns the end of the block. */
  @inline static subtract(
    y: usize,
    targets: usize,
    targetsEnd: usize,
    block: usize,
    x: usize,
    sources: usize,
    sourcesEnd: usize,
    floor: v128,
  ): usize {
    for (; targets + 16 <= targetsEnd; targets += 16) {
      let low = f64x2.splat(0);
      let high = low;
      let j = sources;
      do {
        const w = v128.load64_splat(x + load<u32>(j));
        low = f64x2.add(low, f64x2.mul(w, v128.load(block)));
        high = f64x2.add(high, f64x2.mul(w, v128.load(block, 16)));
        block += 32;
        j += 4;
      } while (j < sourcesEnd);
      Sweep.subtractPair(y, targets, low, floor);
      Sweep.subtractPair(y, targets + 8, high, floor);
    }
    if (targets + 8 <= targetsEnd) {
      let sum = f64x2.splat(0);
      for (let j = sources; j < sourcesEnd; j += 4, block += 16)
        sum = f64x2.add(sum, f64x2.mul(v128.load64_splat(x + load<u32>(j)), v128.load(block)));
      Sweep.subtractPair(y, targets, sum, floor);
      targets += 8;
    }
    if (targets < targetsEnd) {
      const to = y + load<u32>(targets);
      let sum = load<f64>(to);
      for (let j = sources; j < sourcesEnd; j += 4, block += 8)
        sum -= load<f64>(x + load<u32>(j)) * load<f64>(block);
      store<f64>(to, abs(sum) < f64x2.extract_lane(floor, 0) ? 0 : sum);
    }
    return block;
  }
}

/** Solves into a zeroed x, using up `rhs`. Values below `floor` become 0. */
export function solve(fronts: i32, bounds: usize, factors: usize, rhs: usize, x: usize, floor: f64): void {
  const floors = f64x2.splat(floor);
  for (let k = 0; k < fronts; k++, bounds += 8) {
    const own = <usize>load<u32>(bounds);
    const rim = <usize>load<u32>(bounds, 4);
    factors = Sweep.subtract(x, own, rim, factors, rhs, own, rim, floors);
    factors = Sweep.subtract(rhs, rim, load<u32>(bounds, 8), factors, x, own, rim, floors);
  }
  for (let k = 0; k < fronts; k++) {
    bounds -= 8;
    const rim = <usize>load<u32>(bounds, 4);
    const end = <usize>load<u32>(bounds, 8);
    if (rim < end) factors = Sweep.subtract(x, load<u32>(bounds), rim, factors, x, rim, end, floors);
  }
}
