// Many small complex systems (shift + A)·x = f, eliminated side by side without pivoting. A row holds one entry of
// every system: `half` bytes of real parts, then as many of imaginary ones. Pointers are in bytes.

/** x *= factor */
function multiply(x: usize, factor: usize, half: usize): void {
  for (const end = x + half; x < end; x += 16, factor += 16) {
    const re = v128.load(x);
    const im = v128.load(x + half);
    const c = v128.load(factor);
    const s = v128.load(factor + half);
    v128.store(x, f64x2.sub(f64x2.mul(re, c), f64x2.mul(im, s)));
    v128.store(x + half, f64x2.add(f64x2.mul(re, s), f64x2.mul(im, c)));
  }
}

/** x −= other·factor */
function subtractProduct(x: usize, other: usize, factor: usize, half: usize): void {
  for (const end = x + half; x < end; x += 16, other += 16, factor += 16) {
    const re = v128.load(other);
    const im = v128.load(other + half);
    const c = v128.load(factor);
    const s = v128.load(factor + half);
    v128.store(x, f64x2.sub(v128.load(x), f64x2.sub(f64x2.mul(re, c), f64x2.mul(im, s))));
    v128.store(x + half, f64x2.sub(v128.load(x + half), f64x2.add(f64x2.mul(re, s), f64x2.mul(im, c))));
  }
}

/** x = 1/(x + shift), by the ratio of the parts, since the square of a pivot may overflow. */
function invert(x: usize, shift: f64, half: usize): void {
  for (const end = x + half; x < end; x += 16) {
    const re = f64x2.add(v128.load(x), f64x2.splat(shift));
    const im = v128.load(x + half);
    const ratio = f64x2.div(im, re);
    const inverse = f64x2.div(f64x2.splat(1), f64x2.add(re, f64x2.mul(im, ratio)));
    v128.store(x, inverse);
    v128.store(x + half, f64x2.neg(f64x2.mul(ratio, inverse)));
  }
}

/** L with its pivots inverted, and U with a unit diagonal. */
export function factor(factors: usize, matrices: usize, size: usize, half: usize, shift: f64): void {
  const row = 2 * half;
  memory.copy(factors, matrices, size * size * row);
  for (let k: usize = 0; k < size; k++) {
    const pivot = factors + (k * size + k) * row;
    invert(pivot, shift, half);
    for (let j = k + 1; j < size; j++) {
      const upper = factors + (k * size + j) * row;
      multiply(upper, pivot, half);
      for (let i = k + 1; i < size; i++)
        subtractProduct(factors + (i * size + j) * row, upper, factors + (i * size + k) * row, half);
    }
  }
}

export function solve(factors: usize, x: usize, size: usize, half: usize): void {
  const row = 2 * half;
  for (let i: usize = 0; i < size; i++) {
    for (let j: usize = 0; j < i; j++)
      subtractProduct(x + i * row, x + j * row, factors + (i * size + j) * row, half);
    multiply(x + i * row, factors + (i * size + i) * row, half);
  }
  for (let i = size - 1; i-- > 0;)
    for (let j = i + 1; j < size; j++)
      subtractProduct(x + i * row, x + j * row, factors + (i * size + j) * row, half);
}
