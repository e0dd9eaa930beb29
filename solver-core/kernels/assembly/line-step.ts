// One implicit step on a line, in two passes: (d − 𝓛)·Δ = 𝓛u − load, then u += Δ, where
// 𝓛u_i = lower_i·(u_(i−1) − u_i) + upper_i·(u_(i+1) − u_i) + own_i·u_i. Pointers are in bytes.
//
// The two lanes of a vector eliminate from the two ends. The chain of divisions sets the pace, so forming the
// matrix and the right-hand side along the way costs next to nothing.
import { Ends } from "./lines/ends";

/** Elimination without pivoting is kept while no multiplier is larger. */
const MOST_GROWTH = 8.0;
// A tail that decays along a sweep would sink into the subnormal numbers, which are very slow on x86.
// A trickle holds it above them, and what the trickle adds up to is read as zero.
const TRICKLE = 1e-280;
const FLOOR = 1e-250;

/**
 * `links` holds three vectors for each pair of rows i and size − 1 − i, a middle row being paired with itself: the
 * weights towards the row's own end, those towards the middle, and `own`. `work` has room for 2·size numbers.
 * False, with u untouched, if the matrix needs pivoting.
 */
export function step(
  size: usize,
  links: usize,
  diagonal: usize,
  loads: usize,
  u: usize,
  increment: usize,
  work: usize,
): bool {
  const one = f64x2.splat(1);
  const trickle = f64x2.splat(TRICKLE);
  const most = f64x2.splat(MOST_GROWTH);
  let stable = f64x2.eq(one, one);
  let low: usize = 0;
  let high: usize = 8 * (size - 1);
  let here = Ends.load(u, low, high);
  let behind = here;
  let pivot = one;
  let lastInward = f64x2.splat(0);
  // After elimination a row reads Δ_i = offset + gain·Δ_next.
  let offset = lastInward;
  let gain = lastInward;
  do {
    const outward = v128.load(links);
    const inward = v128.load(links, 16);
    const own = v128.load(links, 32);
    const ahead = Ends.load(u, low + 8, high - 8);
    const flux = f64x2.add(
      f64x2.mul(outward, f64x2.sub(behind, here)),
      f64x2.mul(inward, f64x2.sub(ahead, here)),
    );
    const rhs = f64x2.sub(f64x2.add(flux, f64x2.mul(own, here)), Ends.load(loads, low, high));
    const centre = f64x2.add(Ends.load(diagonal, low, high), f64x2.sub(f64x2.add(outward, inward), own));
    pivot = f64x2.sub(centre, f64x2.div(f64x2.mul(outward, lastInward), pivot));
    const inverse = f64x2.div(one, pivot);
    gain = f64x2.mul(inward, inverse);
    offset = f64x2.add(
      f64x2.add(f64x2.mul(rhs, inverse), trickle),
      f64x2.mul(f64x2.mul(outward, inverse), offset),
    );
    stable = v128.and(stable, f64x2.le(f64x2.abs(gain), most));
    v128.store(work, offset);
    v128.store(work, gain, 16);
    lastInward = inward;
    behind = here;
    here = ahead;
    links += 48;
    work += 32;
  } while ((low += 8) < (high -= 8));
  if (!i64x2.all_true(stable)) return false;

  let next: v128;
  if (low === high) {
    const lower = load<f64>(links);
    const upper = load<f64>(links, 16);
    const own = load<f64>(links, 32);
    const value = load<f64>(u + low);
    const rhs =
      lower * (f64x2.extract_lane(behind, 0) - value + f64x2.extract_lane(offset, 0)) +
      upper * (f64x2.extract_lane(behind, 1) - value + f64x2.extract_lane(offset, 1)) +
      (own * value - load<f64>(loads + low));
    const fill = lower * (1 - f64x2.extract_lane(gain, 0)) + upper * (1 - f64x2.extract_lane(gain, 1));
    const middle = rhs / (load<f64>(diagonal + low) - own + fill);
    if (!isFinite(middle)) return false;
    const change = abs(middle) < FLOOR ? 0 : middle;
    store<f64>(increment + low, change);
    store<f64>(u + low, value + change);
    next = f64x2.splat(middle);
  } else {
    const otherGain = v128.shuffle<f64>(gain, gain, 1, 0);
    const sum = f64x2.add(v128.shuffle<f64>(offset, offset, 1, 0), f64x2.mul(otherGain, offset));
    next = f64x2.div(sum, f64x2.sub(one, f64x2.mul(gain, otherGain)));
    if (!isFinite(f64x2.extract_lane(next, 0))) return false;
  }

  const floor = f64x2.splat(FLOOR);
  do {
    low -= 8;
    high += 8;
    work -= 32;
    next = f64x2.add(v128.load(work), f64x2.mul(v128.load(work, 16), next));
    const change = v128.andnot(next, f64x2.lt(f64x2.abs(next), floor));
    Ends.store(increment, low, high, change);
    Ends.store(u, low, high, f64x2.add(Ends.load(u, low, high), change));
  } while (low > 0);
  return true;
}
