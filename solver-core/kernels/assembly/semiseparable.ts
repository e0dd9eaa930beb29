// LU without row exchanges of a matrix whose entries are Σ_r lower_ir·ρ_r^(i−j−1) below the diagonal and
// Σ_r upper_ir·ρ_r^(j−i−1) above it. Pointers are in bytes, and `width` is the bytes of a row of modes: a
// multiple of 32.
//
// With f_i = Σ_(j<i) ρ^(i−1−j)·x_j and b_i = Σ_(j>i) ρ^(j−i−1)·x_j, row i reads lower·f_i + d·x_i + upper·b_i = y_i.
// Elimination keeps f_i = S_i·b_(i−1) + z_i, where the small matrix S does not depend on y.

/** Methods, since only those can be marked for inlining in valid TypeScript. */
class Pair {
  @inline static total(pair: v128): f64 {
    return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
  }
}

/**
 * Eliminates `count` rows, carrying S in `coupling`. It fills `feed` with ρ·S·1 + 1, and replaces `upper` by
 * (upper + ρ·Sᵀ·lower)/pivot and the diagonal by 1/pivot. Returns 1, or the pivot that failed.
 */
export function factor(
  lower: usize,
  upper: usize,
  feed: usize,
  diagonal: usize,
  ratios: usize,
  coupling: usize,
  width: usize,
  count: i32,
): f64 {
  for (let i = 0; i < count; i++, lower += width, upper += width, feed += width, diagonal += 8) {
    let pivot = load<f64>(diagonal);
    for (let r: usize = 0, row = coupling; r < width; r += 8, row += width) {
      const weight = v128.load64_splat(lower + r);
      const ratio = v128.load64_splat(ratios + r);
      let sum = f64x2.splat(0);
      for (let s: usize = 0; s < width; s += 16) {
        const entry = v128.load(row + s);
        const aged = f64x2.mul(entry, v128.load(ratios + s));
        sum = f64x2.add(sum, entry);
        v128.store(upper + s, f64x2.add(v128.load(upper + s), f64x2.mul(weight, aged)));
        v128.store(row + s, f64x2.mul(ratio, aged));
      }
      pivot += load<f64>(lower + r) * Pair.total(sum);
      store<f64>(feed + r, load<f64>(ratios + r) * Pair.total(sum) + 1);
    }
    const inverse = 1 / pivot;
    if (!(abs(inverse) < Infinity && inverse !== 0)) return pivot;
    store<f64>(diagonal, inverse);
    for (let s: usize = 0; s < width; s += 8) store<f64>(upper + s, inverse * load<f64>(upper + s));
    for (let r: usize = 0, row = coupling; r < width; r += 8, row += width) {
      const weight = v128.load64_splat(feed + r);
      for (let s: usize = 0; s < width; s += 16)
        v128.store(row + s, f64x2.sub(v128.load(row + s), f64x2.mul(weight, v128.load(upper + s))));
    }
  }
  return 1;
}

/** Replaces y by x, in one sweep each way. `state` is room for a row of modes. */
export function solve(
  lower: usize,
  upper: usize,
  feed: usize,
  inverses: usize,
  ratios: usize,
  state: usize,
  width: usize,
  size: i32,
  x: usize,
): void {
  const end = (<usize>size) << 3;
  memory.fill(state, 0, width);
  let value = load<f64>(x) * load<f64>(inverses);
  store<f64>(x, value);
  for (let i: usize = 8; i < end; i += 8, feed += width, upper += width) {
    lower += width;
    const last = f64x2.splat(value);
    let low = f64x2.splat(0);
    let high = low;
    for (let s: usize = 0; s < width; s += 32) {
      const z0 = f64x2.add(
        f64x2.mul(v128.load(ratios + s), v128.load(state + s)),
        f64x2.mul(last, v128.load(feed + s)),
      );
      const z1 = f64x2.add(
        f64x2.mul(v128.load(ratios + s, 16), v128.load(state + s, 16)),
        f64x2.mul(last, v128.load(feed + s, 16)),
      );
      v128.store(state + s, z0);
      v128.store(state + s, z1, 16);
      low = f64x2.add(low, f64x2.mul(z0, v128.load(lower + s)));
      high = f64x2.add(high, f64x2.mul(z1, v128.load(lower + s, 16)));
    }
    value = (load<f64>(x + i) - Pair.total(f64x2.add(low, high))) * load<f64>(inverses + i);
    store<f64>(x + i, value);
  }

  memory.fill(state, 0, width);
  for (let at = x + end - 8; at > x;) {
    at -= 8;
    upper -= width;
    const last = f64x2.splat(value);
    let low = f64x2.splat(0);
    let high = low;
    for (let s: usize = 0; s < width; s += 32) {
      const b0 = f64x2.add(f64x2.mul(v128.load(ratios + s), v128.load(state + s)), last);
      const b1 = f64x2.add(f64x2.mul(v128.load(ratios + s, 16), v128.load(state + s, 16)), last);
      v128.store(state + s, b0);
      v128.store(state + s, b1, 16);
      low = f64x2.add(low, f64x2.mul(b0, v128.load(upper + s)));
      high = f64x2.add(high, f64x2.mul(b1, v128.load(upper + s, 16)));
    }
    value = load<f64>(at) - Pair.total(f64x2.add(low, high));
    store<f64>(at, value);
  }
}
