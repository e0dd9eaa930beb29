import { LongtailError } from "../../errors.ts";
import { paddedModes, type Pass, type PassKind, Recurrence } from "../../kernels/recurrence.ts";
import { DEFAULT_TOLERANCE, modeRates, spentExponent } from "./rates.ts";
import type { Term } from "./term.ts";
import type { FarSum, Form, HistorySettings, ModeRule, ModeStepper } from "./types.ts";
import { type WeightTable, weightTable } from "./weight-table.ts";

/** On so few points a moving order's weights cost more than the modes, and so many steps repay the fine table. */
const FEW_POINTS = 64;
export const MANY_STEPS = 2000;
/** With a row of weights for each of so many points, the fine table is repaid too. */
const MANY_ROWS = 2000;
const SETTLED_POINTS = 16;

/** The terms that one pass of the kernel serves. */
interface Group {
  readonly kind: PassKind;
  readonly terms: Term[];
  /** The capacities are part of the weights, so several terms add up to one. Otherwise they scale the sum. */
  readonly merged: boolean;
}

function groupTerms(terms: readonly Term[]): Group[] {
  const groups: Group[] = [];
  for (const term of terms) {
    const { hidden, sharedOrder, sharedCapacity, steadyOrder, steadyCapacity } = term;
    let kind: PassKind;
    if (hidden) kind = sharedOrder ? "hidden-shared" : "hidden-table";
    else kind = sharedOrder ? "shared" : steadyOrder ? "rows" : "table";
    const merged = sharedOrder
      ? sharedCapacity && (!hidden || steadyCapacity)
      : steadyOrder && steadyCapacity;
    const group = merged && groups.find((other) => other.merged && other.kind === kind);
    if (group) group.terms.push(term);
    else groups.push({ kind, terms: [term], merged });
  }
  return groups;
}

/**
 * The far sum by exponential modes. The kernel r^(−a)/Γ(1−a) becomes Σ_j W_j(a)·exp(−λ_j r), with rates that do not
 * depend on the order, so a point keeps a few dozen numbers in place of its past. With δ the shortest lag,
 * λ_j = μ_j/δ and W_j(a) = (1−a)·w_j(a)·δ^(−a)/Γ(2−a).
 */
export class ModeSum implements FarSum {
  readonly summary: string;
  readonly incoming: Float64Array;
  readonly past: Float64Array;
  private readonly rule: ModeRule;
  private readonly firstStep: number;
  private readonly equalSteps: boolean;
  private readonly unitLag: number;
  private readonly rates: Float64Array;
  private readonly spent: number;
  private readonly table: WeightTable;
  private readonly stepper: ModeStepper;
  private readonly groups: readonly Group[];
  private readonly recurrence: Recurrence;
  /** The weights come from the kernel's table. */
  private readonly blends: boolean;
  /** The steps are equal, and few enough for the rounding of the quicker recurrence not to show. */
  private readonly settles: boolean;
  private alive: number;

  constructor(
    { size, time, tolerance = DEFAULT_TOLERANCE }: HistorySettings,
    form: Form,
    terms: readonly Term[],
  ) {
    if (!(tolerance >= 1e-10 && tolerance <= 1e-4))
      throw new LongtailError("options.historyTolerance", `must be from 1e-10 to 1e-4, not ${tolerance}`);
    this.rule = form.modes;
    this.firstStep = form.near + 2;
    this.equalSteps = time.uniform;
    this.unitLag = this.rule.shortestLag(this.firstStep);
    const rates = modeRates(time.length / this.unitLag, tolerance);
    this.rates = rates.values.map((rate) => rate / this.unitLag);
    this.alive = this.rates.length;
    this.spent = spentExponent(tolerance);
    this.table = weightTable(this.rule.kernel, rates);
    this.stepper = this.rule.stepper(this.rates);
    this.groups = groupTerms(terms);

    const kinds = this.groups.map((group) => group.kind);
    this.blends =
      (size <= FEW_POINTS && time.count >= MANY_STEPS && terms.some((term) => !term.steadyOrder)) ||
      (size >= MANY_ROWS && kinds.includes("rows"));
    this.settles = time.uniform && size >= SETTLED_POINTS && time.count * Number.EPSILON < tolerance / 5;
    const table = this.blends || kinds.some((kind) => kind.endsWith("table")) ? this.table.fine() : undefined;
    this.recurrence = new Recurrence({ size, modes: this.alive, kinds, table });
    this.incoming = this.recurrence.increment;
    this.past = this.recurrence.past;
    this.summary = `fast history, ${this.alive} modes`;
  }

  add(n: number): void {
    const { recurrence, groups } = this;
    if (!this.equalSteps) this.dropSpentModes(n);
    if (!this.equalSteps || n <= this.firstStep + 1)
      this.stepper(n, this.alive, recurrence.decay, recurrence.feed);

    const k = n + 1 - this.firstStep;
    for (let index = 0; index < groups.length; index++) {
      const group = groups[index];
      const pass = recurrence.passes[index];
      const term = group.terms[0];
      if (!group.merged && (k === 1 || !term.steadyCapacity || group.kind === "table"))
        term.copyCapacities(pass.scale);
      if (term.sharedOrder) this.weighShared(group, pass, k);
      else if (!term.steadyOrder) this.placeInTable(term, pass, k);
      else if (k === 1) this.weighRows(group, pass);
    }
    recurrence.step(this.alive);
    if (this.settles && n === this.firstStep + 1) recurrence.settle();
  }

  /** Graded steps only grow, so a mode that dies within one step is never needed again. */
  private dropSpentModes(n: number): void {
    const fastest = this.spent / this.rule.shortestLag(n);
    let alive = this.alive;
    while (this.rates[alive - 1] > fastest) alive--;
    this.alive = Math.min(this.alive, paddedModes(alive));
  }

  private weighShared({ terms, merged }: Group, { weights }: Pass, k: number): void {
    let steady = k > 1 && !this.rule.reweigh;
    for (let m = 0; m < terms.length; m++)
      steady &&= terms[m].steadyOrder && (!merged || terms[m].steadyCapacity);
    if (steady) return;

    const { alive } = this;
    weights.fill(0, 0, alive);
    for (let m = 0; m < terms.length; m++) {
      const term = terms[m];
      const sample = term.sample(k);
      const order = sample.orders[0];
      const factor = (1 - order) * sample.units(this.unitLag)[0] * (merged ? term.capacities[0] : 1);
      this.addWeights(order, factor, weights, 0);
    }
    this.rule.reweigh?.(this.rates, weights);
    const { feed } = this.recurrence;
    if (terms[0].hidden) for (let j = 0; j < alive; j++) weights[j] *= feed[j];
  }

  private weighRows({ terms, merged }: Group, { weights }: Pass): void {
    for (const term of terms) {
      const sample = term.sample(1);
      const units = sample.units(this.unitLag);
      const { orders } = sample;
      for (let p = 0; p < orders.length; p++) {
        const capacity = merged ? term.capacities[term.sharedCapacity ? 0 : p] : 1;
        this.addWeights(orders[p], (1 - orders[p]) * units[p] * capacity, weights, p * this.table.width);
      }
    }
  }

  private addWeights(order: number, factor: number, weights: Float64Array, offset: number): void {
    if (this.blends) this.recurrence.blend(order, factor, this.alive, weights, offset);
    else this.table.addWeights(order, factor, this.alive, weights, offset);
  }

  private placeInTable(term: Term, pass: Pass, k: number): void {
    const sample = term.sample(k);
    const { orders } = sample;
    const units = sample.units(this.unitLag);
    const { orders: places, gain, scale } = pass;
    for (let p = 0; p < orders.length; p++) {
      const order = (places[p] = orders[p]);
      if (term.hidden) gain[p] = (1 - order) * units[p];
      else scale[p] *= (1 - order) * units[p];
    }
  }
}
