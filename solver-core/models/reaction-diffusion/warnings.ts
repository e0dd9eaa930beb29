import type { Points } from "../../formula/index.ts";
import type { RieszLine } from "../../operators/riesz/riesz-line.ts";
import { stateSlope } from "../../operators/state-slope.ts";
import type { Remedy } from "../../problem/report.ts";
import { stepsRemedy } from "../../problem/stability.ts";
import type { Step } from "../../problem/time.ts";
import { short } from "../../problem/words.ts";
import type { ReactionDiffusion } from "./inputs.ts";

/** Both schemes are stable for τ·∂R/∂u down to about −2, whatever the diffusion. */
const REACTION_LIMIT = 2;
/** Half the change in a step at which the correction undoes all damping of the stiffest modes. */
const DRIFT_LIMIT = 0.25;

function moreSteps({ time }: ReactionDiffusion, excess: number): Remedy {
  return stepsRemedy(Math.ceil(1.25 * excess * time.count));
}

/** Returns a check of the explicit reaction, for the state at the start of each step. */
export function reactionWatch(
  problem: ReactionDiffusion,
  points: Points,
): (t: number, state: { u: Float64Array }) => void {
  const { inputs, time, report } = problem;
  if (!inputs.reaction.dependsOn("u")) return () => {};
  const slope = stateSlope(inputs.reaction, points);
  return (t, state) => {
    const slopes = slope(t, state);
    let steepest = 0;
    for (let i = 0; i < slopes.length; i++) {
      if (Math.abs(slopes[i]) > Math.abs(steepest)) steepest = slopes[i];
    }
    const stiffness = time.tau(1) * Math.abs(steepest);
    if (stiffness <= REACTION_LIMIT) return;
    const remedy = moreSteps(problem, stiffness / REACTION_LIMIT);
    report.warn(steepest < 0 ? "stiff reaction" : "fast growth", {
      key: "grid.t",
      reason: `the reaction is explicit, and τ·|∂R/∂u| is ${short(stiffness, 3)} at t = ${short(t)}, above ${REACTION_LIMIT}. ${remedy.label}`,
      remedy,
      unstable: steepest < 0,
    });
  };
}

/** Returns a check of how much the rate of a line's stiffest mode, D·(2/h)^α, changes in a step. */
export function driftWatch(problem: ReactionDiffusion, line: RieszLine): (step: Step) => void {
  const order = line.order.at(problem.time.start).slice();
  const diffusion = line.diffusion.at(problem.time.start).slice();
  const logarithm = Math.log(2 / line.spacing);
  return ({ t, tau }) => {
    const [nextOrder, nextDiffusion] = [line.order.at(t), line.diffusion.at(t)];
    let drift = 0;
    for (let i = 0; i < line.size; i++) {
      // A diffusion too small to be stiff may change by any factor.
      const level = (diffusion[i] + nextDiffusion[i]) / 2 + Math.exp(-order[i] * logarithm) / tau;
      const change =
        Math.abs((nextOrder[i] - order[i]) * logarithm) + Math.abs(nextDiffusion[i] - diffusion[i]) / level;
      drift = Math.max(drift, change);
    }
    order.set(nextOrder);
    diffusion.set(nextDiffusion);
    if (drift <= DRIFT_LIMIT) return;
    const remedy = moreSteps(problem, drift / DRIFT_LIMIT);
    problem.report.warn("drift", {
      key: "options.correction",
      reason: `the order or the diffusion changes so much in the step to t = ${short(t)} that the correction may let ripples grow. ${remedy.label}, or set correction to false`,
      remedy,
    });
  };
}
