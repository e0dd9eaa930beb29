import { LongtailError } from "../../errors.ts";
import { OnlineConvolution } from "../../numerics/fourier/online-convolution.ts";
import type { TimeAxis } from "../../problem/time.ts";
import { requireEqualSteps, requireRoom } from "./choice.ts";
import { FormHistory } from "./engine.ts";
import { inverseGamma } from "../../kernels/common/inverse-gamma.ts";
import { l1Form } from "./l1.ts";
import { OrderSample, type Term } from "./term.ts";
import type { FarSum, History, HistorySettings } from "./types.ts";

// The fast method of Jia, Wang and Zheng (2022). An order that moves keeps the L1 weights from being a convolution,
// but their Taylor series about the middle ā of its range is a short sum of convolutions. At the lag l = n − k,
//
//     b_(n,k) ≈ Σ_s g_s(l)·D_s,   g_s(l) = (l+1)^(1−ā)·ln^s(l+1) − l^(1−ā)·ln^s(l),   D_s = (ā − a)^s/(s!·Γ(2−a)·τ^a)
//
// where a is the order of step k for hidden memory, and of step n for current memory.

/** The paper's 3·ln N terms fall short on few steps, so more are taken until the next is this small. */
const REMAINDER = 1e-10;

/** The L1 history by divide and conquer, for equal steps and orders that depend on t alone. */
export function dividedL1History(settings: HistorySettings): History {
  requireEqualSteps(settings);
  return new FormHistory(
    settings,
    l1Form(settings.time),
    (_settings, _form, terms) => new TaylorSum(settings, terms),
  );
}

class TaylorSum implements FarSum {
  readonly summary: string;
  readonly incoming: Float64Array;
  readonly past: Float64Array;
  private readonly series: readonly Series[];

  constructor({ size, time }: HistorySettings, terms: readonly Term[]) {
    requireRoom(
      8 * size * time.count * terms.length,
      "divide and conquer",
      `${time.count} steps on ${size} points`,
    );
    this.incoming = new Float64Array(size);
    this.past = new Float64Array(size);
    this.series = terms.filter((term) => !term.forgetful).map((term) => new Series(term, time, size));
    const count = this.series.reduce((sum, series) => sum + series.factors.length, 0);
    this.summary = `divide-and-conquer history, ${count} ${count === 1 ? "term" : "terms"}`;
  }

  add(n: number): void {
    const { past } = this;
    for (const series of this.series) {
      const sums = series.next(n, this.incoming);
      const { capacities, sharedCapacity } = series.term;
      const pitch = sharedCapacity ? 0 : 1;
      for (let p = 0; p < past.length; p++) past[p] += capacities[p * pitch] * sums[p];
    }
  }
}

class Series {
  readonly term: Term;
  /** D_s of one step. */
  readonly factors: Float64Array;
  /** The order of step k is at k − 1. */
  private readonly orders: Float64Array;
  private readonly middle: number;
  private readonly tau: number;
  private readonly convolution: OnlineConvolution;

  constructor(term: Term, time: TimeAxis, size: number) {
    if (!term.sharedOrder)
      throw new LongtailError(
        "options.history",
        'divide-and-conquer needs an order that depends on t alone; use "fast"',
      );
    const sample = new OrderSample(1);
    this.term = term;
    this.tau = time.tau(1);
    this.orders = Float64Array.from({ length: time.count }, (_, k) => {
      sample.read(term.source.order, time.at(k + 1), 0);
      return sample.orders[0];
    });
    const least = this.orders.reduce((a, b) => Math.min(a, b));
    const most = this.orders.reduce((a, b) => Math.max(a, b));
    this.middle = (least + most) / 2;
    this.factors = new Float64Array(seriesLength((most - least) / 2, time.count));
    const power = (lag: number, s: number) => lag ** (1 - this.middle) * Math.log(lag) ** s;
    this.convolution = new OnlineConvolution({
      steps: time.count,
      points: size,
      terms: this.factors.length,
      weight: (lag, s) => power(lag + 1, s) - power(lag, s),
      sumFactor: term.hidden || least === most ? undefined : (step, s) => this.factorsOf(step + 1)[s],
    });
  }

  /** Takes Δ_(n−1), and returns the sum of step n. */
  next(n: number, increment: Float64Array): Float64Array {
    this.convolution.record(increment, this.factorsOf(n - 1));
    return this.convolution.past();
  }

  private factorsOf(step: number): Float64Array {
    const { factors } = this;
    const order = this.orders[step - 1];
    factors[0] = inverseGamma(order) * this.tau ** -order;
    for (let s = 1; s < factors.length; s++) factors[s] = (factors[s - 1] * (this.middle - order)) / s;
    return factors;
  }
}

/** For orders within `spread` of their middle. */
function seriesLength(spread: number, steps: number): number {
  if (spread === 0) return 1;
  const reach = spread * Math.log(steps);
  let length = 1;
  for (let next = reach; next > REMAINDER; next *= reach / length) length++;
  return Math.max(length, 1 + Math.ceil(3 * Math.log(steps)));
}
