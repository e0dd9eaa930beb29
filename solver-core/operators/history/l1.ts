import type { TabledModes } from "../../kernels/march.ts";
import type { Step, TimeAxis } from "../../problem/time.ts";
import { chooseFarSum } from "./choice.ts";
import { FormHistory } from "./engine.ts";
import { StepMeans } from "./mean-decay.ts";
import { paperSum } from "./paper-sum.ts";
import { linearRule, POWER_KERNEL } from "./power-kernel.ts";
import { DEFAULT_TOLERANCE, modeRates } from "./rates.ts";
import type { Form, History, HistorySettings } from "./types.ts";
import { weightTable } from "./weight-table.ts";

export const atEnd = ({ t }: Step): number => t;

/** b_(n,k) = [(t_n − t_(k−1))^(1−a) − (t_n − t_k)^(1−a)]/(Γ(2−a)·τ_k). */
export function l1Form(time: TimeAxis): Form {
  return {
    near: 0,
    convolution: time.uniform,
    begin: atEnd,
    direct: () => linearRule(time, 1),
    modes: {
      kernel: POWER_KERNEL,
      shortestLag: (n) => time.tau(n),
      stepper(rates) {
        const steps = new StepMeans(time, rates);
        // H ← e^(−λτ_n)·(H + φ(λτ_(n−1))·Δ_(n−1))
        return (n, count, decay, feed) => {
          const before = steps.at(n - 1, count).means;
          const { tau, means } = steps.at(n, count);
          for (let j = 0; j < count; j++) {
            decay[j] = -rates[j] * tau * means[j];
            feed[j] = (1 + decay[j]) * before[j];
          }
        };
      },
    },
  };
}

/** The Caputo derivative at t_n, with u linear on each step. Order and capacity are read at the end of a step. */
export function l1History(settings: HistorySettings): History {
  const forComparison = settings.method === "rf-l1" || settings.method === "f-l1";
  return new FormHistory(settings, l1Form(settings.time), forComparison ? paperSum : chooseFarSum);
}

/** The same, except that a hidden order is read at the middle of its step. */
export function midStepL1History(settings: HistorySettings): History {
  return new FormHistory(settings, { ...l1Form(settings.time), hiddenTime: ({ t, tau }) => t - tau / 2 });
}

/** The fast history's modes on equal steps, for a kernel that keeps the sum itself. */
export function l1Modes(time: TimeAxis, tolerance = DEFAULT_TOLERANCE): TabledModes {
  const rates = modeRates(time.count, tolerance);
  const { length } = rates.values;
  const [decay, feed] = [new Float64Array(length), new Float64Array(length)];
  l1Form(time).modes.stepper(rates.values.map((rate) => rate / time.tau(1)))(2, length, decay, feed);
  return { decay, feed, table: weightTable(POWER_KERNEL, rates).fine() };
}
