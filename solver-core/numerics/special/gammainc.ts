import { logGamma } from "./gamma.ts";
import { hyp1f1 } from "./hyp1f1.ts";
import { hypergeometricSeries } from "./hypergeometric-series.ts";
import { exactly } from "./parameter.ts";
import { unscale } from "./scaled.ts";

/** The lower regularised incomplete gamma function P(a, z), for a ≥ 0. A negative z needs a whole a. */
export function gammainc(a: number, z: number): number {
  if (!(a >= 0 && a < Infinity) || Number.isNaN(z)) return NaN;
  if (z === 0) return a > 0 ? 0 : NaN;
  if (z < 0) {
    return unscale({ value: (-1) ** a * hyp1f1(1, a + 1, z), log: a * Math.log(-z) - z - logGamma(a + 1) });
  }
  if (z === Infinity) return 1;
  // P = z^a e^{−z}/Γ(a+1) · ₁F₁(1; a+1; z), and the same factor bounds both tails.
  const log = logFactor(a, z);
  if (z > a && log + Math.log(a / (z - a)) < -38) return 1;
  if (z < a && log + Math.log((a + 1) / (a - z)) < -746) return 0;
  return Math.min(1, unscale(hypergeometricSeries([exactly(1)], a + 1, z), log));
}

/** ln(z^a e^{−z}/Γ(a+1)). For a large a its three parts cancel, so Stirling's series does that by hand. */
function logFactor(a: number, z: number): number {
  if (a < 1000) return a * Math.log(z) - z - logGamma(a + 1);
  const t = (z - a) / a;
  let deficit = 0;
  if (Math.abs(t) > 0.1) deficit = t - Math.log1p(t);
  else for (let k = 18; k > 1; k--) deficit += (-t) ** k / k;
  return -a * deficit - Math.log(2 * Math.PI * a) / 2 - 1 / (12 * a) + 1 / (360 * a ** 3);
}
