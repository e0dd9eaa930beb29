/** Fills `values` with the Legendre polynomials P_0(y), P_1(y), …; their interval is [−1, 1]. */
export function legendreValues(y: number, values: Float64Array): void {
  let previous = 0;
  let current = 1;
  for (let m = 0; m < values.length; m++) {
    values[m] = current;
    const next = ((2 * m + 1) * y * current - m * previous) / (m + 1);
    previous = current;
    current = next;
  }
}

/**
 * Fills `derivatives` with P_0′(y), P_1′(y), … from the `values` at y, by P′_{m+1} = P′_{m−1} + (2m+1) P_m.
 * Given first derivatives, it yields second ones.
 */
export function legendreDerivatives(values: Float64Array, derivatives: Float64Array): void {
  derivatives[0] = 0;
  for (let m = 1; m < derivatives.length; m++) {
    derivatives[m] = (m > 1 ? derivatives[m - 2] : 0) + (2 * m - 1) * values[m - 1];
  }
}
