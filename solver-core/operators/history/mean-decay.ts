import type { TimeAxis } from "../../problem/time.ts";

/** Up to this size of z, on either side of 0, `meanDecay` is a short series that is exact to rounding. */
export const SMALL_EXPONENT = 0.03;

/** φ(z) = (1 − e^(−z))/z, the mean of e^(−s) over [0, z]. */
export function meanDecay(z: number): number {
  if (z > SMALL_EXPONENT) return -Math.expm1(-z) / z;
  // Half the modes are this slow, and the series is several times quicker.
  return (
    1 - z * (1 / 2 - z * (1 / 6 - z * (1 / 24 - z * (1 / 120 - z * (1 / 720 - z * (1 / 5040 - z / 40320))))))
  );
}

const KEPT_STEPS = 4;

/** τ_n and φ(λ_j τ_n) for the last few steps, each worked out once. */
export class StepMeans {
  private readonly time: TimeAxis;
  private readonly rates: Float64Array;
  private readonly steps: readonly { n: number; tau: number; readonly means: Float64Array }[];

  constructor(time: TimeAxis, rates: Float64Array) {
    this.time = time;
    this.rates = rates;
    this.steps = Array.from({ length: KEPT_STEPS }, () => ({
      n: 0,
      tau: NaN,
      means: new Float64Array(rates.length),
    }));
  }

  /** For the first `count` modes; `count` must not grow from call to call. */
  at(n: number, count: number): { readonly tau: number; readonly means: Float64Array } {
    const step = this.steps[n % KEPT_STEPS];
    if (step.n !== n) {
      const tau = this.time.tau(n);
      step.n = n;
      step.tau = tau;
      for (let j = 0; j < count; j++) step.means[j] = meanDecay(this.rates[j] * tau);
    }
    return step;
  }
}
