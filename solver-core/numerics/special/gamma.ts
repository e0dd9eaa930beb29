import stdlibGamma from "@stdlib/math-base-special-gamma";
import stdlibLogGamma from "@stdlib/math-base-special-gammaln";

/** Γ(x). */
export const gamma: (x: number) => number = stdlibGamma;

/** ln |Γ(x)|. */
export const logGamma: (x: number) => number = stdlibLogGamma;

/** Whether x is 0, −1, −2, …: a pole of Γ. */
export function isPole(x: number): boolean {
  return x <= 0 && Number.isInteger(x);
}

/** 1/Γ(x), which is 0 at the poles of Γ. */
export function reciprocalGamma(x: number): number {
  return isPole(x) ? 0 : 1 / gamma(x);
}
