import type { Points } from "../../formula/types.ts";
import { axpy, extremes } from "../../numerics/vector.ts";
import { Advection, Dispersion } from "../../operators/jumps/coefficients.ts";
import { GrunwaldLine } from "../../operators/jumps/grunwald-line.ts";
import { Reaction } from "../../operators/jumps/reaction.ts";
import type { Field } from "../../problem/field.ts";
import type { Report } from "../../problem/report.ts";
import { warnOfLongStep } from "../../problem/stability.ts";
import type { Step } from "../../problem/time.ts";
import type { Superdiffusion } from "./inputs.ts";
import type { ExplicitProblem } from "./schemes.ts";

const STEPS_BETWEEN_CHECKS = 8;

/** L(t): shifted Grünwald sums from both ends, and upwind differences. */
export function grunwaldOperator({ axes: [axis], inputs, options, report }: ExplicitProblem): GrunwaldLine {
  const operator = new GrunwaldLine(axis, [
    new Dispersion(axis, inputs, options.orderAt, report),
    new Advection(axis, { velocity: inputs.velocity }),
  ]);
  report.note(operator.summary);
  return operator;
}

/** f(u, t) = reaction + source, parted by whether it reads u. */
export class Forcing {
  readonly reaction: Reaction | undefined;
  private readonly given: readonly Field[];
  private readonly report: Report;
  private readonly losses: Float64Array;

  constructor({ inputs: { reaction, source }, report }: Superdiffusion, points: Points) {
    this.report = report;
    this.losses = new Float64Array(points.size);
    this.reaction = reaction.dependsOn("u") ? new Reaction(reaction, points) : undefined;
    this.given = (this.reaction ? [source] : [source, reaction])
      .filter((each) => !each.zero)
      .map((each) => each.on(points));
  }

  /** out += the part that does not read u. */
  addGiven(t: number, out: Float64Array): void {
    for (const field of this.given) axpy(1, field.at(t), out);
  }

  /** out += f(u, t). */
  add(t: number, u: Float64Array, out: Float64Array): void {
    this.addGiven(t, out);
    this.reaction?.add(t, u, out);
  }

  /** Warns where τ·|∂f/∂u| passes 1: an implicit step then turns growth round, and an explicit one overshoots a loss. */
  checkStep({ n, tau }: Step, t: number, u: Float64Array, danger: "growth" | "loss"): void {
    if (!this.reaction || n % STEPS_BETWEEN_CHECKS !== 1) return;
    this.reaction.subtractSlope(t, u, this.losses.fill(0));
    const [least, most] = extremes(this.losses);
    if (tau * (danger === "growth" ? -least : most) < 1) return;
    warnOfLongStep(this.report, "inputs.reaction changes u", t);
  }
}
