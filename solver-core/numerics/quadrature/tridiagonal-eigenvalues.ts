import { NumericalError } from "../../errors.ts";

/**
 * The eigenvalues, in rising order, of the symmetric tridiagonal matrix with n diagonal and n − 1
 * off-diagonal entries, by QL sweeps with Wilkinson's shift.
 */
export function tridiagonalEigenvalues(
  diagonal: ArrayLike<number>,
  offDiagonal: ArrayLike<number>,
): Float64Array {
  const d = Float64Array.from(diagonal);
  const e = d.map((_, i) => (i < d.length - 1 ? offDiagonal[i] : 0));
  const norm = d.reduce((largest, value, i) => Math.max(largest, Math.abs(value) + Math.abs(e[i])), 0);
  if (!Number.isFinite(norm))
    throw new NumericalError("a tridiagonal matrix has an entry that is not finite");
  for (let first = 0; first < d.length; first++) {
    for (let sweeps = 0; ; sweeps++) {
      let last = first;
      while (Math.abs(e[last]) > 0.25 * Number.EPSILON * norm) last++;
      if (last === first) break;
      if (sweeps === 60) throw new NumericalError("the eigenvalues of a tridiagonal matrix do not converge");
      sweep(d, e, first, last);
    }
  }
  return d.sort();
}

/** Chases one bulge up the block first…last with plane rotations, which shrinks e[first]. */
function sweep(d: Float64Array, e: Float64Array, first: number, last: number): void {
  const gap = (d[first + 1] - d[first]) / (2 * e[first]);
  const shift = d[first] - e[first] / (gap + (gap < 0 ? -1 : 1) * Math.hypot(gap, 1));
  let pivot = d[last] - shift;
  let sin = 1;
  let cos = 1;
  for (let i = last - 1; i >= first; i--) {
    const bulge = sin * e[i];
    const coupling = cos * e[i];
    const length = Math.hypot(bulge, pivot);
    e[i + 1] = length;
    sin = length === 0 ? 0 : bulge / length;
    cos = length === 0 ? 1 : pivot / length;
    const mixed = (d[i] - d[i + 1]) * sin + 2 * cos * coupling;
    d[i + 1] += sin * mixed;
    d[i] -= sin * mixed;
    pivot = cos * mixed - coupling;
  }
  e[first] = pivot;
  e[last] = 0;
}
