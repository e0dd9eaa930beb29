import { LongtailError } from "../../errors.ts";
import { axpy, multiplyAdd } from "../../numerics/vector.ts";
import type { Step } from "../../problem/time.ts";
import { chooseFarSum } from "./choice.ts";
import { Term } from "./term.ts";
import type { FarSum, Form, History, HistorySettings } from "./types.ts";

/** The history of any form: the newest increments with their exact weights, and a far sum for the rest. */
export class FormHistory implements History {
  readonly summary: string;
  readonly lead: Float64Array;
  readonly past: Float64Array;
  readonly steadyLead: boolean;
  private readonly form: Form;
  private readonly terms: readonly Term[];
  private readonly far: FarSum;
  /** Σ_m capacity_m·b_(n,n−lag) for lag = 0..near. */
  private readonly nearWeights: readonly Float64Array[];
  /** Δ_k is at k mod near. */
  private readonly recent: readonly Float64Array[];
  /** One weight serves all points, so beyond lag 0 only the first is kept. */
  private readonly shared: boolean;
  private begun = 0;
  private recorded = 0;

  constructor(settings: HistorySettings, form: Form, farSum = chooseFarSum) {
    const { size, time } = settings;
    if (!(time.tau(1) > 1e-300))
      throw new LongtailError(
        "domain.t",
        "the first time step is too short to compute with; rescale the time",
      );
    this.form = form;
    this.terms = settings.terms
      .filter((term) => !term.capacity?.zero)
      .map((term) => new Term(term, settings, form));
    this.shared = this.terms.every((term) => term.sharedOrder && term.sharedCapacity);
    this.far = farSum(settings, form, this.terms);
    this.nearWeights = Array.from({ length: form.near + 1 }, () => new Float64Array(size));
    this.recent = Array.from({ length: form.near }, () => new Float64Array(size));
    this.summary = this.far.summary;
    this.lead = this.nearWeights[0];
    this.past = this.far.past;
    this.steadyLead = form.convolution && this.terms.every((term) => term.steadyOrder && term.steadyCapacity);
  }

  begin(step: Step): void {
    const { form, terms, past } = this;
    const { n, tau } = step;
    if (n !== this.begun + 1 || this.recorded !== this.begun)
      throw new Error(`history: step ${n} begun out of turn, with ${this.recorded} recorded`);
    this.begun = n;

    const t = form.begin(step);
    for (let m = 0; m < terms.length; m++) {
      const term = terms[m];
      term.read(n, tau, term.hidden && form.hiddenTime ? form.hiddenTime(step) : t, t);
    }
    const near = Math.min(form.near, n - 1);
    if (!this.steadyLead || n <= form.near + 1)
      for (let lag = 0; lag <= near; lag++) this.weighNear(step, lag);

    fill(past, 0);
    if (n > form.near + 1) this.far.add(n);
    for (let lag = 1; lag <= near; lag++) {
      const weights = this.nearWeights[lag];
      const increment = this.recent[(n - lag) % form.near];
      if (this.shared) axpy(weights[0], increment, past);
      else multiplyAdd(1, weights, increment, 1, past, past);
    }
  }

  record(increment: Float64Array): void {
    if (++this.recorded !== this.begun)
      throw new Error(`history: step ${this.recorded} recorded but not begun`);
    const { near } = this.form;
    if (near === 0) return copy(increment, this.far.incoming);
    const oldest = this.recent[this.begun % near];
    copy(oldest, this.far.incoming);
    copy(increment, oldest);
  }

  private weighNear({ n, tau }: Step, lag: number): void {
    const { form, terms } = this;
    const out = this.nearWeights[lag];
    let everywhere = 0;
    for (let m = 0; m < terms.length; m++) {
      const term = terms[m];
      if (term.sharedOrder && term.sharedCapacity)
        everywhere += term.capacities[0] * this.sharedWeight(term, n, tau, lag);
    }
    if (lag > 0 && this.shared) out[0] = everywhere;
    else fill(out, everywhere);

    for (let m = 0; m < terms.length; m++) {
      const term = terms[m];
      const { capacities } = term;
      if (!term.sharedOrder) {
        const sample = term.sample(n - lag);
        const { orders } = sample;
        const units = sample.units(tau);
        const pitch = term.sharedCapacity ? 0 : 1;
        if (!form.nearWeight) for (let p = 0; p < out.length; p++) out[p] += capacities[p * pitch] * units[p];
        else
          for (let p = 0; p < out.length; p++)
            out[p] += capacities[p * pitch] * units[p] * form.nearWeight(orders[p], lag);
      } else if (!term.sharedCapacity) {
        const weight = this.sharedWeight(term, n, tau, lag);
        for (let p = 0; p < out.length; p++) out[p] += capacities[p] * weight;
      }
    }
  }

  private sharedWeight(term: Term, n: number, tau: number, lag: number): number {
    const sample = term.sample(n - lag);
    const unit = sample.units(tau)[0];
    return this.form.nearWeight ? unit * this.form.nearWeight(sample.orders[0], lag) : unit;
  }
}

/** Below this length a loop beats the fixed cost of a built-in, which matters over millions of steps. */
const SHORT = 32;

function fill(out: Float64Array, value: number): void {
  if (out.length > SHORT) out.fill(value);
  else for (let p = 0; p < out.length; p++) out[p] = value;
}

function copy(source: Float64Array, out: Float64Array): void {
  if (source.length !== out.length)
    throw new Error(`history: ${source.length} values given for ${out.length} points`);
  if (out.length > SHORT) out.set(source);
  else for (let p = 0; p < out.length; p++) out[p] = source[p];
}
