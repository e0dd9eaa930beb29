import { invertPivot } from "./checks.ts";

/**
 * Gaussian elimination with row exchanges, for so few unknowns that calling a kernel would cost more than the
 * arithmetic. `matrix` is row-major and is used up; the solution replaces the right-hand side x.
 */
export function solveSmall(matrix: Float64Array, x: Float64Array): void {
  const size = x.length;
  for (let k = 0; k < size; k++) {
    let best = k;
    for (let i = k + 1; i < size; i++)
      if (Math.abs(matrix[i * size + k]) > Math.abs(matrix[best * size + k])) best = i;
    if (best !== k) {
      for (let j = k; j < size; j++) exchange(matrix, k * size + j, best * size + j);
      exchange(x, k, best);
    }
    const inverse = (matrix[k * size + k] = invertPivot(matrix[k * size + k]));
    for (let i = k + 1; i < size; i++) {
      const factor = matrix[i * size + k] * inverse;
      for (let j = k + 1; j < size; j++) matrix[i * size + j] -= factor * matrix[k * size + j];
      x[i] -= factor * x[k];
    }
  }
  for (let i = size - 1; i >= 0; i--) {
    let sum = x[i];
    for (let j = i + 1; j < size; j++) sum -= matrix[i * size + j] * x[j];
    x[i] = sum * matrix[i * size + i];
  }
}

function exchange(values: Float64Array, i: number, j: number): void {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}
