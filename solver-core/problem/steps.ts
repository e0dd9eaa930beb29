import type { Input } from "./input.ts";
import type { Mesh } from "./mesh.ts";
import type { Step, TimeAxis } from "./time.ts";

export type Fields = Readonly<Record<string, Float64Array>>;

/** A scheme's present state. It is made once, and its arrays are overwritten at each step. */
export interface Solution {
  readonly mesh: Mesh;
  /** One value for each point of the mesh. */
  readonly fields: Fields;
  /** Brings `fields` up to date, for a scheme that steps in other variables. Called only when they are read. */
  refresh?(): void;
  /** The square of a field's l2 error at time t, where the norm is not the plain sum over the points. */
  squaredError?(field: string, exact: Input): (t: number) => number;
  /** A field's value at the problem's probe of this number, where interpolating `fields` is not the rule. */
  probe?(index: number, field: string): number;
  /** Named sums worth following in time, such as the parts of a mass balance. Read after `refresh`. */
  totals?(): Readonly<Record<string, number>>;
}

/** The solution at one time, the first time included. A steady problem yields one level, with t = 0. */
export interface Level {
  readonly t: number;
  readonly solution: Solution;
  /**
   * For an ordinary equation that has worked ahead. It hands over some of the levels that follow, as a column of
   * times and one for each field, and the scheme does not yield those.
   */
  readonly passOver?: () => readonly Float64Array[];
}

/** Yielded during long set-up or a long step, at least every 50 ms or so, so that a run can be stopped. */
export interface Progress {
  /** Such as "Assembling". */
  readonly phase: string;
  readonly fraction: number;
}

export type Steps = Generator<Level | Progress, void>;

/** Names the phase of a numerical generator that yields bare fractions, and returns its result. */
export function* during<Result>(phase: string, work: Generator<number, Result>): Generator<Progress, Result> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return next.value;
    yield { phase, fraction: next.value };
  }
}

/** Lets a run be stopped inside a long step, while its progress still counts whole steps. */
export function* withinStep(
  step: Step,
  time: TimeAxis,
  work: Generator<number, void>,
): Generator<Progress, void> {
  const progress = { phase: "Stepping", fraction: (step.n - 1) / time.count };
  while (!work.next().done) yield progress;
}
