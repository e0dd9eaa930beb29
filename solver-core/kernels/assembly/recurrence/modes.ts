// The pieces of a pass over H[point][mode], two modes a vector.
import { FLOOR, TRICKLE } from "../../common/recurrence-constants";

export function fed(increment: f64): v128 {
  return f64x2.splat(abs(increment) < TRICKLE ? TRICKLE : increment);
}

export function deliver(sums: v128, scale: usize, past: usize): void {
  const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
  if (!(abs(sum) < FLOOR)) store<f64>(past, load<f64>(past) + load<f64>(scale) * sum);
}

export function aged(at: usize, decay: v128, feed: v128, increment: v128): v128 {
  const old = v128.load(at);
  const mode = f64x2.add(old, f64x2.add(f64x2.mul(decay, old), f64x2.mul(feed, increment)));
  v128.store(at, mode);
  return mode;
}

export function plus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}
