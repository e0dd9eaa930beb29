/** The least r with 2·I_r(z)·e^z ≤ tolerance: r Chebyshev nodes then give e^(zs) on [−1, 1] that relative error. */
export function chebyshevTerms(z: number, tolerance: number): number {
  let leading = 2 * Math.exp(z);
  for (let r = 1; ; r++) {
    leading *= z / (2 * r);
    let series = 0;
    for (let k = 1, term = 1; term > 1e-6 * series; k++) {
      series += term;
      term *= (z * z) / (4 * k * (k + r));
    }
    if (!(leading * series > tolerance) || leading === Infinity) return r;
  }
}
