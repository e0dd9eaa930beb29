import type { Numbers, Picture } from "../../plots/picture.ts";

/** A picture of a sweep, which knows the run under the pointer. */
export interface Drawing {
  readonly picture: Picture;
  readonly summary: string;
  runAt(x: number, y: number): number;
  /** Where the present values of the swept numbers lie in it. */
  markAt?(values: readonly number[]): { x: number; y?: number };
}

/** NaN is passed over. */
export function nearestIndex(values: Numbers, wanted: number): number {
  let [best, least] = [0, Infinity];
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i] - wanted) < least) [best, least] = [i, Math.abs(values[i] - wanted)];
  }
  return best;
}
