import { steppingCost, totalCost } from "../../problem/cost.ts";
import type { Cost } from "../../problem/description.ts";
import { isMoving, type ReactionDiffusion } from "./inputs.ts";

/** Seconds for one multiplication and addition: in a matrix product, and in plain loops. */
const [PRODUCT, PLAIN] = [1.3e-10, 1e-9];
/** Typical of Smith's iteration. */
const SQUARINGS = 6;

/** The work of a scheme with this many shifts, solves and stages in a step. */
export interface Effort {
  readonly shifts: number;
  readonly solves: number;
  readonly stages: number;
}

function denseCosts(problem: ReactionDiffusion, { shifts, solves, stages }: Effort) {
  const [nx, ny = 0] = problem.axes.map((axis) => axis.intervals - 1);
  const steps = problem.time.count;
  const moving = isMoving(problem);
  const setUps = moving ? steps : 1;
  const [squares, cubes, transform] = [nx ** 2 + ny ** 2, nx ** 3 + ny ** 3, PRODUCT * nx * ny * (nx + ny)];
  if (ny === 0) {
    const setUp = (shifts * PRODUCT * cubes) / 2 + 20 * PLAIN * squares;
    const seconds = setUps * setUp + (steps * solves * PLAIN * squares) / 3;
    return { nodal: { bytes: 8 * squares * (2 + shifts + (moving ? 2 : 0)), seconds } };
  }
  const nodal = {
    bytes: 8 * squares * (7 + shifts * (SQUARINGS + 4)),
    seconds: (SQUARINGS + 2) * (setUps * shifts * PRODUCT * cubes + steps * solves * transform),
  };
  const modal = { bytes: 8 * squares * 11, seconds: 12 * PLAIN * cubes + 2 * steps * stages * transform };
  return { nodal, modal: !moving && modal.seconds < nodal.seconds ? modal : undefined };
}

export const eigenvectorsPay = (problem: ReactionDiffusion, effort: Effort): boolean =>
  denseCosts(problem, effort).modal !== undefined;

export function etdCost(problem: ReactionDiffusion, effort: Effort): Cost {
  const { nodal, modal } = denseCosts(problem, effort);
  const overhead = { bytes: 0, seconds: 5e-6 * problem.time.count };
  return totalCost(
    modal ?? nodal,
    overhead,
    steppingCost(problem, { doubles: 20, nanoseconds: 15 * effort.stages }),
  );
}

export const CALAHAN_EFFORT: Effort = { shifts: 2, solves: 6, stages: 3 };
export const CRANK_NICOLSON_EFFORT: Effort = { shifts: 1, solves: 2, stages: 2 };
