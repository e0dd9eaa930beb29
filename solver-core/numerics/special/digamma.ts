import { isPole } from "./gamma.ts";
import type { Parameter } from "./parameter.ts";
import { cosPi, sinPi } from "./trigonometry.ts";

/** ψ(x) = Γ′(x)/Γ(x). */
export function digamma(x: number): number {
  if (isPole(x)) return NaN;
  if (x < 0) return digamma(1 - x) - (Math.PI * cosPi(x)) / sinPi(x);
  let sum = 0;
  for (; x < 16; x++) sum -= 1 / x;
  const y = 1 / (x * x);
  return sum + Math.log(x) - 0.5 / x - y * (1 / 12 - y * (1 / 120 - y * (1 / 252 - y * (1 / 240 - y / 132))));
}

/** (ln |Γ(x + step)| − ln |Γ(x)|)/step without cancellation, for |step| ≤ 0.01 and no pole on the way. */
export function logGammaSlope({ value, rest }: Parameter, step: number): number {
  let x = value;
  let sum = 0;
  for (; x < 16; x++) sum -= step === 0 ? 1 / (x + rest) : Math.log1p(step / (x + rest)) / step;
  // The mean of ψ over the step, by two Gauss points.
  const offset = step / Math.sqrt(12);
  return sum + (digamma(x + step / 2 - offset) + digamma(x + step / 2 + offset)) / 2;
}
