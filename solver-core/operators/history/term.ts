import type { Field } from "../../problem/field.ts";
import { inverseGamma } from "../../kernels/common/inverse-gamma.ts";
import { meanDecay, SMALL_EXPONENT } from "./mean-decay.ts";
import type { Form, HistorySettings, MemoryTerm } from "./types.ts";

/** A term's order on one step: one value, or one a point. */
export class OrderSample {
  readonly orders: Float64Array;
  private readonly inverseGammas: Float64Array;
  /** τ^(−a)/Γ(2−a), for the length τ of that step. */
  private readonly own: Float64Array;
  private other: Float64Array | undefined;
  private tau = 0;
  private logTau = 0;
  /** For steady orders on graded steps: `own` at the last length for which it was worked out in full. */
  private readonly anchor: Float64Array | undefined;
  private anchorLogTau = NaN;

  constructor(length: number, anchored = false) {
    this.orders = new Float64Array(length);
    this.inverseGammas = new Float64Array(length);
    this.own = new Float64Array(length);
    this.anchor = anchored ? new Float64Array(length) : undefined;
  }

  read(field: Field, t: number, wholeOrder: number): void {
    const { orders, inverseGammas } = this;
    // A range check lets rounding through, but a table cannot be read outside its ends.
    if (field.uniform) orders[0] = clamp(field.valueAt(t) - wholeOrder);
    else {
      const values = field.at(t);
      for (let p = 0; p < orders.length; p++) orders[p] = clamp(values[p] - wholeOrder);
    }
    for (let p = 0; p < orders.length; p++) inverseGammas[p] = inverseGamma(orders[p]);
  }

  weigh(tau: number): void {
    if (tau !== this.tau) this.logTau = Math.log((this.tau = tau));
    const { orders, inverseGammas, own, logTau } = this;
    const logRatio = this.anchorLogTau - logTau;
    // Graded steps grow slowly, and a short series is several times quicker than exp.
    if (Math.abs(logRatio) < SMALL_EXPONENT) return scaleByPowers(this.anchor!, orders, logRatio, own);
    for (let p = 0; p < orders.length; p++) own[p] = Math.exp(-orders[p] * logTau) * inverseGammas[p];
    if (!this.anchor) return;
    this.anchor.set(own);
    this.anchorLogTau = logTau;
  }

  /** length^(−a)/Γ(2−a), valid until the next call. */
  units(length: number): Float64Array {
    if (length === this.tau) return this.own;
    const { orders, own } = this;
    const other = (this.other ??= new Float64Array(own.length));
    scaleByPowers(own, orders, Math.log(this.tau / length), other);
    return other;
  }
}

/** out = values·exp(orders·exponent), for orders in [0, 1]. */
function scaleByPowers(
  values: Float64Array,
  orders: Float64Array,
  exponent: number,
  out: Float64Array,
): void {
  if (Math.abs(exponent) < SMALL_EXPONENT)
    for (let p = 0; p < out.length; p++) {
      const z = orders[p] * exponent;
      out[p] = values[p] * (1 + z * meanDecay(-z));
    }
  else for (let p = 0; p < out.length; p++) out[p] = values[p] * Math.exp(orders[p] * exponent);
}

function clamp(order: number): number {
  return order > 0 ? (order < 1 ? order : 1) : 0;
}

/** A memory term as a run sees it. Each input is evaluated no more often than it changes. */
export class Term {
  /** One order serves all points. */
  readonly sharedOrder: boolean;
  readonly sharedCapacity: boolean;
  readonly steadyOrder: boolean;
  readonly steadyCapacity: boolean;
  /** Each increment keeps the order of its own step. A steady order has no need to. */
  readonly hidden: boolean;
  /** The present capacity: one value, or one a point. */
  capacities: Float64Array = Float64Array.of(1);
  readonly source: MemoryTerm;
  private readonly wholeOrder: number;
  private readonly equalSteps: boolean;
  private readonly samples: readonly OrderSample[];

  constructor(source: MemoryTerm, { size, memory, time }: HistorySettings, form: Form) {
    const { order, capacity } = source;
    this.source = source;
    this.wholeOrder = form.wholeOrder ?? 0;
    this.equalSteps = time.uniform;
    this.sharedOrder = order.uniform || size === 1;
    this.sharedCapacity = !capacity || capacity.uniform || size === 1;
    this.steadyOrder = order.steady;
    this.steadyCapacity = !capacity || capacity.steady;
    this.hidden = memory === "hidden" && !order.steady;
    this.samples = Array.from(
      { length: this.hidden ? form.near + 2 : 1 },
      () => new OrderSample(this.sharedOrder ? 1 : size, order.steady && !time.uniform),
    );
    if (order.steady) this.sample(1).read(order, time.end, this.wholeOrder);
    if (capacity?.steady) this.readCapacity(capacity, time.end);
  }

  /** Order 1 throughout is a plain difference, with no far sum. */
  get forgetful(): boolean {
    return this.steadyOrder && this.sample(1).orders.every((order) => order === 1);
  }

  /** The order that now weighs Δ_k, for the k of this step, its near steps and the one before those. */
  sample(k: number): OrderSample {
    return this.samples[this.hidden ? k % this.samples.length : 0];
  }

  read(n: number, tau: number, orderTime: number, capacityTime: number): void {
    const sample = this.sample(n);
    if (!this.steadyOrder) sample.read(this.source.order, orderTime, this.wholeOrder);
    if (!this.steadyOrder || !this.equalSteps || n === 1) sample.weigh(tau);
    if (!this.steadyCapacity) this.readCapacity(this.source.capacity!, capacityTime);
  }

  copyCapacities(out: Float64Array): void {
    if (this.sharedCapacity) out.fill(this.capacities[0]);
    else out.set(this.capacities);
  }

  private readCapacity(capacity: Field, t: number): void {
    if (capacity.uniform) this.capacities[0] = capacity.valueAt(t);
    else this.capacities = capacity.at(t);
  }
}
