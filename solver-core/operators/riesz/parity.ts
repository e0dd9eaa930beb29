// A matrix that looks the same from both ends keeps even and odd vectors apart, so it acts as two of half the size.

export interface Block {
  /** Its first place along the axis. */
  readonly start: number;
  readonly size: number;
  readonly matrix: Float64Array;
}

/** The even and the odd block, or the whole matrix if it has no such symmetry. */
export function parityBlocks(matrix: Float64Array, n: number): Block[] {
  const mirrored = n > 1 && matrix.every((entry, p) => entry === matrix[n * n - 1 - p]);
  if (!mirrored) return [{ start: 0, size: n, matrix }];
  const half = n >> 1;
  const block = (start: number, size: number, sign: number) => {
    const part = new Float64Array(size * size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++)
        part[i * size + j] = matrix[i * n + j] + (j < half ? sign * matrix[i * n + n - 1 - j] : 0);
    }
    return { start, size, matrix: part };
  };
  return [block(0, n - half, 1), block(n - half, half, -1)];
}

/** Along an axis of n nodes `stride` apart: the even part of x, with the middle node if there is one, then the odd. */
export function fold(x: Float64Array, out: Float64Array, n: number, stride: number): void {
  const half = n >> 1;
  const odd = (n - half) * stride;
  for (let base = 0; base < x.length; base += n * stride) {
    for (let i = 0; i < half; i++) {
      const mirror = (n - 1 - 2 * i) * stride;
      for (let p = base + i * stride, end = p + stride; p < end; p++) {
        out[p] = 0.5 * (x[p] + x[p + mirror]);
        out[p + odd] = 0.5 * (x[p] - x[p + mirror]);
      }
    }
    for (let p = base + half * stride; p < base + odd; p++) out[p] = x[p];
  }
}

/** The inverse of `fold`. */
export function unfold(x: Float64Array, out: Float64Array, n: number, stride: number): void {
  const half = n >> 1;
  const odd = (n - half) * stride;
  for (let base = 0; base < x.length; base += n * stride) {
    for (let i = 0; i < half; i++) {
      const mirror = (n - 1 - 2 * i) * stride;
      for (let p = base + i * stride, end = p + stride; p < end; p++) {
        out[p] = x[p] + x[p + odd];
        out[p + mirror] = x[p] - x[p + odd];
      }
    }
    for (let p = base + half * stride; p < base + odd; p++) out[p] = x[p];
  }
}
