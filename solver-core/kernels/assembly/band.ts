// The twin of kernels/band-plain.ts, which describes the layout. Pointers are in bytes.
import { dot, largest, swap } from "./dense";

export function factor(
  factors: usize,
  exchanges: usize,
  reaches: usize,
  size: i32,
  below: i32,
  above: i32,
  step: i32,
  pivoting: bool,
): f64 {
  const down = (<usize>step) << 3;
  let corner = factors + ((<usize>below) << 3);
  let reach = 0;
  let total = 0.0;
  for (let k = 0; k < size; k++, corner += down + 8, exchanges += 4, reaches += 4) {
    const rows = min(below, size - 1 - k);
    const best = pivoting ? largest(corner, down, rows + 1) : 0;
    reach = max(reach, min(k + best + above, size - 1));
    if (best > 0) swap(corner, corner + <usize>best * down, 8, reach - k + 1);
    const pivot = load<f64>(corner);
    const inverse = 1 / pivot;
    if (!isFinite(inverse) || inverse === 0) return pivot;
    store<f64>(corner, inverse);

    const first = corner + 8;
    let end = first + ((<usize>(reach - k)) << 3);
    while (end > first && load<f64>(end - 8) === 0) end -= 8;
    store<i32>(exchanges, k + best);
    store<i32>(reaches, k + <i32>((end - first) >> 3));
    for (let p = first; p < end; p += 8) {
      total += load<f64>(p);
      store<f64>(p, inverse * load<f64>(p));
    }
    for (let r = 0, gap = down; r < rows; r++, gap += down) {
      const multiplier = load<f64>(corner + gap);
      if (multiplier === 0) continue;
      total += multiplier;
      const pair = f64x2.splat(multiplier);
      let p = first;
      for (; p + 16 <= end; p += 16)
        v128.store(p + gap, f64x2.sub(v128.load(p + gap), f64x2.mul(pair, v128.load(p))));
      if (p < end) store<f64>(p + gap, load<f64>(p + gap) - multiplier * load<f64>(p));
    }
  }
  return isFinite(total) ? 1 : NaN;
}

/** The decaying tail of a solution ends before the subnormal numbers, on which processors are very slow. */
function flushed(value: f64): f64 {
  if (abs(value) < 1e-280) return 0;
  return value;
}

export function solve(
  factors: usize,
  exchanges: usize,
  reaches: usize,
  size: i32,
  below: i32,
  step: i32,
  x: usize,
): void {
  const down = (<usize>step) << 3;
  const last = x + ((<usize>(size - 1)) << 3);
  let corner = factors + ((<usize>below) << 3);
  for (let own = x; own <= last; own += 8, corner += down + 8, exchanges += 4) {
    const other = x + (load<u32>(exchanges) << 3);
    const value = flushed(load<f64>(other) * load<f64>(corner));
    store<f64>(other, load<f64>(own));
    store<f64>(own, value);
    const end = min(last, own + ((<usize>below) << 3));
    for (let to = own + 8, p = corner + down; to <= end; to += 8, p += down)
      store<f64>(to, load<f64>(to) - value * load<f64>(p));
  }
  for (let k = size - 1, own = last; k >= 0; k--, own -= 8) {
    corner -= down + 8;
    const count = load<i32>(reaches + ((<usize>k) << 2)) - k;
    // The newest values come last and one at a time: a paired load would wait for their stores.
    let sum = load<f64>(own);
    if (count > 8) sum -= dot(corner + 40, own + 40, count - 4);
    for (let j = (<usize>(count > 8 ? 4 : count)) << 3; j > 0; j -= 8)
      sum -= load<f64>(corner + j) * load<f64>(own + j);
    store<f64>(own, flushed(sum));
  }
}
