/** Seeded numbers in (−1, 1), by the Park-Miller generator. */
export function randomVector(length: number, seed: number): Float64Array {
  let state = 1 + ((seed * 7_654_321 + 12_345) % 2_147_483_646);
  return Float64Array.from({ length }, () => {
    state = (state * 48_271) % 2_147_483_647;
    return (2 * state) / 2_147_483_647 - 1;
  });
}

export function times(matrix: Float64Array, x: Float64Array): Float64Array {
  return Float64Array.from({ length: matrix.length / x.length }, (_, i) =>
    x.reduce((sum, value, j) => sum + matrix[i * x.length + j] * value, 0),
  );
}

export function distance(x: ArrayLike<number>, y: ArrayLike<number>): number {
  let largest = x.length === y.length ? 0 : NaN;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i] - y[i]));
  return largest;
}

/** |A·x − b| over |A|·|x| + |b|, with the largest entry as each norm: rounding for a stable solver. */
export function backwardError(matrix: Float64Array, x: Float64Array, rhs: Float64Array): number {
  const largest = (v: Float64Array) => distance(v, new Float64Array(v.length));
  return distance(times(matrix, x), rhs) / (largest(matrix) * largest(x) + largest(rhs));
}
