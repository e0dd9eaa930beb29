// One step of a three-point field u coupled to a local field s. Pointers are in bytes. The arrays that
// a routine names lie `gap` bytes apart, each padded to a whole number of pairs, with a zero on both sides.
export { factor, solve } from "./tridiagonal";

/** Values below this become 0. */
const NEGLIGIBLE = 1e-100;
/** Added to each right-hand side, so that the sweeps never decay into the very slow subnormal numbers. */
const FLOOR = 1e-150;

/** Methods, since only those can be marked for inlining in valid TypeScript. */
class Pair {
  @inline static product(first: usize, second: usize): v128 {
    return f64x2.mul(v128.load(first), v128.load(second));
  }

  @inline static flushed(value: v128): v128 {
    return v128.andnot(value, f64x2.lt(f64x2.abs(value), f64x2.splat(NEGLIGIBLE)));
  }
}

/** `rows` holds lower, centre, upper, release, forcing, keep, take and supply. */
export function begin(rows: usize, gap: usize, u: usize, s: usize, x: usize, size: usize): void {
  const floor = f64x2.splat(FLOOR);
  for (const end = u + 8 * size; u < end; rows += 16, u += 16, s += 16, x += 16) {
    const sides = f64x2.add(Pair.product(rows, u - 8), Pair.product(rows + 2 * gap, u + 8));
    const local = f64x2.add(Pair.product(rows + gap, u), Pair.product(rows + 3 * gap, s));
    v128.store(x, f64x2.add(f64x2.add(sides, local), f64x2.add(v128.load(rows + 4 * gap), floor)));
    const stored = f64x2.add(Pair.product(rows + 5 * gap, s), Pair.product(rows + 6 * gap, u));
    v128.store(s, f64x2.add(stored, v128.load(rows + 7 * gap)));
  }
}

/** The same, where every row is like the first. */
export function beginUniform(rows: usize, gap: usize, u: usize, s: usize, x: usize, size: usize): void {
  const lower = v128.load(rows);
  const centre = v128.load(rows + gap);
  const upper = v128.load(rows + 2 * gap);
  const release = v128.load(rows + 3 * gap);
  const forcing = f64x2.add(v128.load(rows + 4 * gap), f64x2.splat(FLOOR));
  const keep = v128.load(rows + 5 * gap);
  const take = v128.load(rows + 6 * gap);
  const supply = v128.load(rows + 7 * gap);
  let behind = u - 8;
  for (const end = x + 8 * size; x < end; behind += 16, s += 16, x += 16) {
    const here = v128.load(behind, 8);
    const stored = v128.load(s);
    const sides = f64x2.add(f64x2.mul(lower, v128.load(behind)), f64x2.mul(upper, v128.load(behind, 16)));
    const local = f64x2.add(f64x2.mul(centre, here), f64x2.mul(release, stored));
    v128.store(x, f64x2.add(f64x2.add(sides, local), forcing));
    v128.store(s, f64x2.add(f64x2.add(f64x2.mul(keep, stored), f64x2.mul(take, here)), supply));
  }
}

export function finish(gain: usize, u: usize, s: usize, x: usize, size: usize): void {
  for (const end = u + 8 * size; u < end; gain += 16, u += 16, s += 16, x += 16) {
    const value = Pair.flushed(v128.load(x));
    v128.store(u, value);
    v128.store(s, Pair.flushed(f64x2.add(v128.load(s), f64x2.mul(v128.load(gain), value))));
  }
}

export function dot(x: usize, y: usize, size: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  const end = x + 8 * size;
  for (; x + 16 < end; x += 32, y += 32) {
    even = f64x2.add(even, Pair.product(x, y));
    odd = f64x2.add(odd, Pair.product(x + 16, y + 16));
  }
  if (x < end) even = f64x2.add(even, Pair.product(x, y));
  even = f64x2.add(even, odd);
  return f64x2.extract_lane(even, 0) + f64x2.extract_lane(even, 1);
}
