import { requireCurrentMemory, requireEqualSteps } from "./choice.ts";
import { FormHistory } from "./engine.ts";
import { inverseGamma } from "../../kernels/common/inverse-gamma.ts";
import { atEnd } from "./l1.ts";
import type { History, HistorySettings, LagKernel } from "./types.ts";

// Summed by parts, τ^(−a)·Σ_j θ_j·(u^(n−j) − u⁰) is τ^(−a)·Σ_l c_l·Δ_(n−l), where c_l = θ_0 + … + θ_l
// = Γ(l+1−a)/(Γ(1−a)·Γ(l+1)). A shifted sum has ρ0·c_l + ρ1·c_(l−1) + ρ2·c_(l−2) for c_l.

/** Γ(r+1−a)/Γ(r+1). A difference of log-gammas would lose eight digits at r = 1e7, so take that of Stirling's series. */
function gammaRatio(lag: number, order: number): number {
  let x = lag + 1;
  let factor = 1;
  for (; x < 30; x++) factor *= x / (x - order);
  const tail = (y: number) => (1 / 12 - (1 / 360 - (1 / 1260 - 1 / (1680 * y * y)) / (y * y)) / (y * y)) / y;
  return (
    factor *
    x ** -order *
    Math.exp((x - order - 0.5) * Math.log1p(-order / x) + order + tail(x - order) - tail(x))
  );
}

export const GRUNWALD_KERNEL: LagKernel = { name: "grunwald", value: gammaRatio };

/** ρ0·newest + ρ1·middle + ρ2·oldest */
function shifted(order: number, newest: number, middle: number, oldest: number): number {
  return (
    (1 + order * (17 / 24 + order / 8)) * newest -
    order * (11 / 12 + order / 4) * middle +
    order * (5 / 24 + order / 8) * oldest
  );
}

/** c_l/c_(l−1) */
function fall(lag: number, order: number): number {
  return 1 - order / lag;
}

/** The shifted weight of the lag r + 2, over c_r. */
function shiftFactor(lag: number, order: number): number {
  const next = fall(lag + 1, order);
  return shifted(order, next * fall(lag + 2, order), next, 1);
}

export const SHIFTED_KERNEL: LagKernel = {
  name: "shifted grunwald",
  value: (lag, order) => gammaRatio(lag, order) * shiftFactor(lag, order),
};

/** The Grünwald sum of u − u⁰ at t_n, where order and capacity are read (Zou and Zhang 2025). First order. */
export function grunwaldHistory(settings: HistorySettings): History {
  return summedGrunwald(settings, false);
}

/** The weighted shifted Grünwald sum of u − u⁰ at t_n (Hajipour and Lakpour 2025). Third order from a flat start. */
export function shiftedGrunwaldHistory(settings: HistorySettings): History {
  return summedGrunwald(settings, true);
}

function plainNearWeight(order: number): number {
  return 1 / inverseGamma(order);
}

function shiftedNearWeight(order: number, lag: number): number {
  if (lag === 2) return shiftFactor(0, order) / inverseGamma(order);
  return (lag === 1 ? shifted(order, 1 - order, 1, 0) : shifted(order, 1, 0, 0)) / inverseGamma(order);
}

function summedGrunwald(settings: HistorySettings, shift: boolean): History {
  requireEqualSteps(settings);
  requireCurrentMemory(settings);
  const tau = settings.time.tau(1);
  const near = shift ? 2 : 0;
  let present = 0;
  return new FormHistory(settings, {
    near,
    convolution: true,
    begin: atEnd,
    nearWeight: shift ? shiftedNearWeight : plainNearWeight,
    direct: () => ({
      prepare: (n) => void (present = n),
      fill(order, first, last, out) {
        let weight = tau ** -order;
        for (let k = present - near - 1, lag = 1; k >= first; k--, lag++) {
          weight *= fall(lag, order);
          if (k <= last) out[k] = shift ? weight * shiftFactor(lag, order) : weight;
        }
      },
    }),
    modes: {
      kernel: shift ? SHIFTED_KERNEL : GRUNWALD_KERNEL,
      shortestLag: () => tau,
      stepper: (rates) => (_n, count, decay, feed) => {
        for (let j = 0; j < count; j++) {
          decay[j] = Math.expm1(-rates[j] * tau);
          feed[j] = Math.exp(-rates[j] * tau);
        }
      },
    },
  });
}
