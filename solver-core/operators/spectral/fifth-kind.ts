import { tridiagonalEigenvalues } from "../../numerics/quadrature/tridiagonal-eigenvalues.ts";

/** The zeros on [0, 1] of the Chebyshev polynomial of the fifth kind, from its three-term recurrence. */
export function fifthKindNodes(count: number): Float64Array {
  const couplings = Array.from({ length: count - 1 }, (_, i) => {
    const k = i + 1;
    return Math.sqrt(k % 2 === 1 ? (k + 2) / (4 * k) : (k - 1) / (4 * (k + 1)));
  });
  return tridiagonalEigenvalues(new Float64Array(count), couplings).map((y) => (y + 1) / 2);
}
