import type { Progress } from "../../numerics/linear/progress.ts";

/** A factorisation of diag(d) − L, or of a matrix close to it. */
export interface Factors {
  /** It is that very matrix, to rounding. */
  readonly exact: boolean;
  /** What `factoring` costs, counted in products with L and solves. */
  readonly cost: number;
  /** Takes L as it is now. */
  factoring(diagonal: Float64Array): Progress;
  /** Replaces the right-hand side by the solution. */
  solve(x: Float64Array): void;
  /** `solve` with pauses, where it iterates. */
  solving?(x: Float64Array): Progress;
}

/** A nonlocal operator L(t) on the inner nodes of an interval. */
export interface LineOperator {
  readonly size: number;
  /** The same at every time. */
  readonly steady: boolean;
  /** A phrase for the status line. */
  readonly summary: string;
  /** Reads the coefficients at time t. */
  update(t: number): void;
  /** After `update`: does, with pauses, the set-up that the next `apply` would do without. */
  expanding(): Progress;
  /** out = L·u, where the two end nodes hold `left` and `right`. */
  apply(inner: Float64Array, left: number, right: number, out: Float64Array): void;
  /** New factors, still to be filled. */
  factors(): Factors;
}
