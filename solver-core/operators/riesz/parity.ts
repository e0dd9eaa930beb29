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
