import type { Input } from "./input.ts";
import { tensorPoints } from "./mesh.ts";
import type { Problem } from "./problem.ts";

const SAMPLES = 9;
/** What an estimate may spend on sampling a formula, since the page asks for estimates at each edit. */
export const SAMPLING_OPERATIONS = 2e6;

export function farCorner({ axes, time }: Problem): Record<string, number> {
  return Object.fromEntries([...axes.map(({ name, end }) => [name, end]), ["t", time?.end ?? 0]]);
}

/** The ends of an input's range, which stand for its values where those are too costly to sample. */
export function endsIfCostly(
  problem: Problem,
  { formula, range }: Input,
  points: number,
  steps: number,
): [number, number] | undefined {
  const { operations } = formula.effort({ points, steps, largest: farCorner(problem) });
  if (operations <= SAMPLING_OPERATIONS) return undefined;
  return [range.min ?? range.above ?? -1, range.max ?? range.below ?? 1];
}

/** The extremes of some inputs on a coarse lattice over the domain: for estimates, never for checks. */
export function extremesOver(problem: Problem, inputs: readonly Input[]): [number, number] {
  const { axes, time } = problem;
  const spread = (start: number, length: number) =>
    Float64Array.from({ length: SAMPLES }, (_, i) => start + (length * i) / (SAMPLES - 1));
  const points = tensorPoints(
    axes.map(({ name, start, length }) => ({ name, coordinates: spread(start, length) })),
  );
  let [least, most] = [Infinity, -Infinity];
  for (const input of inputs) {
    const ends = endsIfCostly(problem, input, points.size, time ? SAMPLES : 1);
    if (ends) {
      [least, most] = [Math.min(least, ends[0]), Math.max(most, ends[1])];
      continue;
    }
    const evaluate = input.formula.over(points);
    for (const t of time ? spread(time.start, time.length) : [0]) {
      for (const value of evaluate(t).filter(Number.isFinite))
        [least, most] = [Math.min(least, value), Math.max(most, value)];
    }
  }
  return [least, most];
}

export function largestOver(problem: Problem, inputs: readonly Input[]): number {
  return extremesOver(problem, inputs)[1];
}
