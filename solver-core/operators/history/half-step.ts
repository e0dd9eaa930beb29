import { requireEqualSteps } from "./choice.ts";
import { FormHistory } from "./engine.ts";
import { meanDecay } from "./mean-decay.ts";
import { linearRule, POWER_KERNEL } from "./power-kernel.ts";
import type { History, HistorySettings } from "./types.ts";

/**
 * The Caputo derivative at the middle of step n, with u linear on each step (Salama 2024). Order and capacity are
 * read there. With l = n − k, b_(n,k) = τ^(−a)/Γ(2−a)·((l + ½)^(1−a) − (l − ½)^(1−a)), the last power absent at l = 0.
 */
export function halfStepHistory(settings: HistorySettings): History {
  requireEqualSteps(settings);
  const { time } = settings;
  const tau = time.tau(1);
  return new FormHistory(settings, {
    near: 0,
    convolution: true,
    begin: (step) => step.t - tau / 2,
    nearWeight: (order) => Math.exp((order - 1) * Math.LN2),
    direct: () => linearRule(time, 1 / 2),
    modes: {
      kernel: POWER_KERNEL,
      shortestLag: () => tau / 2,
      stepper: (rates) => (_n, count, decay, feed) => {
        for (let j = 0; j < count; j++) {
          const z = rates[j] * tau;
          decay[j] = Math.expm1(-z);
          feed[j] = Math.exp(-z / 2) * meanDecay(z);
        }
      },
    },
  });
}
