// Weights read from a table over the order.
import { ADVANCE, HIDDEN, READ } from "../../common/recurrence-constants";
import { aged, deliver, fed, plus } from "./modes";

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
 * A pass with each point's weights read from a table at its own order, by cubic interpolation. Row i of the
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
