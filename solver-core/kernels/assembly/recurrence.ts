// One step of the exponential modes of a memory term: H_j += decay_j·H_j + feed_j·Δ, then Σ_j weight_j·H_j.
// The state is H[point][mode], two modes a vector. `stride` and `span` are in bytes: one point's row, and
// the part of it still in use. Every pass adds scale[point]·sum to past[point].
// The loops over modes test at the bottom: otherwise V8 moves each point's set-up into them, at thrice the cost.

import { FLOOR, TRICKLE } from "./recurrence/trickle";

export { advanceOwn, advanceShared } from "./recurrence/settled";

function fed(increment: f64): v128 {
  return f64x2.splat(abs(increment) < TRICKLE ? TRICKLE : increment);
}

function deliver(sums: v128, scale: usize, past: usize): void {
  const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  if (!(abs(sum) < FLOOR)) store<f64>(past, load<f64>(past) + load<f64>(scale) * sum);
}

function aged(at: usize, decay: v128, feed: v128, increment: v128): v128 {
  const old = v128.load(at);
  const mode = f64x2.add(old, f64x2.add(f64x2.mul(decay, old), f64x2.mul(feed, increment)));
  v128.store(at, mode);
  return mode;
}

function plus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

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

/** The Lagrange polynomials of the nodes −1 and 0, among −1, 0, 1, 2. Those of 2 and 1 are their mirror images. */
function cubic0(f: f64): v128 {
  return f64x2.splat(f * (f - 1) * (2 - f) * (1.0 / 6));
}

function cubic1(f: f64): v128 {
  return f64x2.splat((f + 1) * (f - 1) * (f - 2) * 0.5);
}

function between(at: usize, stride: usize, c0: v128, c1: v128, c2: v128, c3: v128): v128 {
  const low = plus(f64x2.mul(c0, v128.load(at)), c1, v128.load((at += stride)));
  const high = plus(f64x2.mul(c2, v128.load((at += stride))), c3, v128.load(at + stride));
  return f64x2.add(low, high);
}

/** Adds `factor` times the table's row at `place` = order × intervals to one row of weights. */
export function blend(
  table: usize,
  stride: usize,
  span: usize,
  place: f64,
  factor: f64,
  weights: usize,
): void {
  const f = place - floor(place);
  const c0 = cubic0(f);
  const c1 = cubic1(f);
  const c2 = cubic1(1 - f);
  const c3 = cubic0(1 - f);
  const row = table + <usize>(<i32>place) * stride;
  const times = f64x2.splat(factor);
  let j: usize = 0;
  do {
    const w = inline.always(between(row + j, stride, c0, c1, c2, c3));
    v128.store(weights + j, plus(v128.load(weights + j), times, w));
  } while ((j += 16) < span);
}

const READ = 0;
const ADVANCE = 1;
const HIDDEN = 2;

function interpolating(
  job: i32,
  state: usize,
  size: usize,
  stride: usize,
  span: usize,
  increment: usize,
  decay: usize,
  feed: usize,
  table: usize,
  intervals: f64,
  orders: usize,
  gain: usize,
  scale: usize,
  past: usize,
): void {
  for (let p: usize = 0; p < size << 3; p += 8, state += stride) {
    const place = load<f64>(orders + p) * intervals;
    const f = place - floor(place);
    const c0 = cubic0(f);
    const c1 = cubic1(f);
    const c2 = cubic1(1 - f);
    const c3 = cubic0(1 - f);
    const row = table + <usize>(<i32>place) * stride;
    const d = fed(job === HIDDEN ? load<f64>(increment + p) * load<f64>(gain + p) : load<f64>(increment + p));
    let sum = f64x2.splat(0);
    let j: usize = 0;
    do {
      const w = inline.always(between(row + j, stride, c0, c1, c2, c3));
      if (job === READ) sum = plus(sum, w, v128.load(state + j));
      else if (job === ADVANCE)
        sum = plus(sum, w, aged(state + j, v128.load(decay + j), v128.load(feed + j), d));
      else sum = f64x2.add(sum, aged(state + j, v128.load(decay + j), f64x2.mul(w, v128.load(feed + j)), d));
    } while ((j += 16) < span);
    deliver(sum, scale + p, past + p);
  }
}

/**
 * The same with each point's weights read from a table at its own order, by cubic interpolation. Row i of the
 * table is for the order (i − 1)/intervals. A hidden pass applies the weights, times `gain`, as it stores.
 */
export function interpolate(
  job: i32,
  state: usize,
  size: usize,
  stride: usize,
  span: usize,
  increment: usize,
  decay: usize,
  feed: usize,
  table: usize,
  intervals: f64,
  orders: usize,
  gain: usize,
  scale: usize,
  past: usize,
): void {
  if (job === READ)
    inline.always(
      interpolating(
        READ,
        state,
        size,
        stride,
        span,
        increment,
        decay,
        feed,
        table,
        intervals,
        orders,
        gain,
        scale,
        past,
      ),
    );
  else if (job === ADVANCE)
    inline.always(
      interpolating(
        ADVANCE,
        state,
        size,
        stride,
        span,
        increment,
        decay,
        feed,
        table,
        intervals,
        orders,
        gain,
        scale,
        past,
      ),
    );
  else
    inline.always(
      interpolating(
        HIDDEN,
        state,
        size,
        stride,
        span,
        increment,
        decay,
        feed,
        table,
        intervals,
        orders,
        gain,
        scale,
        past,
      ),
    );
}
