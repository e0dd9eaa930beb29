import { LongtailError } from "../../errors.ts";
import type { Evaluator, Points } from "../../formula/types.ts";
import { axpy, combine, multiplyAdd } from "../../numerics/vector.ts";
import type { History } from "../../operators/history/index.ts";
import { stateSlope } from "../../operators/state-slope.ts";
import type { Field } from "../../problem/field.ts";
import { pointAt } from "../../problem/mesh.ts";
import type { Report } from "../../problem/report.ts";
import { warnOfLongStep } from "../../problem/stability.ts";
import type { Step } from "../../problem/time.ts";
import { place } from "../../problem/words.ts";
import { hasUniformDiagonal } from "./fast-forms.ts";
import type { MobileImmobile } from "./inputs.ts";

const STEPS_BETWEEN_CHECKS = 16;

export interface LocalOptions {
  /** Left out, the scheme adds the source itself. */
  readonly source?: Pick<Field, "zero" | "at">;
  /** The point of a step at which the equation holds: 1 (the default) at its end, 1/2 in its middle. */
  readonly part?: number;
  /** The reaction is left out, for the scheme to solve for. */
  readonly implicitReaction?: boolean;
}

/** The terms without space derivatives. At each point they come to diagonal·Δ + load, for the increment Δ. */
export class LocalTerms {
  /** storage/τ + Σ capacity·b_(n,n) + part·decay */
  readonly diagonal: Float64Array;
  /** The diagonal is the same at every step. */
  readonly steady: boolean;
  /** The diagonal is the same at every point. */
  readonly uniform: boolean;
  private readonly points: Points;
  private readonly history: History;
  private readonly report: Report;
  private readonly part: number;
  private readonly storage: Field;
  private readonly decay: Field;
  private readonly source: LocalOptions["source"];
  private readonly reaction: Field | undefined;
  private readonly reactionSlope: Evaluator | undefined;
  private readonly guess: { u: Float64Array };
  private readonly sum: Float64Array;
  private lastTau = Infinity;

  constructor(
    problem: MobileImmobile,
    points: Points,
    history: History,
    { source, part = 1, implicitReaction }: LocalOptions = {},
  ) {
    const { inputs, time, report } = problem;
    this.points = points;
    this.history = history;
    this.report = report;
    this.part = part;
    report.note(history.summary);
    this.storage = inputs.storage.on(points);
    this.decay = inputs.decay.on(points);
    this.source = source?.zero ? undefined : source;
    this.reaction = implicitReaction || inputs.reaction.zero ? undefined : inputs.reaction.on(points);
    this.reactionSlope =
      this.reaction && inputs.reaction.dependsOn("u") ? stateSlope(inputs.reaction, points) : undefined;
    this.guess = { u: new Float64Array(points.size) };
    this.diagonal = new Float64Array(points.size);
    this.sum = new Float64Array(points.size);
    this.steady = time.uniform && history.steadyLead && this.storage.steady && this.decay.steady;
    this.uniform = hasUniformDiagonal(problem);
  }

  /** The time at which the step's coefficients are read. */
  timeOf(step: Step): number {
    return step.t - (1 - this.part) * step.tau;
  }

  /** Starts a step: ages the memory and brings `diagonal` up to date. */
  begin(step: Step): void {
    const { history, diagonal, part } = this;
    history.begin(step);
    if (this.steady && step.n > 1) return;
    const t = this.timeOf(step);
    const storage = this.storage.at(t);
    const decay = this.decay.at(t);
    const { lead } = history;
    const rate = 1 / step.tau;
    const count = this.uniform ? 1 : diagonal.length;
    for (let i = 0; i < count; i++) {
      const inertia = storage[i] * rate + lead[i];
      if (inertia === 0) throw noTimeDerivative(this.points, i, t);
      diagonal[i] = inertia + part * decay[i];
      if (diagonal[i] <= 0) warnOfLongStep(this.report, "inputs.decay changes u", t);
    }
    if (count < diagonal.length) diagonal.fill(diagonal[0]);
  }

  /** past + decay·u − source − reaction(u*), with u* extrapolated along the last increment. Do not write to it. */
  load(step: Step, u: Float64Array, lastIncrement: Float64Array): Float64Array {
    const { sum, source, reaction } = this;
    const { past } = this.history;
    if (this.decay.zero && !source && !reaction) return past;
    const t = this.timeOf(step);
    if (this.decay.zero) sum.set(past);
    else multiplyAdd(1, this.decay.at(t), u, 1, past, sum);
    if (source) axpy(-1, source.at(t), sum);
    if (!reaction) return sum;

    const guess = this.guess.u;
    const ratio = (this.part * step.tau) / this.lastTau;
    this.lastTau = step.tau;
    combine(1, u, ratio, lastIncrement, guess);
    axpy(-1, reaction.at(t, this.guess), sum);

    const slope = step.n % STEPS_BETWEEN_CHECKS === 1 ? this.reactionSlope?.(t, this.guess) : undefined;
    if (slope?.some((value, i) => Math.abs(value) > this.diagonal[i]))
      warnOfLongStep(this.report, "inputs.reaction changes u", t);
    return sum;
  }
}

function noTimeDerivative(points: Points, i: number, t: number): LongtailError {
  const where = place({ ...pointAt(points, i), t });
  return new LongtailError(
    "inputs.storage",
    `storage and every capacity are 0 at ${where}, which leaves no time derivative`,
  );
}
