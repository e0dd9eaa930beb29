import type { TimeAxis } from "../../problem/time.ts";
import { inverseGamma } from "../../kernels/common/inverse-gamma.ts";
import type { DirectRule, LagKernel } from "./types.ts";

export const POWER_KERNEL: LagKernel = { name: "power", value: (lag, order) => lag ** -order };

/**
 * For each step k, ((r + τ_k)^e − r^e)/τ_k, where r is the time from the step's end to an instant after it.
 * The two powers would cancel at long lags, so it is formed as r^e·expm1(e·log1p(τ_k/r))/τ_k.
 */
export class PowerSlopes {
  private readonly offsets: Float64Array;
  private readonly taus: Float64Array;
  private readonly logLags: Float64Array;
  private readonly logRatios: Float64Array;
  private readonly equalSteps: boolean;

  constructor(time: TimeAxis) {
    const length = time.count + 1;
    this.equalSteps = time.uniform;
    this.offsets = Float64Array.from({ length }, (_, k) => time.offset(k));
    this.taus = Float64Array.from({ length }, (_, k) => time.tau(Math.max(k, 1)));
    this.logLags = new Float64Array(length);
    this.logRatios = new Float64Array(length);
  }

  /** Looks back from the fraction `part` of step n. */
  lookFrom(n: number, part = 1): void {
    const { offsets, taus } = this;
    for (let k = 1; k < n; k++) {
      const between = this.equalSteps ? (n - 1 - k) * taus[k] : offsets[n - 1] - offsets[k];
      const lag = between + part * taus[n];
      this.logLags[k] = Math.log(lag);
      this.logRatios[k] = Math.log1p(taus[k] / lag);
    }
  }

  slope(k: number, exponent: number): number {
    return (Math.exp(exponent * this.logLags[k]) * Math.expm1(exponent * this.logRatios[k])) / this.taus[k];
  }
}

/** The kernel's mean over each earlier step, seen from the fraction `part` of step n. */
export function linearRule(time: TimeAxis, part: number): DirectRule {
  const slopes = new PowerSlopes(time);
  return {
    prepare: (n) => slopes.lookFrom(n, part),
    fill(order, first, last, out) {
      const factor = inverseGamma(order);
      for (let k = first; k <= last; k++) out[k] = factor * slopes.slope(k, 1 - order);
    },
  };
}
