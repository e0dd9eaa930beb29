// Dense matrices of doubles. Pointers and strides are in bytes.

/** The block of B that is packed at once, 256 kB, stays in the second-level cache. */
const DEPTH = 128;
const WIDTH = 256;

/** y += weight·x. */
export function addScaled(y: usize, weight: f64, x: usize, count: i32): void {
  const w = f64x2.splat(weight);
  const end = x + ((<usize>count) << 3);
  for (; x + 32 <= end; x += 32, y += 32) {
    v128.store(y, f64x2.add(v128.load(y), f64x2.mul(w, v128.load(x))));
    v128.store(y, f64x2.add(v128.load(y, 16), f64x2.mul(w, v128.load(x, 16))), 16);
  }
  for (; x < end; x += 8, y += 8) store<f64>(y, load<f64>(y) + weight * load<f64>(x));
}

/** out = wa·a + wb·b + wc·c + wd·d, over whole pairs. */
export function combine(
  out: usize,
  count: i32,
  wa: f64,
  a: usize,
  wb: f64,
  b: usize,
  wc: f64,
  c: usize,
  wd: f64,
  d: usize,
): void {
  const end = (<usize>count) << 3;
  const va = f64x2.splat(wa);
  const vb = f64x2.splat(wb);
  const vc = f64x2.splat(wc);
  const vd = f64x2.splat(wd);
  for (let p: usize = 0; p < end; p += 16) {
    const first = f64x2.add(f64x2.mul(va, v128.load(a + p)), f64x2.mul(vb, v128.load(b + p)));
    const second = f64x2.add(f64x2.mul(vc, v128.load(c + p)), f64x2.mul(vd, v128.load(d + p)));
    v128.store(out + p, f64x2.add(first, second));
  }
}

export function scale(x: usize, weight: f64, count: i32): void {
  const w = f64x2.splat(weight);
  const end = x + ((<usize>count) << 3);
  for (; x + 16 <= end; x += 16) v128.store(x, f64x2.mul(w, v128.load(x)));
  if (x < end) store<f64>(x, weight * load<f64>(x));
}

/** x, y = cos·x + sin·y, cos·y − sin·x. */
export function rotate(x: usize, y: usize, cos: f64, sin: f64, count: i32): void {
  const c = f64x2.splat(cos);
  const s = f64x2.splat(sin);
  const end = x + ((<usize>count) << 3);
  for (; x + 16 <= end; x += 16, y += 16) {
    const first = v128.load(x);
    const second = v128.load(y);
    v128.store(x, f64x2.add(f64x2.mul(c, first), f64x2.mul(s, second)));
    v128.store(y, f64x2.sub(f64x2.mul(c, second), f64x2.mul(s, first)));
  }
  if (x === end) return;
  const last = load<f64>(x);
  store<f64>(x, cos * last + sin * load<f64>(y));
  store<f64>(y, cos * load<f64>(y) - sin * last);
}

export function swap(x: usize, y: usize, stride: usize, count: i32): void {
  for (let i = 0; i < count; i++, x += stride, y += stride) {
    const held = load<f64>(x);
    store<f64>(x, load<f64>(y));
    store<f64>(y, held);
  }
}

/** Which of `count` entries is the largest in size. */
export function largest(x: usize, stride: usize, count: i32): i32 {
  let best = 0;
  let size = abs(load<f64>(x));
  for (let i = 1; i < count; i++) {
    const candidate = abs(load<f64>(x + <usize>i * stride));
    if (candidate > size) {
      size = candidate;
      best = i;
    }
  }
  return best;
}

/** Strips of four columns, each contiguous, the last one padded with zeros. */
function pack(to: usize, alpha: f64, b: usize, down: usize, across: usize, depth: i32, width: i32): void {
  const alphas = f64x2.splat(alpha);
  for (let j = 0; j < width; j += 4, b += 4 * across) {
    const left = width - j;
    if (left > 3 && across === 8) {
      for (let k = 0, from = b; k < depth; k++, from += down, to += 32) {
        v128.store(to, f64x2.mul(alphas, v128.load(from)));
        v128.store(to, f64x2.mul(alphas, v128.load(from, 16)), 16);
      }
      continue;
    }
    let k = 0;
    let from = b;
    if (left > 3 && down === 8) {
      for (; k + 2 <= depth; k += 2, from += 16, to += 64) {
        Pair.transpose(to, alphas, from, from + across);
        Pair.transpose(to + 16, alphas, from + 2 * across, from + 3 * across);
      }
    }
    for (; k < depth; k++, from += down, to += 32) {
      store<f64>(to, alpha * load<f64>(from));
      store<f64>(to, left > 1 ? alpha * load<f64>(from + across) : 0, 8);
      store<f64>(to, left > 2 ? alpha * load<f64>(from + 2 * across) : 0, 16);
      store<f64>(to, left > 3 ? alpha * load<f64>(from + 3 * across) : 0, 24);
    }
  }
}

/** Methods, since only those can be marked for inlining in valid TypeScript. */
class Pair {
  @inline static addFour(c: usize, low: v128, high: v128, left: i32): void {
    if (left > 1) v128.store(c, f64x2.add(v128.load(c), low));
    else store<f64>(c, load<f64>(c) + f64x2.extract_lane(low, 0));
    if (left > 3) v128.store(c, f64x2.add(v128.load(c, 16), high), 16);
    else if (left === 3) store<f64>(c, load<f64>(c, 16) + f64x2.extract_lane(high, 0), 16);
  }

  /** Two entries from each of two columns, into two rows of a strip. */
  @inline static transpose(to: usize, alphas: v128, first: usize, second: usize): void {
    const a = f64x2.mul(alphas, v128.load(first));
    const b = f64x2.mul(alphas, v128.load(second));
    v128.store(to, v128.shuffle<f64>(a, b, 0, 2));
    v128.store(to, v128.shuffle<f64>(a, b, 1, 3), 32);
  }

  @inline static total(pair: v128): f64 {
    return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
  }
}

/** Four rows of C, in tiles of 4×4 that are summed in registers. `a` holds four rows, interleaved. */
function fourRows(c: usize, cDown: usize, a: usize, b: usize, depth: i32, width: i32): void {
  const end = a + ((<usize>depth) << 5);
  for (let left = width; left > 0; left -= 4, c += 32) {
    let low0 = f64x2.splat(0);
    let low1 = low0;
    let low2 = low0;
    let low3 = low0;
    let high0 = low0;
    let high1 = low0;
    let high2 = low0;
    let high3 = low0;
    let p = a;
    do {
      const low = v128.load(b);
      const high = v128.load(b, 16);
      let w = v128.load64_splat(p);
      low0 = f64x2.add(low0, f64x2.mul(w, low));
      high0 = f64x2.add(high0, f64x2.mul(w, high));
      w = v128.load64_splat(p, 8);
      low1 = f64x2.add(low1, f64x2.mul(w, low));
      high1 = f64x2.add(high1, f64x2.mul(w, high));
      w = v128.load64_splat(p, 16);
      low2 = f64x2.add(low2, f64x2.mul(w, low));
      high2 = f64x2.add(high2, f64x2.mul(w, high));
      w = v128.load64_splat(p, 24);
      low3 = f64x2.add(low3, f64x2.mul(w, low));
      high3 = f64x2.add(high3, f64x2.mul(w, high));
      p += 32;
      b += 32;
    } while (p < end);
    Pair.addFour(c, low0, high0, left);
    Pair.addFour(c + cDown, low1, high1, left);
    Pair.addFour(c + 2 * cDown, low2, high2, left);
    Pair.addFour(c + 3 * cDown, low3, high3, left);
  }
}

function oneRow(c: usize, a: usize, across: usize, b: usize, depth: i32, width: i32): void {
  for (let left = width; left > 0; left -= 4, c += 32) {
    let low = f64x2.splat(0);
    let high = low;
    for (let k = 0, p = a; k < depth; k++, p += across, b += 32) {
      const w = v128.load64_splat(p);
      low = f64x2.add(low, f64x2.mul(w, v128.load(b)));
      high = f64x2.add(high, f64x2.mul(w, v128.load(b, 16)));
    }
    Pair.addFour(c, low, high, left);
  }
}

/** C += alpha·A·B. A stride is the step down a column or across a row. `scratch` holds DEPTH·(WIDTH + 4). */
export function addProduct(
  rows: i32,
  columns: i32,
  inner: i32,
  alpha: f64,
  a: usize,
  aDown: usize,
  aAcross: usize,
  b: usize,
  bDown: usize,
  bAcross: usize,
  c: usize,
  cDown: usize,
  scratch: usize,
): void {
  const packed = scratch + 32 * DEPTH;
  for (let j = 0; j < columns; j += WIDTH) {
    const width = min(WIDTH, columns - j);
    for (let k = 0; k < inner; k += DEPTH) {
      const depth = min(DEPTH, inner - k);
      pack(packed, alpha, b + <usize>k * bDown + <usize>j * bAcross, bDown, bAcross, depth, width);
      let from = a + <usize>k * aAcross;
      let to = c + ((<usize>j) << 3);
      let i = 0;
      for (; i + 4 <= rows; i += 4, from += 4 * aDown, to += 4 * cDown) {
        pack(scratch, 1, from, aAcross, aDown, depth, 4);
        fourRows(to, cDown, scratch, packed, depth, width);
      }
      for (; i < rows; i++, from += aDown, to += cDown) oneRow(to, from, aAcross, packed, depth, width);
    }
  }
}

export function dot(x: usize, y: usize, count: i32): f64 {
  const end = x + ((<usize>count) << 3);
  let low = f64x2.splat(0);
  let high = low;
  for (; x + 32 <= end; x += 32, y += 32) {
    low = f64x2.add(low, f64x2.mul(v128.load(x), v128.load(y)));
    high = f64x2.add(high, f64x2.mul(v128.load(x, 16), v128.load(y, 16)));
  }
  let sum = Pair.total(f64x2.add(low, high));
  for (; x < end; x += 8, y += 8) sum += load<f64>(x) * load<f64>(y);
  return sum;
}

/** y += alpha·A·x. */
export function addImage(
  rows: i32,
  columns: i32,
  alpha: f64,
  a: usize,
  down: usize,
  x: usize,
  y: usize,
): void {
  const even = (<usize>(columns & ~1)) << 3;
  let i = 0;
  for (; i + 4 <= rows; i += 4, a += 4 * down, y += 32) {
    const a1 = a + down;
    const a2 = a1 + down;
    const a3 = a2 + down;
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    let sum3 = sum0;
    for (let j: usize = 0; j < even; j += 16) {
      const pair = v128.load(x + j);
      sum0 = f64x2.add(sum0, f64x2.mul(pair, v128.load(a + j)));
      sum1 = f64x2.add(sum1, f64x2.mul(pair, v128.load(a1 + j)));
      sum2 = f64x2.add(sum2, f64x2.mul(pair, v128.load(a2 + j)));
      sum3 = f64x2.add(sum3, f64x2.mul(pair, v128.load(a3 + j)));
    }
    if (columns & 1) {
      const last = v128.load64_zero(x + even);
      sum0 = f64x2.add(sum0, f64x2.mul(last, v128.load64_zero(a + even)));
      sum1 = f64x2.add(sum1, f64x2.mul(last, v128.load64_zero(a1 + even)));
      sum2 = f64x2.add(sum2, f64x2.mul(last, v128.load64_zero(a2 + even)));
      sum3 = f64x2.add(sum3, f64x2.mul(last, v128.load64_zero(a3 + even)));
    }
    Pair.addFour(
      y,
      f64x2(alpha * Pair.total(sum0), alpha * Pair.total(sum1)),
      f64x2(alpha * Pair.total(sum2), alpha * Pair.total(sum3)),
      4,
    );
  }
  for (; i < rows; i++, a += down, y += 8) store<f64>(y, load<f64>(y) + alpha * dot(a, x, columns));
}

/** y += alpha·Aᵀ·x, where A has these rows and columns. */
export function addTransposedImage(
  rows: i32,
  columns: i32,
  alpha: f64,
  a: usize,
  down: usize,
  x: usize,
  y: usize,
): void {
  const even = (<usize>(columns & ~1)) << 3;
  let i = 0;
  for (; i + 4 <= rows; i += 4, a += 4 * down, x += 32) {
    const a1 = a + down;
    const a2 = a1 + down;
    const a3 = a2 + down;
    const w0 = f64x2.splat(alpha * load<f64>(x));
    const w1 = f64x2.splat(alpha * load<f64>(x, 8));
    const w2 = f64x2.splat(alpha * load<f64>(x, 16));
    const w3 = f64x2.splat(alpha * load<f64>(x, 24));
    for (let j: usize = 0; j < 8 * <usize>columns; j += 16) {
      const upper = f64x2.add(f64x2.mul(w0, v128.load(a + j)), f64x2.mul(w1, v128.load(a1 + j)));
      const lower = f64x2.add(f64x2.mul(w2, v128.load(a2 + j)), f64x2.mul(w3, v128.load(a3 + j)));
      const sum = f64x2.add(v128.load(y + j), f64x2.add(upper, lower));
      if (j < even) v128.store(y + j, sum);
      else v128.store64_lane(y + j, sum, 0);
    }
  }
  for (; i < rows; i++, a += down, x += 8) addScaled(y, alpha * load<f64>(x), a, columns);
}

/** Solves L·U·x = y in place. Both are in the square `factors`, L with a unit diagonal; four rows go at a time. */
export function substitute(size: i32, factors: usize, inversePivots: usize, y: usize): void {
  const down = (<usize>size) << 3;
  for (let from: usize = 0; from < down; from += 32) {
    const to = min(down, from + 32);
    let row = factors + from * <usize>size;
    addImage(<i32>((to - from) >> 3), <i32>(from >> 3), -1, row, down, y, y + from);
    for (let i = from; i < to; i += 8, row += down) {
      let sum = load<f64>(y + i);
      for (let j = from; j < i; j += 8) sum -= load<f64>(row + j) * load<f64>(y + j);
      store<f64>(y + i, sum);
    }
  }
  for (let to = down; to > 0;) {
    const from = to > 32 ? to - 32 : 0;
    const corner = factors + from * <usize>size + to;
    addImage(<i32>((to - from) >> 3), <i32>((down - to) >> 3), -1, corner, down, y + to, y + from);
    for (let i = to; i > from;) {
      i -= 8;
      const row = factors + i * <usize>size;
      let sum = load<f64>(y + i);
      for (let j = i + 8; j < to; j += 8) sum -= load<f64>(row + j) * load<f64>(y + j);
      store<f64>(y + i, sum * load<f64>(inversePivots + i));
    }
    to = from;
  }
}
