import { OnlineConvolution } from "../../numerics/fourier/online-convolution.ts";
import { type Progress, stage } from "../../numerics/linear/progress.ts";
import { dot } from "../../numerics/vector.ts";
import type { Field } from "../../problem/field.ts";
import type { Step, TimeAxis } from "../../problem/time.ts";
import { requireEqualSteps } from "./choice.ts";
import { inverseGamma } from "../../kernels/common/inverse-gamma.ts";
import type { History, HistorySettings } from "./types.ts";

/** Below this many steps the plain sum is done before the transforms are set up. */
const FAST_FROM_STEPS = 1000;
/** Lags between two yields. */
const SLICE = 8192;

type LagSettings = Pick<HistorySettings, "size" | "time" | "method"> & { readonly order: Field };

/** Σ_(k<n) w_(n−k)·Δ_k, for points that share their weights. */
interface Convolution {
  planning?(): Progress;
  past(): Float64Array;
  record(increment: Float64Array): void;
}

/**
 * The L1 sum whose order is read at the lag: a change j steps old is weighed with the order at t_0 + (j + ½)τ.
 * That kernel is no power law, so modes cannot serve it, but it is a plain convolution. Meant for a few points.
 */
export class LagHistory implements History {
  readonly summary: string;
  readonly lead: Float64Array;
  readonly past: Float64Array;
  readonly steadyLead = true;
  /** One for all points, or one a point. */
  private readonly sums: readonly Convolution[];
  private readonly increments: readonly Float64Array[];

  static *assembling({ size, time, order, method }: LagSettings): Progress<LagHistory> {
    requireEqualSteps({ size, time, terms: [] });
    const fast = method ? method === "fast" : time.count >= FAST_FROM_STEPS;
    const weights = yield* stage(lagWeights(order, order.uniform ? 1 : size, time), 0, 0.5);
    const history = new LagHistory(size, weights, fast);
    for (const sum of history.sums) if (sum.planning) yield* stage(sum.planning(), 0.5, 1);
    return history;
  }

  private constructor(size: number, weights: readonly Float64Array[], fast: boolean) {
    const points = size / weights.length;
    this.summary = fast ? "fast history, blocked FFT" : "direct history";
    this.lead = Float64Array.from({ length: size }, (_, p) => weights[p % weights.length][0]);
    this.past = new Float64Array(size);
    this.increments = weights.map(() => new Float64Array(points));
    this.sums = weights.map((byLag) =>
      fast
        ? new OnlineConvolution({ steps: byLag.length, points, weight: (lag) => byLag[lag] })
        : new PlainConvolution(byLag, points),
    );
  }

  begin(_step: Step): void {
    const { sums, past } = this;
    for (let s = 0, p = 0; s < sums.length; s++) {
      const part = sums[s].past();
      for (let i = 0; i < part.length; i++) past[p++] = part[i];
    }
  }

  record(increment: Float64Array): void {
    const { sums, increments } = this;
    for (let s = 0, p = 0; s < sums.length; s++) {
      const part = increments[s];
      for (let i = 0; i < part.length; i++) part[i] = increment[p++];
      sums[s].record(part);
    }
  }
}

/** w_j = τ^(−a)·((j + 1)^(1−a) − j^(1−a))/Γ(2−a), in a form that does not cancel. */
function* lagWeights(order: Field, count: number, time: TimeAxis): Progress<Float64Array[]> {
  const tau = time.tau(1);
  const weights = Array.from({ length: count }, () => new Float64Array(time.count));
  for (let j = 0; j < time.count; j++) {
    const orders = order.at(time.start + (j + 0.5) * tau);
    for (let p = 0; p < count; p++) {
      const a = orders[p];
      const rise = j === 0 ? 1 : j ** (1 - a) * Math.expm1((1 - a) * Math.log1p(1 / j));
      weights[p][j] = tau ** -a * inverseGamma(a) * rise;
    }
    if (j % SLICE === SLICE - 1) yield j / time.count;
  }
  return weights;
}

class PlainConvolution implements Convolution {
  /** The longest lag first, so that a sum runs forwards through both arrays. */
  private readonly reversed: Float64Array;
  private readonly increments: readonly Float64Array[];
  private readonly sum: Float64Array;
  private recorded = 0;

  constructor(byLag: Float64Array, points: number) {
    this.reversed = byLag.subarray(1).toReversed();
    this.increments = Array.from({ length: points }, () => new Float64Array(byLag.length));
    this.sum = new Float64Array(points);
  }

  past(): Float64Array {
    const { reversed, increments, sum } = this;
    const weights = reversed.subarray(reversed.length - this.recorded);
    for (let p = 0; p < sum.length; p++) sum[p] = dot(weights, increments[p]);
    return sum;
  }

  record(increment: Float64Array): void {
    for (let p = 0; p < increment.length; p++) this.increments[p][this.recorded] = increment[p];
    this.recorded++;
  }
}
