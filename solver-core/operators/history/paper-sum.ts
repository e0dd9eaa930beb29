import { LongtailError } from "../../errors.ts";
import { Recurrence } from "../../kernels/recurrence.ts";
import { logGamma, reciprocalGamma } from "../../numerics/special/gamma.ts";
import { emptySum, requireRoom } from "./choice.ts";
import { meanDecay } from "./mean-decay.ts";
import { OrderSample, type Term } from "./term.ts";
import type { FarSum, Form, HistorySettings } from "./types.ts";

// The two exponential sums of Zhang, Fang and Sun, kept for comparison. Each is a trapezoid sum, in ln λ, of
// r^(−β) = ∫ λ^(β−1)·e^(−λr) dλ/Γ(β), with the accuracy 1/N². F-L1 has β = a. RF-L1 first integrates by parts, so
// that β = 1 + a stays away from 0.

const LEAST_F_L1_ORDER = 0.005;
/** Rates and weights below this are lost in rounding, and would lead to subnormal numbers. */
const NEGLIGIBLE = 1e-40;

export function paperSum(settings: HistorySettings, _form: Form, terms: readonly Term[]): FarSum {
  const { size, time, method, memory } = settings;
  const refuse = (need: string, remedy = '"fast" or "direct"') =>
    new LongtailError("options.history", `"${method}" needs ${need}; use ${remedy}`);
  if (time.count < 2) throw refuse("at least 2 time steps");
  if (!time.uniform) throw refuse("equal time steps (grading 1)");
  if (memory === "hidden") throw refuse("current memory");
  if (settings.terms.length !== 1) throw refuse("a single memory term");
  const { order } = settings.terms[0];
  if (!order.uniform && size > 1) throw refuse("an order that depends on t alone");

  const sample = new OrderSample(1);
  let least = 1;
  let most = 0;
  for (let n = order.steady ? time.count : 0; n <= time.count; n++) {
    sample.read(order, time.at(n), 0);
    least = Math.min(least, sample.orders[0]);
    most = Math.max(most, sample.orders[0]);
  }
  if (method === "f-l1" && least < LEAST_F_L1_ORDER)
    throw refuse(
      `an order of at least ${LEAST_F_L1_ORDER}, as its modes grow without limit towards order 0, and this one falls to ${Number(least.toPrecision(3))}`,
      '"rf-l1" or "fast"',
    );
  return terms.length === 0
    ? emptySum(size, `${method} history, 0 modes`)
    : new PaperSum(settings, terms[0], least, most);
}

class PaperSum implements FarSum {
  readonly summary: string;
  readonly incoming: Float64Array;
  readonly past: Float64Array;
  private readonly term: Term;
  private readonly byParts: boolean;
  private readonly tau: number;
  /** Mode j has the rate exp(logFastest − j·spacing). */
  private readonly logFastest: number;
  private readonly spacing: number;
  private readonly count: number;
  private readonly recurrence: Recurrence;
  /** RF-L1: each mode holds this much of uⁿ⁻¹ − u⁰ beyond the integral that is wanted. */
  private readonly excess: Float64Array;

  constructor({ size, time, method }: HistorySettings, term: Term, leastOrder: number, mostOrder: number) {
    this.term = term;
    this.byParts = method === "rf-l1";
    this.tau = time.tau(1);
    const least = leastOrder + Number(this.byParts);
    const most = mostOrder + Number(this.byParts);
    const digits = 2 * Math.log(time.count);
    this.spacing = (2 * Math.PI) / (Math.log(3) - most * Math.log(Math.cos(1)) + digits);
    const below = Math.ceil((logGamma(1 + most) - digits) / (this.spacing * least));
    const top = Math.ceil((Math.log(time.count * digits * least) + 0.5) / this.spacing);
    this.logFastest = top * this.spacing - Math.log(time.length);
    this.count = top - below;
    requireRoom(8 * size * this.count, `"${method}"`, `${this.count} modes on ${size} points`);

    this.summary = `${method} history, ${this.count} modes`;
    this.recurrence = new Recurrence({ size, modes: this.count, kinds: ["shared"] });
    this.past = this.recurrence.past;
    this.incoming = this.byParts ? new Float64Array(size) : this.recurrence.increment;
    this.excess = new Float64Array(this.count);
    const { decay, feed } = this.recurrence;
    for (let j = 0; j < this.count; j++) {
      const z = this.tau * Math.exp(this.logFastest - j * this.spacing);
      const mean = meanDecay(z);
      const ramp = z < 1e-3 ? 1 / 2 - z / 6 + (z * z) / 24 : (1 - mean) / z;
      decay[j] = z < NEGLIGIBLE ? 0 : Math.expm1(-z);
      // RF-L1 integrates v = u − u⁰: S ← e^(−z)·S + τ·((mean − ramp)·v_(n−1) + ramp·v_n). Keeping S − τ·ramp·v_n
      // leaves a recurrence with the one input v_(n−1).
      this.excess[j] = this.tau * (mean - ramp);
      feed[j] = this.byParts ? this.excess[j] + this.tau * ramp * Math.exp(-z) : mean * Math.exp(-z);
    }
  }

  add(n: number): void {
    const { term, recurrence, past, incoming, byParts, excess } = this;
    const { weights, scale } = recurrence.passes[0];
    const order = term.sample(n).orders[0];
    const exponent = order + Number(byParts);
    const outer = reciprocalGamma(1 - order);
    const fastest =
      (byParts ? -order : 1) *
      outer *
      this.spacing *
      reciprocalGamma(exponent) *
      Math.exp(exponent * this.logFastest);
    const ratio = Math.exp(-exponent * this.spacing);
    for (let j = 0, share = 1; j < this.count; j++, share *= share < NEGLIGIBLE ? 0 : ratio)
      weights[j] = fastest * share;
    term.copyCapacities(scale);

    if (byParts) {
      const departure = recurrence.increment;
      let weight = outer * this.tau ** -order;
      for (let j = 0; j < this.count; j++) weight -= weights[j] * excess[j];
      for (let p = 0; p < past.length; p++) past[p] += scale[p] * weight * (departure[p] += incoming[p]);
    }
    recurrence.step(this.count);
  }
}
