import { logGammaSlope } from "./digamma.ts";
import { isPole } from "./gamma.ts";
import { CANCELLATION_LIMIT, dividesByZero, hypergeometricSeries } from "./hypergeometric-series.ts";
import { difference, exactly, type Parameter, plus, poleFactor } from "./parameter.ts";
import { gammaRatio, type Scaled, UNKNOWN, unscale } from "./scaled.ts";
import { sinPi } from "./trigonometry.ts";

/** Gauss's function ₂F₁(a, b; c; z), for z ≤ 1, and beyond where it is a rational function. */
export function hyp2f1(a: number, b: number, c: number, z: number): number {
  if (![a, b, c, z].every(Number.isFinite) || dividesByZero([a, b], c)) return NaN;
  if (z === 0) return 1;
  if (a > b) return hyp2f1(b, a, c, z);
  const [upperA, upperB] = [exactly(a), exactly(b)];
  if (isPole(a) || isPole(b) || Math.abs(z) <= 0.5)
    return unscale(hypergeometricSeries([upperA, upperB], c, z));
  const y = 1 - z;
  const logY = Math.log(Math.abs(y));
  const [ca, cb] = [difference(exactly(c), a), difference(exactly(c), b)];
  const s = difference(ca, b);
  // Euler's transformation: F = y^s F(c − a, c − b; c; z).
  if (isPole(ca.value) || isPole(cb.value)) {
    return Math.sign(y) ** s.value * unscale(hypergeometricSeries([cb, ca], c, z), y && s.value * logY);
  }
  if (z > 1) return NaN;
  if (z === 1) {
    if (s.value <= 0) return gammaRatio([c], [a, b]).value * Infinity;
    return unscale(gammaRatio([c, s.value], [ca.value, cb.value])) * poleFactor(ca) * poleFactor(cb);
  }
  if (z < 0) {
    // Pfaff's transformation: F = y^{−a} F(a, c − b; c; −z/y).
    const pfaff = { a: upperA, b: cb, c, ca, cb: upperB, s: difference(upperB, a) };
    return unscale(onUnitInterval(pfaff, -z / y, 1 / y), -a * logY);
  }
  if (s.value >= 0) return unscale(onUnitInterval({ a: upperA, b: upperB, c, ca, cb, s }, z, y));
  const euler = { a: cb, b: ca, c, ca: upperB, cb: upperA, s: { value: -s.value, rest: -s.rest } };
  return unscale(onUnitInterval(euler, z, y), s.value * logY);
}

/** The differences ca = c − a, cb = c − b and s = c − a − b ≥ 0 travel along, so none is rounded twice. */
type Parameters = Readonly<Record<"a" | "b" | "ca" | "cb" | "s", Parameter> & { c: number }>;

/** F at 0 < z < 1, where y = 1 − z. */
function onUnitInterval(parameters: Parameters, z: number, y: number): Scaled {
  const { a, b, c } = parameters;
  const near = y < 0.3 ? aboutOne(parameters, y) : UNKNOWN;
  return Number.isFinite(near.value) ? near : hypergeometricSeries(a.value < b.value ? [a, b] : [b, a], c, z);
}

/**
 * The expansion about z = 1 is a series in y^n plus one in y^{s+n}. With s = m + ε, both have a pole at ε = 0.
 * So after the first m terms, term m + n of the one (U) is paired with term n of the other (V), and the
 * recurrence runs on D = (U − V)/ε itself: one formula for whole, nearly whole and other s.
 */
function aboutOne({ a, b, c, ca, cb, s: excess }: Parameters, y: number): Scaled {
  const s = excess.value;
  const m = Math.round(s);
  const epsilon = plus(excess, -m);
  const first = gammaRatio([c, m > 0 ? s : 1 + s], [ca.value, cb.value]);
  const second = gammaRatio([c], [a.value, b.value, 1 + s]);
  if (Number.isNaN(first.value * second.value)) return UNKNOWN;
  const log = Math.max(first.log, second.log + s * Math.log(y));

  let sum = 0;
  let size = 0;
  let u = unscale(first, -log) * poleFactor(ca) * poleFactor(cb);
  for (let n = 0; n < m; n++) {
    sum += u;
    size += Math.abs(u);
    // The last divisor is −ε, which is left to D.
    u *= (plus(a, n) * plus(b, n) * y) / ((n + 1) * (n + 1 < m ? n + 1 - s : -1));
  }
  const reflection = (m % 2 ? -1 : 1) * (epsilon === 0 ? 1 : (Math.PI * epsilon) / sinPi(epsilon));

  let v = reflection * poleFactor(a) * poleFactor(b) * unscale(second, s * Math.log(y) - log);
  let d = (u - v) / epsilon;
  let dSize = (Math.abs(u) + Math.abs(v)) / Math.abs(epsilon);
  if (Math.abs(epsilon) < 0.01 && !(Math.abs(u - v) > 0.5 * Math.abs(v) && epsilon !== 0)) {
    // ln(V/U)/ε
    const slope =
      Math.log(y) +
      logGammaSlope(difference(a, -m), epsilon) +
      logGammaSlope(difference(b, -m), epsilon) -
      logGammaSlope(exactly(1), -epsilon) -
      logGammaSlope(exactly(1 + m), epsilon);
    d = v && v * (epsilon === 0 ? -slope : Math.expm1(-epsilon * slope) / epsilon);
    dSize = Math.abs(d) + Math.abs(v);
  }

  for (let n = 1; n < 1e5 && size < Infinity; n++) {
    sum += d;
    size += dSize;
    const [an, bn, mn] = [plus(a, m + n - 1), plus(b, m + n - 1), m + n];
    const uRatio = (y * an * bn) / ((n - epsilon) * mn);
    const vRatio = (y * plus(cb, n - 1) * plus(ca, n - 1)) / (n * (mn + epsilon));
    const gap =
      (y * ((an * bn * (n + mn)) / ((n - epsilon) * mn) - (an + bn + epsilon))) / (n * (mn + epsilon));
    d = uRatio * d + gap * v;
    dSize = Math.abs(uRatio) * dSize + Math.abs(gap * v);
    v *= vRatio;
    if (Math.abs(uRatio) < 0.9 && dSize + Math.abs(v) < 1e-17 * size) {
      // Where the terms fall from the start, a small sum is a zero of F and no fault of the method.
      const falling = y * (1 + Math.abs(a.value) + Math.abs(b.value) + s) ** 2 < 0.1;
      // The factors come from logarithms, whose rounding grows with the parameters.
      const loss = size * (1 + (Math.abs(a.value) + Math.abs(b.value) + Math.abs(c)) / 4);
      return falling || loss < CANCELLATION_LIMIT * Math.abs(sum) ? { value: sum, log } : UNKNOWN;
    }
  }
  return UNKNOWN;
}
