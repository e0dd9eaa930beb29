import { isPole } from "./gamma.ts";
import { CANCELLATION_LIMIT, dividesByZero, hypergeometricSeries } from "./hypergeometric-series.ts";
import { difference, exactly, poleFactor } from "./parameter.ts";
import { gammaRatio, unscale } from "./scaled.ts";

/** Kummer's function ₁F₁(a; b; z). */
export function hyp1f1(a: number, b: number, z: number): number {
  if (![a, b, z].every(Number.isFinite) || dividesByZero([a], b)) return NaN;
  if (z === 0) return 1;
  if (isPole(a)) return unscale(hypergeometricSeries([exactly(a)], b, z));
  const far = Math.abs(z) > 40 ? asymptotic(a, b, z) : NaN;
  if (!Number.isNaN(far)) return far;
  // Kummer's transformation turns an alternating series into one whose terms end with one sign.
  if (z < -1 && Math.abs(a * z) + 1 > b)
    return unscale(hypergeometricSeries([difference(exactly(b), a)], b, -z), z);
  return unscale(hypergeometricSeries([exactly(a)], b, z));
}

/**
 * With x = |z| and (p, q) = (a, b − a), swapped for z < 0:
 * Γ(b)/Γ(p) · e^{max(z, 0)} x^{−q} Σ (q)_k (1 − p)_k/(k! x^k). NaN where x is not large enough.
 */
function asymptotic(a: number, b: number, z: number): number {
  const x = Math.abs(z);
  const [p, q] = z > 0 ? [a, b - a] : [b - a, a];
  const factor = gammaRatio([b], [p]);
  // The logarithm of the part left out, relative to this one, with room for the growth of its own series.
  const neglected = gammaRatio([p], [q]).log - x + (q - p) * Math.log(x) + Math.abs(p * (1 - q)) / x;
  if (!(neglected < -32)) return NaN;
  let term = 1;
  let sum = 1;
  let size = 1;
  for (let k = 0; k < Math.min(x, 500); k++) {
    const ratio = ((q + k) * (k + 1 - p)) / ((k + 1) * x);
    term *= ratio;
    sum += term;
    size += Math.abs(term);
    if (Math.abs(term) > 1e-16 * Math.abs(sum)) continue;
    if (!(size < CANCELLATION_LIMIT * Math.abs(sum))) break;
    const value = factor.value * sum * (z > 0 ? 1 : poleFactor(difference(exactly(b), a)));
    return unscale({ value, log: factor.log }, Math.max(z, 0) - q * Math.log(x));
  }
  return NaN;
}
