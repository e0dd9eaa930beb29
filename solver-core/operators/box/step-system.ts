import type { Progress } from "../../numerics/linear/progress.ts";

/** The linear system of a time step, whose terms without space derivatives come to d·Δ at each point. */
export interface StepSystem {
  /** How it solves, for the status line. */
  readonly summary: string;
  /** Call it when d or the transport's coefficients have changed. */
  factoring(d: Float64Array, t: number): Progress;
  /** `increment` holds a first guess. The right-hand side may be overwritten. */
  solving(rhs: Float64Array, increment: Float64Array): Progress;
}

/** A part of a step that is over too soon to report on. */
export const AT_ONCE: Progress = (function* () {})();
