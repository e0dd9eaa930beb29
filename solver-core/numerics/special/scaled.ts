import { logGamma } from "./gamma.ts";

/** The number value·e^log, which may lie beyond the range of a double. */
export interface Scaled {
  readonly value: number;
  readonly log: number;
}

/** The mark of a method that cannot reach full accuracy. */
export const UNKNOWN: Scaled = { value: NaN, log: 0 };

/** The scaled number times e^shift, as a double. */
export function unscale({ value, log }: Scaled, shift = 0): number {
  const exponent = log + shift;
  if (Math.abs(exponent) < 700) return value * Math.exp(exponent);
  return Math.sign(value) * Math.exp(exponent + Math.log(Math.abs(value)));
}

/** ΠΓ(above)/ΠΓ(below); unknown when the logarithms are so large that their rounding would show. */
export function gammaRatio(above: readonly number[], below: readonly number[]): Scaled {
  let value = 1;
  let log = 0;
  for (let i = 0; i < above.length + below.length; i++) {
    const x = i < above.length ? above[i] : below[i - above.length];
    if (Math.abs(x) > 1e4) return UNKNOWN;
    if (x < 0 && Math.floor(x) % 2) value = -value;
    log += i < above.length ? logGamma(x) : -logGamma(x);
  }
  return { value, log };
}
