import { gamma, logGamma, reciprocalGamma } from "./gamma.ts";
import { unscale } from "./scaled.ts";
import { cosPi, sinPi } from "./trigonometry.ts";

/**
 * The Mittag-Leffler function E_{a,b}(z) = Σ z^k/Γ(ak + b), for a ≥ 0 (a = 0 is the limit from above).
 * The method follows r = |z|^{1/a}, since the terms of the series grow to about e^r.
 */
export function mittagLeffler(a: number, b: number, z: number): number {
  if (!(a >= 0 && a < Infinity && b > -1e4 && b < Infinity) || Number.isNaN(z)) return NaN;
  if (z === 0 || a === 0) return z < 1 ? reciprocalGamma(b) / (1 - z) : NaN;
  if (!Number.isFinite(z)) return z > 0 ? z : a < 2 ? 0 : NaN;
  if (a < 0.1 && Math.abs(z + 1) < 0.25) return averagedSeries(a, b, z);
  if (a < 0.01 && Math.abs(z - 1) < 0.25) return byDoubling(a, b, z);
  const r = Math.abs(z) ** (1 / a);
  return r <= Math.max(3, b, 0.75 * a * a) ? series(a, b, z, r) : laplaceInverse(a, b, z, r);
}

/** sin π(b + ak). The whole parts are set aside first, which keeps it accurate for nearly whole a and b. */
function sine(a: number, b: number, k: number): number {
  const wholeA = Math.round(a);
  const wholeB = Math.round(b);
  return ((wholeB + wholeA * k) % 2 ? -1 : 1) * sinPi(b - wholeB + (a - wholeA) * k);
}

/** The size of z^k/Γ(x), given power = |z|^k. Below x = 1/2 it leaves out the sine of 1/Γ(x) = Γ(1−x) sin(πx)/π. */
function envelope(x: number, z: number, k: number, power: number): number {
  if (Math.abs(x) < 170 && power > 1e-300 && power < 1e300) {
    return x < 0.5 ? (power * gamma(1 - x)) / Math.PI : power / gamma(x);
  }
  return Math.exp(k * Math.log(Math.abs(z)) + (x < 0.5 ? logGamma(1 - x) - Math.log(Math.PI) : -logGamma(x)));
}

/** z^k/Γ(b + ak), from its envelope. */
function term(a: number, b: number, z: number, k: number, size: number): number {
  const factor = b + a * k < 0.5 ? sine(a, b, k) : 1;
  return factor && (z < 0 && k % 2 ? -size : size) * factor;
}

function series(a: number, b: number, z: number, r: number): number {
  let sum = 0;
  for (let k = 0, power = 1; Number.isFinite(sum); k++, power *= Math.abs(z)) {
    const x = b + a * k;
    const size = envelope(x, z, k, power);
    sum += term(a, b, z, k, size);
    if (size <= 1e-17 * Math.abs(sum) && (x >= r || r < 1)) break;
  }
  return sum;
}

/** For a small a and z near −1 the series alternates for about 20/a terms. Euler's means of 40 give its limit. */
function averagedSeries(a: number, b: number, z: number): number {
  const count = 40;
  let sum = 0;
  let weight = 1;
  let binomial = 0.5 ** count;
  for (let k = 0, power = 1; k < count; k++, power *= -z) {
    weight -= binomial;
    binomial *= (count - k) / (k + 1);
    sum += weight * term(a, b, z, k, envelope(b + a * k, z, k, power));
  }
  return sum;
}

/** For a small a and z near 1: E_{a,b}(z) = 2 E_{2a,b}(z²) − E_{a,b}(−z), until a or z has left that corner. */
function byDoubling(a: number, b: number, z: number): number {
  let sum = 0;
  let n = 1;
  for (; a * n < 0.01 && Math.abs(z ** n - 1) < 0.25; n *= 2) sum -= n * averagedSeries(a * n, b, -(z ** n));
  return n < Infinity ? sum + n * mittagLeffler(a * n, b, z ** n) : NaN;
}

/**
 * E = (1/2πi) ∫ e^s s^{a−b}/(s^a − z) ds, with the contour drawn tight around the negative axis. It leaves the
 * residues, the asymptotic terms −z^{−k}/Γ(b − ak) for k < n, and an integral along the cut for the rest.
 * Each part has its own small factors in closed form, so a tiny value keeps its digits.
 */
function laplaceInverse(a: number, b: number, z: number, r: number): number {
  // The integral needs p = 1 − b + an ≥ 4 to be short. For a large r, more terms make it needless.
  const n = Math.max(1, Math.ceil((b + (r > 50 ? 45 : 3)) / a));
  const hasCut = !(Number.isInteger(a) && Number.isInteger(b));
  let sum = 0;
  for (let k = 1, power = 1; k < n; k++) {
    power /= Math.abs(z);
    const size = envelope(b - a * k, z, -k, power);
    sum -= term(a, b, z, -k, size);
    if (!(size > 1e-17 * Math.abs(sum)) || (!hasCut && b <= a * k))
      return sum + residues(a, b, z, r, 1e3, 1e-3);
  }
  const p = 1 - b + a * n;
  // The trapezoid rule's error is about |Γ(p + i·frequency)|/Γ(p), from a strip of half-width atan(frequency/p).
  const frequency = 18 + 7 * Math.sqrt(p);
  if (hasCut) sum += alongCut(a, b, z, n, (2 * Math.PI) / frequency);
  return sum + residues(a, b, z, r, frequency, Math.atan(frequency / p));
}

/**
 * (sign z)^{n−1}/(π|z|^n) ∫ e^{−ρ} ρ^p [q sin π(b − an + a) − sign z · sin π(b − an)]/|q e^{iπa} − sign z|² d(ln ρ),
 * with q = ρ^a/|z|, by the trapezoid rule. The poles are all at ρ = r, which is put halfway between two nodes.
 */
function alongCut(a: number, b: number, z: number, n: number, step: number): number {
  const p = 1 - b + a * n;
  const sign = Math.sign(z);
  const logZ = Math.log(Math.abs(z));
  const [slope, offset] = [sine(a, b, 1 - n), sign * sine(a, b, -n)];
  const [cos, sin] = [sign * cosPi(a), sinPi(a)];
  // From where e^{−ρ} has ended the integrand down to where ρ^p has.
  const logR = Math.min(logZ / a, 1e3);
  const top = logR + step * (Math.ceil((Math.log(p + 9 * Math.sqrt(p) + 30) - logR) / step) + 0.5);
  const [rhoRatio, qRatio] = [Math.exp(-step), Math.exp(-a * step)];
  const peak = p * Math.log(p) - p;
  let rho = Math.exp(top);
  let q = Math.exp(a * top - logZ);
  let sum = 0;
  let size = 0;
  for (let j = 0; ; j++, rho *= rhoRatio, q *= qRatio) {
    const weight = Math.exp(p * (top - j * step) - rho - peak) / ((q - cos) ** 2 + sin * sin);
    sum += weight * (q * slope - offset);
    size += weight * (q + 1);
    if (rho < p && !(weight * (q + 1) > 1e-16 * size)) break;
  }
  return sign ** (n - 1) * unscale({ value: (sum * step) / Math.PI, log: peak - n * logZ });
}

/**
 * Σ s^{1−b} e^s/a over the poles s = r e^{±iθ}. One within `strip` of the cut, on either side, also disturbs the
 * trapezoid rule; a logistic weight in θ − π undoes that exactly, so nothing is special about a near 1.
 */
function residues(a: number, b: number, z: number, r: number, frequency: number, strip: number): number {
  const logR = Math.log(Math.abs(z)) / a;
  if (r === Infinity) return z > 0 ? Infinity : a < 2 ? 0 : NaN;
  let sum = 0;
  for (let j = z < 0 ? 1 : 0; j / a < 1 + strip / Math.PI && Number.isFinite(sum); j += 2) {
    const turn = j / a;
    const size = Math.exp(r * cosPi(turn) + (1 - b) * logR - Math.log(a));
    const phase = r * sinPi(turn);
    if (size === 0) break;
    // Rounding in r has taken the phase.
    if (phase > 1e9) return NaN;
    const weight = (j > 0 ? 2 : 1) / (1 + Math.exp(frequency * Math.PI * (turn - 1)));
    sum += weight * size * Math.cos(phase + Math.PI * (((1 - b) * turn) % 2));
  }
  return sum;
}
