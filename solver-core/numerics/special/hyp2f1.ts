import { logGammaSlope } from "./digamma.ts";
import { isPole } from "./gamma.ts";
import { CANCELLATION_LIMIT, dividesByZero, hypergeometricSeries } from "./hypergeometric-series.ts";
import { gammaRatio, type Scaled, UNKNOWN, unscale } from "./scaled.ts";
import { sinPi } from "./trigonometry.ts";

/** Gauss's function ₂F₁(a, b; c; z), for z ≤ 1, and beyond where it is a rational function. */
export function hyp2f1(a: number, b: number, c: number, z: number): number {
  if (![a, b, c, z].every(Number.isFinite) || dividesByZero([a, b], c)) return NaN;
  if (z === 0) return 1;
  if (a > b) return hyp2f1(b, a, c, z);
  if (isPole(a) || isPole(b) || Math.abs(z) <= 0.5) return unscale(hypergeometricSeries([a, b], c, z));
  const y = 1 - z;
  const s = excess(a, b, c);
  const [ca, cb] = [c - a, c - b];
  // Euler's transformation: F = y^s F(c − a, c − b; c; z).
  if (isPole(ca) || isPole(cb)) {
    return Math.sign(y) ** s * unscale(hypergeometricSeries([cb, ca], c, z), y && s * Math.log(Math.abs(y)));
  }
  if (z > 1) return NaN;
  if (z === 1)
    return s > 0 ? unscale(gammaRatio([c, s], [ca, cb])) : gammaRatio([c], [a, b]).value * Infinity;
  // Pfaff's transformation: F = y^{−a} F(a, c − b; c; −z/y).
  if (z < 0)
    return unscale(onUnitInterval({ a, b: cb, c, ca, cb: b, s: b - a }, -z / y, 1 / y), -a * Math.log(y));
  if (s >= 0) return unscale(onUnitInterval({ a, b, c, ca, cb, s }, z, y));
  return unscale(onUnitInterval({ a: cb, b: ca, c, ca: b, cb: a, s: -s }, z, y), s * Math.log(y));
}

/** The differences ca = c − a, cb = c − b and s = c − a − b ≥ 0 travel along, so none is rounded twice. */
type Parameters = Readonly<Record<"a" | "b" | "c" | "ca" | "cb" | "s", number>>;

/** c − a − b, with the rounding of c − a made good. */
function excess(a: number, b: number, c: number): number {
  const ca = c - a;
  const taken = c - ca;
  return ca - b + (c - (ca + taken) + (taken - a));
}

/** F at 0 < z < 1, where y = 1 − z. */
function onUnitInterval(parameters: Parameters, z: number, y: number): Scaled {
  const { a, b, c } = parameters;
  const near = y < 0.3 ? aboutOne(parameters, y) : UNKNOWN;
  return Number.isFinite(near.value) ? near : hypergeometricSeries([Math.min(a, b), Math.max(a, b)], c, z);
}

/**
 * The expansion about z = 1 is a series in y^n plus one in y^{s+n}. With s = m + ε, both have a pole at ε = 0.
 * So after the first m terms, term m + n of the one (U) is paired with term n of the other (V), and the
 * recurrence runs on D = (U − V)/ε itself: one formula for whole, nearly whole and other s.
 */
function aboutOne({ a, b, c, ca, cb, s }: Parameters, y: number): Scaled {
  const m = Math.round(s);
  const epsilon = s - m;
  const first = gammaRatio(m > 0 ? [c, s] : [c], m > 0 ? [ca, cb] : [ca, cb, 1 - epsilon]);
  const second = gammaRatio([c], [a, b, 1 + s]);
  if (Number.isNaN(first.value * second.value)) return UNKNOWN;
  const log = Math.max(first.log, second.log + s * Math.log(y));

  let sum = 0;
  let size = 0;
  let u = unscale(first, -log);
  for (let n = 0; n < m; n++) {
    sum += u;
    size += Math.abs(u);
    // The last divisor is −ε, which is left to D.
    u *= ((a + n) * (b + n) * y) / ((n + 1) * (n + 1 < m ? n + 1 - s : -1));
  }
  const reflection = (m % 2 ? -1 : 1) * (epsilon === 0 ? 1 : (Math.PI * epsilon) / sinPi(epsilon));
  if (m === 0) u *= reflection;
  let v = reflection * unscale(second, s * Math.log(y) - log);
  let d = (u - v) / epsilon;
  let dSize = (Math.abs(u) + Math.abs(v)) / Math.abs(epsilon);
  if (Math.abs(epsilon) < 0.01 && !(Math.abs(u - v) > 0.5 * Math.abs(v) && epsilon !== 0)) {
    // ln(V/U)/ε
    const slope =
      Math.log(y) +
      logGammaSlope(a + m, epsilon) +
      logGammaSlope(b + m, epsilon) -
      logGammaSlope(1, -epsilon) -
      logGammaSlope(1 + m, epsilon);
    d = v && v * (epsilon === 0 ? -slope : Math.expm1(-epsilon * slope) / epsilon);
    dSize = Math.abs(d) + Math.abs(v);
  }

  for (let n = 1; n < 1e5 && size < Infinity; n++) {
    sum += d;
    size += dSize;
    const [an, bn, mn] = [a + (m + n - 1), b + (m + n - 1), m + n];
    const uRatio = (y * an * bn) / ((n - epsilon) * mn);
    const vRatio = (y * (cb + (n - 1)) * (ca + (n - 1))) / (n * (mn + epsilon));
    const gap =
      (y * ((an * bn * (n + mn)) / ((n - epsilon) * mn) - (an + bn + epsilon))) / (n * (mn + epsilon));
    d = uRatio * d + gap * v;
    dSize = Math.abs(uRatio) * dSize + Math.abs(gap * v);
    v *= vRatio;
    if (Math.abs(uRatio) < 0.9 && dSize + Math.abs(v) < 1e-17 * size) {
      // Where the terms fall from the start, a small sum is a zero of F and no fault of the method.
      const falling = y * (1 + Math.abs(a) + Math.abs(b) + s) ** 2 < 0.1;
      // The factors come from logarithms, whose rounding grows with the parameters.
      const loss = size * (1 + (Math.abs(a) + Math.abs(b) + Math.abs(c)) / 4);
      return falling || loss < CANCELLATION_LIMIT * Math.abs(sum) ? { value: sum, log } : UNKNOWN;
    }
  }
  return UNKNOWN;
}
