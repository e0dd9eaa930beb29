import { LongtailError } from "../../errors.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { Step } from "../../problem/time.ts";
import { short } from "../../problem/words.ts";
import type { CableProblem } from "./schemes.ts";

/** Nodes visited between two pauses: some milliseconds. */
const SLICE = 1e6;

/** The paper's iteration: repeats `sweep` until the largest change that it returns is within the tolerance. */
export function* sweepToTolerance(
  { axes, options: { tolerance }, report }: CableProblem,
  sweep: (rhs: Float64Array, x: Float64Array) => number,
  rhs: Float64Array,
  x: Float64Array,
  step: Step,
): Progress {
  // Gauss–Seidel takes of the order of M² sweeps to cross M intervals.
  const most = Math.max(1e5, 20 * Math.max(...axes.map((axis) => axis.intervals)) ** 2);
  const betweenPauses = Math.ceil(SLICE / x.length);
  for (let count = 1, first = 0; count <= most; count++) {
    const change = sweep(rhs, x);
    report.iterations++;
    if (change <= tolerance) return;
    if (!Number.isFinite(change)) break;
    first = Math.max(first, change);
    if (count % betweenPauses === 0) yield Math.log(first / change) / Math.log(first / tolerance);
  }
  throw new LongtailError(
    "options.tolerance",
    `the Gauss–Seidel sweeps did not reach it in the step to t = ${short(step.t)}. Raise it, or set it to 0 for a direct solve`,
  );
}
