// The recurrence for a feed of 1, H_j = keep_j·H_j + Δ: four operations a mode for six. The state is
// H[block][mode][point], with eight points to a block, so every offset is a constant and no sum crosses lanes.
import { FLOOR, TRICKLE } from "../../common/recurrence-constants";
import { plus } from "./modes";

/** Methods, since only those can be marked for inlining in valid TypeScript. */
class Lanes {
  @inline static fed(increment: v128): v128 {
    const trickle = f64x2.splat(TRICKLE);
    return v128.bitselect(trickle, increment, f64x2.lt(f64x2.abs(increment), trickle));
  }

  @inline static deliver(sum: v128, scale: usize, past: usize): void {
    const read = v128.andnot(sum, f64x2.lt(f64x2.abs(sum), f64x2.splat(FLOOR)));
    v128.store(past, plus(v128.load(past), v128.load(scale), read));
  }
}

// Each form needs an export of its own: from two branches of one, the optimiser makes a single loop that tests `own`.
function advance(
  own: bool,
  state: usize,
  size: usize,
  modes: usize,
  increment: usize,
  keep: usize,
  weights: usize,
  scale: usize,
  past: usize,
): void {
  const span = modes << 3;
  for (let p: usize = 0; p < size << 3; p += 64) {
    const d0 = Lanes.fed(v128.load(increment + p));
    const d1 = Lanes.fed(v128.load(increment + p, 16));
    const d2 = Lanes.fed(v128.load(increment + p, 32));
    const d3 = Lanes.fed(v128.load(increment + p, 48));
    let s0 = f64x2.splat(0),
      s1 = s0,
      s2 = s0,
      s3 = s0;
    let j: usize = 0;
    do {
      const k = v128.load64_splat(keep + j);
      const w = own ? v128.load(weights) : v128.load64_splat(weights + j);
      const h0 = plus(d0, k, v128.load(state));
      v128.store(state, h0);
      s0 = plus(s0, w, h0);
      const h1 = plus(d1, k, v128.load(state, 16));
      v128.store(state, h1, 16);
      s1 = plus(s1, own ? v128.load(weights, 16) : w, h1);
      const h2 = plus(d2, k, v128.load(state, 32));
      v128.store(state, h2, 32);
      s2 = plus(s2, own ? v128.load(weights, 32) : w, h2);
      const h3 = plus(d3, k, v128.load(state, 48));
      v128.store(state, h3, 48);
      s3 = plus(s3, own ? v128.load(weights, 48) : w, h3);
      state += 64;
      if (own) weights += 64;
    } while ((j += 8) < span);
    Lanes.deliver(s0, scale + p, past + p);
    Lanes.deliver(s1, scale + p + 16, past + p + 16);
    Lanes.deliver(s2, scale + p + 32, past + p + 32);
    Lanes.deliver(s3, scale + p + 48, past + p + 48);
  }
}

/** One row of weights serves all points. */
export function advanceShared(
  state: usize,
  size: usize,
  modes: usize,
  increment: usize,
  keep: usize,
  weights: usize,
  scale: usize,
  past: usize,
): void {
  inline.always(advance(false, state, size, modes, increment, keep, weights, scale, past));
}

/** Each point has its own weights, laid out like the state. */
export function advanceOwn(
  state: usize,
  size: usize,
  modes: usize,
  increment: usize,
  keep: usize,
  weights: usize,
  scale: usize,
  past: usize,
): void {
  inline.always(advance(true, state, size, modes, increment, keep, weights, scale, past));
}

/** Turns [point][mode] into [block][mode][point] in place, each mode times its factor. `spare` holds one block. */
export function intoBlocks(
  values: usize,
  size: usize,
  stride: usize,
  modes: usize,
  factors: usize,
  spare: usize,
): void {
  for (let p: usize = 0, to = values; p < size; p += 8, values += 8 * stride) {
    memory.copy(spare, values, 8 * stride);
    for (let j: usize = 0; j < modes << 3; j += 8)
      for (let from = spare + j, end = to + 64; to < end; to += 8, from += stride)
        store<f64>(to, load<f64>(factors + j) * load<f64>(from));
  }
}
