import type { Term } from "./term.ts";
import type { DirectRule, FarSum, Form, HistorySettings } from "./types.ts";

/** Smaller increments are stored as zero: products with them would be subnormal, and very slow. */
const NEGLIGIBLE = 1e-250;
/** Rough times of one multiply-add and of one weight. */
const PRODUCT_NANOSECONDS = 1;
const WEIGHT_NANOSECONDS = 40;

/** Such a term's weights are worked out once, for each lag. */
function tabulated(term: Term, form: Form): boolean {
  return term.steadyOrder && form.convolution;
}

export function directCost({ size, time }: HistorySettings, form: Form, terms: readonly Term[]) {
  let perStep = terms.length > 0 ? size : 0;
  let perPair = 0;
  for (const term of terms) {
    const orders = term.sharedOrder ? 1 : size;
    if (term.hidden || tabulated(term, form)) perStep += orders;
    perPair += size * PRODUCT_NANOSECONDS + (tabulated(term, form) ? 0 : orders * WEIGHT_NANOSECONDS);
  }
  return { bytes: 8 * perStep * time.count, nanoseconds: (perPair * time.count ** 2) / 2 };
}

/** The far sum term by term, over every stored increment: O(N²) work, and the measure of the fast sums. */
export class DirectSum implements FarSum {
  readonly summary = "direct history";
  readonly incoming: Float64Array;
  readonly past: Float64Array;
  private readonly form: Form;
  private readonly terms: readonly Term[];
  private readonly rule: DirectRule;
  private readonly count: number;
  /** Δ_k is row k − 1. */
  private readonly increments: Float64Array;
  /** For each term, in rows like those: its past orders if hidden, its b_(N,k) if tabulated. */
  private readonly kept: readonly Float64Array[];
  private readonly weights: Float64Array;
  private readonly sums: Float64Array;

  constructor({ size, time }: HistorySettings, form: Form, terms: readonly Term[]) {
    const rows = time.count - 1 - form.near;
    this.form = form;
    this.terms = terms;
    this.count = time.count;
    this.rule = form.direct();
    this.incoming = new Float64Array(size);
    this.past = new Float64Array(size);
    this.sums = new Float64Array(size);
    this.weights = new Float64Array(rows + 1);
    this.increments = new Float64Array(rows * size);
    this.kept = terms.map((term) => {
      const { orders } = term.sample(1);
      const kept = new Float64Array(term.hidden || tabulated(term, form) ? rows * orders.length : 0);
      if (!tabulated(term, form)) return kept;
      this.rule.prepare(time.count);
      orders.forEach((order, p) => {
        this.rule.fill(order, 1, rows, this.weights);
        for (let k = 1; k <= rows; k++) kept[(k - 1) * orders.length + p] = this.weights[k];
      });
      return kept;
    });
  }

  add(n: number): void {
    const { form, terms, incoming, increments, past, sums } = this;
    const size = past.length;
    const last = n - 1 - form.near;
    for (let p = 0, at = (last - 1) * size; p < size; p++)
      increments[at + p] = Math.abs(incoming[p]) < NEGLIGIBLE ? 0 : incoming[p];

    let prepared = false;
    for (let m = 0; m < terms.length; m++) {
      const term = terms[m];
      sums.fill(0);
      if (tabulated(term, form)) this.sumTabulated(term, this.kept[m], this.count - n, last);
      else {
        if (!prepared) this.rule.prepare(n);
        prepared = true;
        this.sumAfresh(term, this.kept[m], last);
      }
      const pitch = term.sharedCapacity ? 0 : 1;
      for (let p = 0; p < size; p++) past[p] += term.capacities[p * pitch] * sums[p];
    }
  }

  /** b_(n,k) = b_(N,k+shift). */
  private sumTabulated(term: Term, table: Float64Array, shift: number, last: number): void {
    if (term.sharedOrder) return this.sumShared(table, shift, last);
    const { increments, sums } = this;
    const size = sums.length;
    const offset = shift * size;
    for (let at = 0; at < last * size; at += size)
      for (let p = 0; p < size; p++) sums[p] += table[offset + at + p] * increments[at + p];
  }

  private sumAfresh(term: Term, pastOrders: Float64Array, last: number): void {
    const { rule, weights, increments, sums } = this;
    const { orders } = term.sample(last);
    if (term.hidden) pastOrders.set(orders, (last - 1) * orders.length);
    for (let p = 0; p < orders.length; p++) {
      if (!term.hidden) rule.fill(orders[p], 1, last, weights);
      else for (let k = 1; k <= last; k++) rule.fill(pastOrders[(k - 1) * orders.length + p], k, k, weights);
      if (term.sharedOrder) return this.sumShared(weights, 1, last);
      let sum = 0;
      for (let k = 1, at = p; k <= last; k++, at += sums.length) sum += weights[k] * increments[at];
      sums[p] = sum;
    }
  }

  /** The first `rows` increments times the weights from `first` on, four rows at a time. */
  private sumShared(weights: Float64Array, first: number, rows: number): void {
    const { increments, sums } = this;
    const size = sums.length;
    let k = 0;
    for (; k + 4 <= rows; k += 4) {
      const w0 = weights[first + k];
      const w1 = weights[first + k + 1];
      const w2 = weights[first + k + 2];
      const w3 = weights[first + k + 3];
      for (let p = 0, at = k * size; p < size; p++, at++)
        sums[p] +=
          w0 * increments[at] +
          w1 * increments[at + size] +
          w2 * increments[at + 2 * size] +
          w3 * increments[at + 3 * size];
    }
    for (; k < rows; k++)
      for (let p = 0; p < size; p++) sums[p] += weights[first + k] * increments[k * size + p];
  }
}
