import { gamma, logGamma } from "./gamma.ts";
import { hypergeometricSeries } from "./hypergeometric-series.ts";
import { gammaRatio, unscale } from "./scaled.ts";
import { tally } from "./tally.ts";
import { cosPi, sinPi } from "./trigonometry.ts";

const MAX_STEPS = 1e7;

/** The Bessel function J_n(z) of any real order. A negative z needs a whole n. */
export function besselJ(n: number, z: number): number {
  if (!Number.isFinite(n) || Number.isNaN(z)) return NaN;
  if (z < 0) return (-1) ** n * besselJ(n, -z);
  if (n < 0 && Number.isInteger(n)) return (-1) ** n * besselJ(-n, z);
  if (z === 0) return n < 0 ? -sinPi(n) * Infinity : Number(n === 0);
  if (z === Infinity) return 0;
  if (z > 25 + (n * n) / 4) return hankel(n, z);
  const logPower = n * (Math.log(z) - Math.LN2);
  // |J| ≤ (z/2)^n/Γ(n+1)
  if (n > 0 && logPower - logGamma(n + 1) < -746) return 0;
  // Beside a negative whole order, J_n is too small a solution of the recurrence to be followed by it.
  if (z < 4 || (n < -z && Math.abs(sinPi(n)) < 1e-3)) {
    const factor = gammaRatio([], [n + 1]);

    return factor.value * unscale(hypergeometricSeries([], n + 1, (-z * z) / 4), logPower + factor.log);
  }
  return miller(n, z);
}

/** Hankel's expansion √(2/πz) (P cos χ − Q sin χ), with χ = z − π(n/2 + 1/4). */
function hankel(n: number, z: number): number {
  const sums = [0, 0];
  for (let k = 0, term = 1; Math.abs(term) > 1e-17; k++) {
    sums[k % 2] += k % 4 < 2 ? term : -term;
    term *= ((n - k - 0.5) * (n + k + 0.5)) / z / (2 * (k + 1));
  }
  const [p, q] = sums;
  const phase = (n % 4) / 2 + 0.25;
  const [cos, sin] = [cosPi(phase), sinPi(phase)];
  return Math.sqrt(2 / Math.PI / z) * ((p * cos + q * sin) * Math.cos(z) + (p * sin - q * cos) * Math.sin(z));
}

/**
 * Miller's method: J_{ν−1} = (2ν/z) J_ν − J_{ν+1} runs down from an order where J is negligible. With μ the
 * fraction of n, Neumann's sum (z/2)^μ = Σ (μ + 2k) Γ(μ + k)/k! · J_{μ+2k} sets the scale.
 */
function miller(n: number, z: number): number {
  const whole = Math.floor(n);
  const mu = n - whole;
  const start = Math.ceil(Math.max(n, z) + 15 * Math.cbrt(z) + 10);
  if (start - Math.min(whole, 0) > MAX_STEPS) return NaN;
  tally.terms += start - Math.min(whole, 0);
  let [above, current, sum, value, log] = [0, 1, 0, 0, 0];
  for (let j = start; j >= Math.min(whole, 0); j--) {
    if (j === whole) value = current;
    // Horner's scheme for the sum over Γ(μ + 1).
    if (j > 0 && j % 2 === 0) sum = (mu + j) * current + (sum * (mu + j / 2)) / (j / 2 + 1);
    if (j === 0) sum += current;
    const below = ((2 * (mu + j)) / z) * current - above;
    above = current;
    current = below;
    if (Math.abs(current) > 2 ** 512) {
      above /= 2 ** 512;
      current /= 2 ** 512;
      if (j > 0) sum /= 2 ** 512;
      log += Number(j > whole) - Number(j > 0);
    }
  }
  return unscale({ value: value / sum / gamma(mu + 1), log: 512 * Math.LN2 * log }, mu * Math.log(z / 2));
}
