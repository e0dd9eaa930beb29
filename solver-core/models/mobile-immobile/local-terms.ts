import { LongtailError } from "../../errors.ts";
import type { Evaluator, Points } from "../../formula/types.ts";
import type { History } from "../../operators/history/index.ts";
import type { Field } from "../../problem/field.ts";
import { pointAt } from "../../problem/mesh.ts";
import type { Report } from "../../problem/report.ts";
import type { Step } from "../../problem/time.ts";
import { place, short } from "../../problem/words.ts";
import type { MobileImmobile } from "./inputs.ts";

const STEPS_BETWEEN_CHECKS = 16;

/**
 * The terms without space derivatives, by backward Euler with the reaction extrapolated. At each point
 * they come to diagonal·Δ − known, where Δ is the step's increment.
 */
export class LocalTerms {
  /** storage/τ + Σ capacity·b_(n,n) + decay */
  readonly diagonal: Float64Array;
  /** The diagonal is the same at every step. */
  readonly steady: boolean;
  private readonly points: Points;
  private readonly history: History;
  private readonly report: Report;
  private readonly storage: Field;
  private readonly decay: Field;
  private readonly reaction: Field;
  private readonly reactionSlope: Evaluator | undefined;
  private readonly guess: { u: Float64Array };
  private lastTau = Infinity;

  constructor({ inputs, time, report }: MobileImmobile, points: Points, history: History) {
    this.points = points;
    this.history = history;
    this.report = report;
    this.storage = inputs.storage.on(points);
    this.decay = inputs.decay.on(points);
    this.reaction = inputs.reaction.on(points);
    this.reactionSlope = inputs.reaction.dependsOn("u")
      ? inputs.reaction.formula.derivative("u").over(points)
      : undefined;
    this.guess = { u: new Float64Array(points.size) };
    this.diagonal = new Float64Array(points.size);
    this.steady = time.uniform && history.steadyLead && this.storage.steady && this.decay.steady;
  }

  /** Starts a step: ages the memory and brings `diagonal` up to date. */
  begin(step: Step): void {
    const { history, diagonal } = this;
    history.begin(step);
    if (this.steady && step.n > 1) return;
    const [storage, decay, lead, rate] = [
      this.storage.at(step.t),
      this.decay.at(step.t),
      history.lead,
      1 / step.tau,
    ];
    for (let i = 0; i < diagonal.length; i++) {
      const inertia = storage[i] * rate + lead[i];
      if (inertia === 0) throw noTimeDerivative(this.points, i, step.t);
      diagonal[i] = inertia + decay[i];
      if (diagonal[i] <= 0) this.warnOfLongStep("inputs.decay", step.t);
    }
  }

  /** out += reaction(u*) − decay·u − past, with u* extrapolated along the last increment. */
  addKnown(step: Step, u: Float64Array, lastIncrement: Float64Array, out: Float64Array): void {
    const [decay, past] = [this.decay.at(step.t), this.history.past];
    for (let i = 0; i < u.length; i++) out[i] -= decay[i] * u[i] + past[i];
    if (this.reaction.zero) return;

    const [guess, ratio] = [this.guess.u, step.tau / this.lastTau];
    this.lastTau = step.tau;
    for (let i = 0; i < u.length; i++) guess[i] = u[i] + ratio * lastIncrement[i];
    const reaction = this.reaction.at(step.t, this.guess);
    for (let i = 0; i < u.length; i++) out[i] += reaction[i];

    const slope = step.n % STEPS_BETWEEN_CHECKS === 1 ? this.reactionSlope?.(step.t, this.guess) : undefined;
    if (slope?.some((value, i) => Number.isFinite(value) && Math.abs(value) > this.diagonal[i])) {
      this.warnOfLongStep("inputs.reaction", step.t);
    }
  }

  private warnOfLongStep(cause: string, t: number): void {
    const reason = `at t = ${short(t)}, ${cause} changes u faster than a step can follow, so the result may be wrong. Take more steps`;
    this.report.warn("long step", { key: "grid.t", reason });
  }
}

export function noTimeDerivative(points: Points, i: number, t: number): LongtailError {
  const where = place({ ...pointAt(points, i), t });
  return new LongtailError(
    "inputs.storage",
    `storage and every capacity are 0 at ${where}, which leaves no time derivative`,
  );
}
