import type { Step, TimeAxis } from "../../problem/time.ts";
import { FormHistory } from "./engine.ts";
import { l1Form } from "./l1.ts";
import type { DirectRule, Form, History, HistorySettings, ModeStepper } from "./types.ts";

export interface TemperedSettings extends HistorySettings {
  /** λ ≥ 0. */
  readonly tempering: number;
}

/** Here an increment is Δ_n = uⁿ − fade·uⁿ⁻¹. */
export interface TemperedHistory extends History {
  /** e^(−λτ_n), for the step begun. */
  readonly fade: number;
}

/**
 * The tempered derivative e^(−λt)·D^a(e^(λt)·u) at t_n (Saeed, Ismail and Jang 2025): the L1 weights, each times
 * e^(−λ(t_n − t_k)). Order and capacity are read at t_n.
 */
export function temperedHistory(settings: TemperedSettings): TemperedHistory {
  return new Tempered(settings);
}

class Tempered extends FormHistory implements TemperedHistory {
  fade = 1;
  private readonly tempering: number;

  constructor(settings: TemperedSettings) {
    super(settings, temperedForm(settings));
    this.tempering = settings.tempering;
  }

  override begin(step: Step): void {
    super.begin(step);
    this.fade = Math.exp(-this.tempering * step.tau);
  }
}

function temperedForm({ time, tempering }: TemperedSettings): Form {
  const plain = l1Form(time);
  return {
    ...plain,
    direct: () => temperRule(plain.direct(), time, tempering),
    modes: { ...plain.modes, stepper: (rates) => temperModes(plain.modes.stepper(rates), time, tempering) },
  };
}

function temperRule(plain: DirectRule, time: TimeAxis, tempering: number): DirectRule {
  const offsets = Float64Array.from({ length: time.count + 1 }, (_, k) => time.offset(k));
  const fades = new Float64Array(time.count);
  return {
    prepare(n) {
      plain.prepare(n);
      for (let k = 1; k < n; k++) fades[k] = Math.exp(-tempering * (offsets[n] - offsets[k]));
    },
    fill(order, first, last, out) {
      plain.fill(order, first, last, out);
      for (let k = first; k <= last; k++) out[k] *= fades[k];
    },
  };
}

function temperModes(plain: ModeStepper, time: TimeAxis, tempering: number): ModeStepper {
  return (n, count, decay, feed) => {
    plain(n, count, decay, feed);
    const exponent = -tempering * time.tau(n);
    const loss = Math.expm1(exponent);
    const fade = Math.exp(exponent);
    for (let j = 0; j < count; j++) {
      decay[j] = decay[j] * fade + loss;
      feed[j] *= fade;
    }
  };
}
