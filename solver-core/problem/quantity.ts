import type { Points } from "../formula/types.ts";

/** A function of space and time that can be sampled. An input is one. */
export interface Quantity {
  readonly zero?: boolean;
  readonly constant?: number;
  /** Set-up that comes before any sampling. It yields the fraction done, so that a run can be stopped. */
  prepare?(): Generator<number, void>;
  /** The array that `at` returns is the sampler's own. */
  on(points: Points): { at(t: number): Float64Array };
}
