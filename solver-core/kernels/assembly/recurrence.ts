// One step of the exponential modes of a memory term: H_j += decay_j·H_j + feed_j·Δ, then Σ_j weight_j·H_j.
// The state is H[point][mode], two modes a vector. `stride` and `span` are in bytes: one point's row, and
// the part of it still in use. Every pass adds scale[point]·sum to past[point].
// The loops over modes test at the bottom: otherwise V8 moves each point's set-up into them, at thrice the cost.

import { aged, deliver, fed, plus } from "./recurrence/modes";

export { blend, interpolate } from "./recurrence/by-table";
export { advanceOwn, advanceShared, intoBlocks } from "./recurrence/settled";

/** Advances the modes and reads them. Each point's weights lie `pitch` bytes after the last one's. */
export function advance(
  state: usize,
  size: usize,
  stride: usize,
  span: usize,
  increment: usize,
  decay: usize,
  feed: usize,
  weights: usize,
  pitch: usize,
  scale: usize,
  past: usize,
): void {
  const end = size << 3;
  let p: usize = 0;
  if (pitch === 0) {
    // Four points share each load of the coefficients.
    for (; p + 32 <= end; p += 32, state += stride << 2) {
      const d0 = fed(load<f64>(increment + p));
      const d1 = fed(load<f64>(increment + p, 8));
      const d2 = fed(load<f64>(increment + p, 16));
      const d3 = fed(load<f64>(increment + p, 24));
      let s0 = f64x2.splat(0),
        s1 = s0,
        s2 = s0,
        s3 = s0;
      let j: usize = 0;
      do {
        const m = v128.load(decay + j),
          f = v128.load(feed + j),
          w = v128.load(weights + j);
        let at = state + j;
        s0 = plus(s0, w, aged(at, m, f, d0));
        s1 = plus(s1, w, aged((at += stride), m, f, d1));
        s2 = plus(s2, w, aged((at += stride), m, f, d2));
        s3 = plus(s3, w, aged(at + stride, m, f, d3));
      } while ((j += 16) < span);
      deliver(s0, scale + p, past + p);
      deliver(s1, scale + p + 8, past + p + 8);
      deliver(s2, scale + p + 16, past + p + 16);
      deliver(s3, scale + p + 24, past + p + 24);
    }
  } else {
    for (; p + 16 <= end; p += 16, state += stride << 1, weights += pitch << 1) {
      const d0 = fed(load<f64>(increment + p));
      const d1 = fed(load<f64>(increment + p, 8));
      let s0 = f64x2.splat(0),
        s1 = s0;
      let j: usize = 0;
      do {
        const m = v128.load(decay + j),
          f = v128.load(feed + j);
        s0 = plus(s0, v128.load(weights + j), aged(state + j, m, f, d0));
        s1 = plus(s1, v128.load(weights + j + pitch), aged(state + j + stride, m, f, d1));
      } while ((j += 16) < span);
      deliver(s0, scale + p, past + p);
      deliver(s1, scale + p + 8, past + p + 8);
    }
  }
  for (; p < end; p += 8, state += stride, weights += pitch) {
    const d = fed(load<f64>(increment + p));
    let sum = f64x2.splat(0);
    let j: usize = 0;
    do sum = plus(sum, v128.load(weights + j), aged(state + j, v128.load(decay + j), v128.load(feed + j), d));
    while ((j += 16) < span);
    deliver(sum, scale + p, past + p);
  }
}

/** Reads modes that another pass has advanced. */
export function read(
  state: usize,
  size: usize,
  stride: usize,
  span: usize,
  weights: usize,
  pitch: usize,
  scale: usize,
  past: usize,
): void {
  for (let p: usize = 0; p < size << 3; p += 8, state += stride, weights += pitch) {
    let sum = f64x2.splat(0);
    let j: usize = 0;
    do sum = plus(sum, v128.load(weights + j), v128.load(state + j));
    while ((j += 16) < span);
    deliver(sum, scale + p, past + p);
  }
}
