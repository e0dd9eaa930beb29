import type { ProductOptions } from "./dense.ts";

/** The plain twin of `DenseKernel.multiply`. With one column it is that of `multiplyVector` too. */
export function plainProduct(
  c: Float64Array,
  a: Float64Array,
  b: Float64Array,
  rows: number,
  columns: number,
  inner: number,
  { alpha = 1, beta = 0, transposeA, transposeB }: ProductOptions = {},
): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      let sum = 0;
      for (let k = 0; k < inner; k++)
        sum += a[transposeA ? k * rows + i : i * inner + k] * b[transposeB ? j * inner + k : k * columns + j];
      c[i * columns + j] = alpha * sum + (beta === 0 ? 0 : beta * c[i * columns + j]);
    }
  }
}
