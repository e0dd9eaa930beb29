import { isPole } from "./gamma.ts";
import { type Parameter, plus } from "./parameter.ts";
import { type Scaled, UNKNOWN } from "./scaled.ts";
import { tally } from "./tally.ts";

/** How far the terms of a sum of doubles may exceed the sum, if ten digits are to be safe. */
export const CANCELLATION_LIMIT = 1e4;

const MAX_TERMS = 1e6;
/** The most products of machine words for a sum in long integers: about a tenth of a second. */
const MAX_WORK = 1e7;

/**
 * Σ_k Π(upper)_k z^k/((lower)_k k!) for up to two upper parameters: ₀F₁, ₁F₁ or ₂F₁.
 * A sum that cancels is taken again in long integers, and one that would take too long is unknown.
 */
export function hypergeometricSeries(upper: readonly Parameter[], lower: number, z: number): Scaled {
  let term = 1;
  let sum = 1;
  let size = 1;
  let log = 0;
  const last = degree(upper);
  if (last > MAX_TERMS && !(margin(upper, lower, z, MAX_TERMS) > 0)) return UNKNOWN;
  for (let k = 0; k < last; k++) {
    if (k > MAX_TERMS) return UNKNOWN;
    tally.terms++;
    if (Math.abs(term) < 1e-17 * size && Math.abs(term) < 1e-17 * size * margin(upper, lower, z, k)) break;
    // Terms can sink out of range and rise again, where lower + k passes 0.
    if (Math.abs(term) < 1e-290) return longSeries(upper, lower, z);
    term *= termRatio(upper, lower, z, k);
    sum += term;
    size += Math.abs(term);
    if (size > 2 ** 512) {
      if (size === Infinity) return longSeries(upper, lower, z);
      term /= 2 ** 512;
      sum /= 2 ** 512;
      size /= 2 ** 512;
      log += 512;
    }
  }
  if (size < CANCELLATION_LIMIT * Math.abs(sum)) return { value: sum, log: log * Math.LN2 };
  return longSeries(upper, lower, z);
}

/** The degree of the series: finite when an upper parameter is 0, −1, −2, … */
function degree(upper: readonly Parameter[]): number {
  return upper.reduce((least, { value }) => (isPole(value) ? Math.min(least, -value) : least), Infinity);
}

/** Term k + 1 over term k. */
function termRatio(upper: readonly Parameter[], lower: number, z: number, k: number): number {
  let ratio = z / (k + 1) / (lower + k);
  for (let i = 0; i < upper.length; i++) ratio *= plus(upper[i], k);
  return ratio;
}

/** 1 − a bound on every ratio of terms from k on. If it is positive, the tail is below |term|/margin. */
function margin(upper: readonly Parameter[], lower: number, z: number, k: number): number {
  if (lower + k <= 0) return 0;
  const first = upper.length > 0 ? Math.max(1, Math.abs(upper[0].value + k) / (k + 1)) : 1 / (k + 1);
  const second = upper.length > 1 ? Math.max(1, Math.abs(upper[1].value + k) / (lower + k)) : 1 / (lower + k);
  return 1 - Math.abs(z) * first * second;
}

/** The same series in fixed point, with twice the bits each time until 50 of the sum's are sure. */
function longSeries(upper: readonly Parameter[], lower: number, z: number): Scaled {
  if (upper.some(({ rest }) => Number.isNaN(rest))) return UNKNOWN;
  const uppers = upper.map(({ value, rest }) => {
    const [[p, q], [r, s]] = [fraction(value), fraction(rest)];
    return [p * s + r * q, q * s];
  });
  const [lowerTop, lowerBottom] = fraction(lower);
  const [zTop, zBottom] = fraction(z);
  const top = zTop * lowerBottom;
  const bottom = uppers.reduce((product, [, denominator]) => product * denominator, zBottom);
  const factorBits = uppers.reduce((total, [p]) => total + bitLength(p), bitLength(top * bottom * lowerTop));
  let work = 0;
  for (let bits = 192; ; bits *= 2) {
    let term = 1n << BigInt(bits);
    let sum = term;
    // log₂ of the growth of a rounding error up to this term, and its largest value.
    let growth = 0;
    let noise = 0;
    let k = 0;
    for (; k < degree(upper); k++) {
      const products = 50 + ((bits + growth) / 64) * (1 + factorBits / 128);
      work += products;
      tally.terms += Math.min(products, MAX_WORK) || 0;
      if (!(work < MAX_WORK)) return UNKNOWN;
      if (k % 8 === 0 && margin(upper, lower, z, k) > 1e-6 && (term << 72n) / (sum || 1n) === 0n) break;
      const index = BigInt(k);
      const above = uppers.reduce((product, [p, q]) => product * (p + index * q), top);
      term = (term * above) / (bottom * (lowerTop + index * lowerBottom) * (index + 1n));
      sum += term;
      growth = Math.max(0, growth + Math.log2(Math.abs(termRatio(upper, lower, z, k))));
      noise = Math.max(noise, growth);
    }
    const length = bitLength(sum) - 8;
    if (length > noise + 2 * Math.log2(k + 1) + 50) {
      return { value: Number(sum >> BigInt(length - 60)) / 2 ** 60, log: (length - bits) * Math.LN2 };
    }
    // Only the root of a polynomial is still lost in the noise this far down.
    if (bits > noise + 20000) return { value: 0, log: 0 };
  }
}

/** The number of bits, or up to 7 more. */
function bitLength(x: bigint): number {
  return 4 * x.toString(16).length;
}

/** A finite double as an exact fraction. */
function fraction(x: number): [bigint, bigint] {
  let shift = 0n;
  for (; x % 1; x *= 2) shift++;
  return [BigInt(x), 1n << shift];
}

/** Whether a lower parameter meets 0 before an upper one has ended the series. */
export function dividesByZero(upper: readonly number[], lower: number): boolean {
  return isPole(lower) && !upper.some((a) => isPole(a) && a >= lower);
}
