import type { TimeAxis } from "../../problem/time.ts";
import { FormHistory } from "./engine.ts";
import { inverseGamma } from "../../kernels/common/inverse-gamma.ts";
import { StepMeans } from "./mean-decay.ts";
import { POWER_KERNEL, PowerSlopes } from "./power-kernel.ts";
import type { DirectRule, History, HistorySettings, ModeRule } from "./types.ts";

/**
 * The mean of the Caputo derivative over step n, with u linear on each step (Liu, Liu, Yu and Ye 2025):
 *
 *     b_(n,k) = [G(t_n − t_(k−1)) − G(t_n − t_k) − G(t_(n−1) − t_(k−1)) + G(t_(n−1) − t_k)]/(τ_n·τ_k)
 *
 * with G(r) = r^(2−a)/Γ(3−a), and 0 for r < 0. Order and capacity are read at the middle of a step.
 */
export function averagedL1History(settings: HistorySettings): History {
  const { time } = settings;
  // ρ = τ_(n−1)/τ_n
  let ratio = 1;
  let logRatio = 0;
  let logSum = Math.LN2;
  return new FormHistory(settings, {
    // The lag reaches 0 in the step before too, where no exponential sum holds.
    near: 1,
    convolution: time.uniform,
    begin({ n, t, tau }) {
      if (!time.uniform && n > 1) {
        ratio = time.tau(n - 1) / tau;
        logRatio = Math.log(ratio);
        logSum = Math.log1p(ratio);
      }
      return t - tau / 2;
    },
    nearWeight(order, lag) {
      if (lag === 0) return 1 / (2 - order);
      // ((1 + ρ)^(2−a) − 1 − ρ^(2−a))/ρ, in a form that does not cancel as the order nears 1.
      const rest = 1 - order;
      return ((1 + 1 / ratio) * Math.expm1(rest * logSum) - Math.expm1(rest * logRatio)) / (2 - order);
    },
    direct: () => averagedRule(time),
    modes: averagedModes(time),
  });
}

function averagedRule(time: TimeAxis): DirectRule {
  const fromEnd = new PowerSlopes(time);
  const fromStart = new PowerSlopes(time);
  let tau = 0;
  return {
    prepare(n) {
      tau = time.tau(n);
      fromEnd.lookFrom(n, 1);
      fromStart.lookFrom(n, 0);
    },
    fill(order, first, last, out) {
      const factor = order === 1 ? 0 : inverseGamma(order) / ((2 - order) * tau);
      for (let k = first; k <= last; k++)
        out[k] = factor * (fromEnd.slope(k, 2 - order) - fromStart.slope(k, 2 - order));
    },
  };
}

function averagedModes(time: TimeAxis): ModeRule {
  return {
    kernel: POWER_KERNEL,
    shortestLag: (n) => time.tau(n - 1),
    stepper(rates) {
      const steps = new StepMeans(time, rates);
      // Z ← e^(−λτ_(n−1))·(Z + φ(λτ_(n−2))·Δ_(n−2)) is read with a factor φ(λτ_n), so H = φ(λτ_n)·Z is kept.
      return (n, count, decay, feed) => {
        const stored = steps.at(n - 2, count).means;
        const { tau, means: crossed } = steps.at(n - 1, count);
        const present = steps.at(n, count).means;
        for (let j = 0; j < count; j++) {
          const loss = -rates[j] * tau * crossed[j];
          const change = present[j] / crossed[j];
          decay[j] = loss * change + (change - 1);
          feed[j] = present[j] * (1 + loss) * stored[j];
        }
      };
    },
  };
}
