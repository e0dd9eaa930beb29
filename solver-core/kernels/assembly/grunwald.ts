// Grünwald sums whose order differs from node to node. Pointers and strides are in bytes.

/** Nodes that are summed together: four pairs, so that no addition waits for the one before. */
const BLOCK = 8;

/** The last weight that a block needs: a whole order has two, and a node with no factor has none. */
function lastWeight(order: usize, ahead: usize, here: usize, lanes: i32, reach: i32): i32 {
  let last = -1;
  for (let k: usize = 0; k < (<usize>lanes) << 3; k += 8) {
    if (load<f64>(ahead + k) === 0 && load<f64>(here + k) === 0) continue;
    if (load<f64>(order + k) !== floor(load<f64>(order + k))) return reach;
    last = 1;
  }
  return last;
}

/** Σ g_l·u_(i+1−l) and Σ g_l·u_(i−l) for eight nodes, by Horner's rule in g_l/g_(l−1) = 1 − (order + 1)/l. */
function sumBlock(sums: usize, order: usize, u: usize, back: isize, last: i32, reciprocals: usize): void {
  const one = f64x2.splat(1);
  const a0 = f64x2.add(one, v128.load(order));
  const a1 = f64x2.add(one, v128.load(order, 16));
  const a2 = f64x2.add(one, v128.load(order, 32));
  const a3 = f64x2.add(one, v128.load(order, 48));
  let ahead0 = f64x2.splat(0);
  let ahead1 = ahead0;
  let ahead2 = ahead0;
  let ahead3 = ahead0;
  let here0 = ahead0;
  let here1 = ahead0;
  let here2 = ahead0;
  let here3 = ahead0;
  let far = u + <usize>(last * back);
  for (let l = last; l >= 0; l--) {
    const near = far - <usize>back;
    const reciprocal = v128.load64_splat(reciprocals + ((<usize>l) << 3));
    let ratio = f64x2.sub(one, f64x2.mul(a0, reciprocal));
    ahead0 = f64x2.add(f64x2.mul(ahead0, ratio), v128.load(near));
    here0 = f64x2.add(f64x2.mul(here0, ratio), v128.load(far));
    ratio = f64x2.sub(one, f64x2.mul(a1, reciprocal));
    ahead1 = f64x2.add(f64x2.mul(ahead1, ratio), v128.load(near, 16));
    here1 = f64x2.add(f64x2.mul(here1, ratio), v128.load(far, 16));
    ratio = f64x2.sub(one, f64x2.mul(a2, reciprocal));
    ahead2 = f64x2.add(f64x2.mul(ahead2, ratio), v128.load(near, 32));
    here2 = f64x2.add(f64x2.mul(here2, ratio), v128.load(far, 32));
    ratio = f64x2.sub(one, f64x2.mul(a3, reciprocal));
    ahead3 = f64x2.add(f64x2.mul(ahead3, ratio), v128.load(near, 48));
    here3 = f64x2.add(f64x2.mul(here3, ratio), v128.load(far, 48));
    far = near;
  }
  v128.store(sums, ahead0);
  v128.store(sums, ahead1, 16);
  v128.store(sums, ahead2, 32);
  v128.store(sums, ahead3, 48);
  v128.store(sums, here0, 64);
  v128.store(sums, here1, 80);
  v128.store(sums, here2, 96);
  v128.store(sums, here3, 112);
}

/**
 * out_i += ahead_i·Σ g_l(order_i)·u_(i+1−l) + here_i·Σ g_l(order_i)·u_(i−l) for `count` adjacent nodes, where
 * one index down is `back` bytes on. The first block sums to l = `reach`, and each next one `growth` further.
 * `reciprocals` holds 1/(l + 1), and `sums` is room for 16 numbers.
 */
export function addSums(
  out: usize,
  order: usize,
  ahead: usize,
  here: usize,
  u: usize,
  back: isize,
  count: i32,
  reach: i32,
  growth: i32,
  reciprocals: usize,
  sums: usize,
): void {
  for (let i = 0; i < count; i += BLOCK, reach += growth) {
    const at = (<usize>i) << 3;
    const lanes = min(BLOCK, count - i);
    const last = lastWeight(order + at, ahead + at, here + at, lanes, reach);
    if (last < 0) continue;
    sumBlock(sums, order + at, u + at, back, last, reciprocals);
    for (let k: usize = 0; k < (<usize>lanes) << 3; k += 8) {
      const sum =
        load<f64>(ahead + at + k) * load<f64>(sums + k) + load<f64>(here + at + k) * load<f64>(sums + k, 64);
      store<f64>(out + at + k, load<f64>(out + at + k) + sum);
    }
  }
}

/**
 * Stores the weights of `addSums`, for a term that does not change. Each
 * block has its count of weights in the room of one, then ahead·g_l + here·g_(l−1) for its eight nodes.
 */
export function tabulate(
  table: usize,
  order: usize,
  ahead: usize,
  here: usize,
  count: i32,
  reach: i32,
  growth: i32,
  reciprocals: usize,
): void {
  for (let i = 0; i < count; i += BLOCK, reach += growth) {
    const at = (<usize>i) << 3;
    const last = lastWeight(order + at, ahead + at, here + at, min(BLOCK, count - i), reach);
    const weights = last < 0 ? 0 : last + 2;
    store<i32>(table, weights);
    table += 64;
    for (let k: usize = 0; k < 64; k += 16) {
      const one = f64x2.splat(1);
      const exponent = f64x2.add(one, v128.load(order + at + k));
      let before = f64x2.splat(0);
      let weight = one;
      for (let l: usize = 0; l < <usize>weights; l++) {
        const sum = f64x2.add(
          f64x2.mul(v128.load(ahead + at + k), weight),
          f64x2.mul(v128.load(here + at + k), before),
        );
        v128.store(table + (l << 6) + k, sum);
        before = weight;
        weight = f64x2.mul(
          weight,
          f64x2.sub(one, f64x2.mul(exponent, v128.load64_splat(reciprocals + (l << 3)))),
        );
      }
    }
    table += (<usize>weights) << 6;
  }
}

/** `addSums` from such a table. Returns its end. */
export function addTabulated(
  out: usize,
  table: usize,
  u: usize,
  back: isize,
  count: i32,
  sums: usize,
): usize {
  for (let i = 0; i < count; i += BLOCK, u += 64, out += 64) {
    const end = table + ((<usize>(load<i32>(table) + 1)) << 6);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    table += 64;
    for (let from = u - <usize>back; table < end; table += 64, from += <usize>back) {
      sum0 = f64x2.add(sum0, f64x2.mul(v128.load(table), v128.load(from)));
      sum1 = f64x2.add(sum1, f64x2.mul(v128.load(table, 16), v128.load(from, 16)));
      sum2 = f64x2.add(sum2, f64x2.mul(v128.load(table, 32), v128.load(from, 32)));
      sum3 = f64x2.add(sum3, f64x2.mul(v128.load(table, 48), v128.load(from, 48)));
    }
    Block.add(out, sum0, sum1, sum2, sum3, count - i, sums);
  }
  return table;
}

/** `addSums` where every node has the same weights, ahead·g_l + here·g_(l−1), of which the first `known` are not 0. */
export function addShared(
  out: usize,
  weights: usize,
  known: i32,
  u: usize,
  back: isize,
  count: i32,
  reach: i32,
  growth: i32,
  sums: usize,
): void {
  for (let i = 0; i < count; i += BLOCK, reach += growth, u += 64, out += 64) {
    const end = weights + ((<usize>min(known, reach + 1)) << 3);
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    for (let at = weights, from = u - <usize>back; at < end; at += 8, from += <usize>back) {
      const weight = v128.load64_splat(at);
      sum0 = f64x2.add(sum0, f64x2.mul(weight, v128.load(from)));
      sum1 = f64x2.add(sum1, f64x2.mul(weight, v128.load(from, 16)));
      sum2 = f64x2.add(sum2, f64x2.mul(weight, v128.load(from, 32)));
      sum3 = f64x2.add(sum3, f64x2.mul(weight, v128.load(from, 48)));
    }
    Block.add(out, sum0, sum1, sum2, sum3, count - i, sums);
  }
}

/** Methods, since only those can be marked for inlining in valid TypeScript. */
class Block {
  /** Adds the four pairs to `out`, which has room for `room` numbers. */
  @inline static add(
    out: usize,
    sum0: v128,
    sum1: v128,
    sum2: v128,
    sum3: v128,
    room: i32,
    sums: usize,
  ): void {
    v128.store(sums, sum0);
    v128.store(sums, sum1, 16);
    v128.store(sums, sum2, 32);
    v128.store(sums, sum3, 48);
    const end = (<usize>min(BLOCK, room)) << 3;
    let k: usize = 0;
    for (; k + 16 <= end; k += 16) v128.store(out + k, f64x2.add(v128.load(out + k), v128.load(sums + k)));
    if (k < end) store<f64>(out + k, load<f64>(out + k) + load<f64>(sums + k));
  }
}
