import { LongtailError } from "../../errors.ts";
import type { Field } from "../../problem/field.ts";
import type { Step } from "../../problem/time.ts";
import { requireCurrentMemory, requireEqualSteps } from "./choice.ts";
import { FormHistory } from "./engine.ts";
import { inverseGamma } from "../../kernels/common/inverse-gamma.ts";
import { meanDecay } from "./mean-decay.ts";
import { POWER_KERNEL } from "./power-kernel.ts";
import type { DirectRule, Form, History, HistorySettings, ModeRule } from "./types.ts";

/** Here an increment is that of the rate: Δ_n = Vⁿ − Vⁿ⁻¹, with V ≈ u_t. */
export interface WaveHistory extends History {
  /** The fraction σ of the step begun at which the derivative is taken: ½ in the first step. */
  readonly sigma: number;
  /** The time t_(n−1) + στ, at which order and capacity were read. */
  readonly instant: number;
}

/**
 * The Caputo derivative of order β in [1, 2], as the L2-1σ formula of order α = β − 1 on u_t (Du, Sun and Wang 2022).
 * It takes one term, whose `order` is β and depends on t alone.
 */
export function waveHistory(settings: HistorySettings): WaveHistory {
  requireEqualSteps(settings);
  requireCurrentMemory(settings);
  const { terms, size, time } = settings;
  if (terms.length !== 1 || !(terms[0].order.uniform || size === 1))
    throw new LongtailError("inputs.order", "must be one formula of t alone");
  return new Wave(settings, new WaveForm(terms[0].order, time.tau(1)));
}

class Wave extends FormHistory implements WaveHistory {
  private readonly waveForm: WaveForm;

  constructor(settings: HistorySettings, form: WaveForm) {
    super(settings, form);
    this.waveForm = form;
  }

  get sigma(): number {
    return this.waveForm.sigma;
  }

  get instant(): number {
    return this.waveForm.instant;
  }
}

class WaveForm implements Form {
  readonly near = 0;
  /** The first step and the oldest increment have weights of their own. */
  readonly convolution = false;
  readonly wholeOrder = 1;
  readonly modes: ModeRule;
  sigma = 0.5;
  instant = 0;
  private n = 0;
  private readonly order: Field;
  private readonly tau: number;

  constructor(order: Field, tau: number) {
    this.order = order;
    this.tau = tau;
    this.modes = {
      kernel: POWER_KERNEL,
      shortestLag: () => tau / 2,
      stepper: (rates) => (n, count, decay, feed) => {
        for (let j = 0; j < count; j++) {
          const z = rates[j] * tau;
          const bend = bendDecay(z);
          decay[j] = Math.expm1(-z);
          // An increment bends the parabolas of its own step and of the one before, which the first one lacks.
          feed[j] = meanDecay(z) + (n > 2 ? decay[j] * bend : -bend);
        }
      },
      reweigh: (rates, weights) => {
        for (let j = 0; j < rates.length; j++) weights[j] *= Math.exp(-this.sigma * rates[j] * tau);
      },
    };
  }

  begin({ n, t }: Step): number {
    this.n = n;
    if (n > 1) this.sigma = this.findSigma(t);
    return (this.instant = t - (1 - this.sigma) * this.tau);
  }

  nearWeight(order: number): number {
    return this.sigma ** (1 - order) + (this.n > 1 ? bendWeight(this.sigma, order) : 0);
  }

  direct(): DirectRule {
    return {
      prepare() {},
      fill: (order, first, last, out) => {
        const unit = this.tau ** -order * inverseGamma(order);
        let older = first > 1 ? bendWeight(this.n - first + this.sigma, order) : 0;
        for (let k = first; k <= last; k++) {
          const lag = this.n - k - 1 + this.sigma;
          const own = bendWeight(lag, order);
          out[k] = unit * (powerStep(lag, 1 - order) + older - own);
          older = own;
        }
      },
    };
  }

  /** The σ in [½, 1] with σ = (3 − β(t_(n−1) + στ))/2, by iteration within a shrinking bracket. */
  private findSigma(end: number): number {
    let low = 0.5;
    let high = 1;
    let sigma = this.sigma;
    for (let pass = 0; high - low > 1e-15; pass++) {
      const order = this.order.at(end - (1 - sigma) * this.tau)[0];
      const next = Math.min(1, Math.max(0.5, (3 - order) / 2));
      if (Math.abs(next - sigma) <= 1e-15) return next;
      if (next > sigma) low = sigma;
      else high = sigma;
      // Iteration is quick for a smooth order; halving never fails, even where the order jumps.
      sigma = pass < 12 && next >= low && next <= high ? next : (low + high) / 2;
    }
    return sigma;
  }
}

/** (r + 1)^e − r^e */
function powerStep(lag: number, exponent: number): number {
  return lag ** exponent * Math.expm1(exponent * Math.log1p(1 / lag));
}

/** The weight of a second difference over the lags r to r + 1: the error of the trapezoid rule on r^(1−α). */
function bendWeight(lag: number, order: number): number {
  if (order === 1) return 0;
  return powerStep(lag, 2 - order) / (2 - order) - lag ** (1 - order) - powerStep(lag, 1 - order) / 2;
}

/** The same for one mode: ∫₀¹ (½ − s)·e^(−zs) ds. */
function bendDecay(z: number): number {
  if (z < 0.1) return ((Math.exp(-z / 2) * z) / 12) * (1 + (z * z) / 40 + z ** 4 / 4480);
  return ((1 + Math.exp(-z)) / 2 - meanDecay(z)) / z;
}
