// Jacobi sweeps for a five-point stencil that is mirrored at the edges. Pointers and lengths are in bytes.

/** A method, since only those can be marked for inlining in valid TypeScript. */
class Pair {
  @inline static largest(sizes: v128): f64 {
    return max(f64x2.extract_lane(sizes, 0), f64x2.extract_lane(sizes, 1));
  }
}

/** x *= factors, and returns the largest size, or NaN. Both arrays are padded with 0 to an even length. */
export function scale(x: usize, factors: usize, length: usize): f64 {
  let sizes = f64x2.splat(0);
  for (let i: usize = 0; i < length; i += 16) {
    const product = f64x2.mul(v128.load(x + i), v128.load(factors + i));
    v128.store(x + i, product);
    sizes = f64x2.max(sizes, f64x2.abs(product));
  }
  return Pair.largest(sizes);
}

/**
 * With J = known + gain·(alongX·(left + right) + alongY·(below + above)) from x, does older += weight·(J − older).
 * Results below `floor` become 0. Returns the largest |J − x|.
 */
export function sweep(
  older: usize,
  x: usize,
  known: usize,
  gain: usize,
  row: usize,
  length: usize,
  alongX: f64,
  alongY: f64,
  weight: f64,
  floor: f64,
): f64 {
  const xs = f64x2.splat(alongX);
  const ys = f64x2.splat(alongY);
  const weights = f64x2.splat(weight);
  const floors = f64x2.splat(floor);
  let gaps = f64x2.splat(0);
  let gap = 0.0;
  for (let start: usize = 0; start < length; start += row) {
    const last = start + row - 8;
    const below = start === 0 ? x + row : x - row;
    const above = start + row === length ? x - row : x + row;
    let i = start + 8;
    for (; i + 8 < last; i += 16) {
      const sides = f64x2.mul(xs, f64x2.add(v128.load(x + i - 8), v128.load(x + i, 8)));
      const around = f64x2.add(sides, f64x2.mul(ys, f64x2.add(v128.load(below + i), v128.load(above + i))));
      const jacobi = f64x2.add(v128.load(known + i), f64x2.mul(v128.load(gain + i), around));
      gaps = f64x2.pmax(gaps, f64x2.abs(f64x2.sub(jacobi, v128.load(x + i))));
      const before = v128.load(older + i);
      const next = f64x2.add(before, f64x2.mul(weights, f64x2.sub(jacobi, before)));
      v128.store(older + i, v128.andnot(next, f64x2.lt(f64x2.abs(next), floors)));
    }
    // The row's first node, then the one or two that the pairs left.
    for (let k = start; k <= last; k = k === start ? i : k + 8) {
      const sides =
        load<f64>(x + (k === start ? k + 8 : k - 8)) + load<f64>(x + (k === last ? k - 8 : k + 8));
      const around = alongX * sides + alongY * (load<f64>(below + k) + load<f64>(above + k));
      const jacobi = load<f64>(known + k) + load<f64>(gain + k) * around;
      gap = max(gap, abs(jacobi - load<f64>(x + k)));
      const next = load<f64>(older + k) + weight * (jacobi - load<f64>(older + k));
      store<f64>(older + k, abs(next) < floor ? 0 : next);
    }
  }
  return max(gap, Pair.largest(gaps));
}
