import type { Input } from "./input.ts";
import { tensorPoints } from "./mesh.ts";
import type { Problem } from "./problem.ts";

const SAMPLES = 9;

/** The extremes of some inputs on a coarse lattice over the domain: for estimates, never for checks. */
export function extremesOver({ axes, time }: Problem, inputs: readonly Input[]): [number, number] {
  const spread = (start: number, length: number) =>
    Float64Array.from({ length: SAMPLES }, (_, i) => start + (length * i) / (SAMPLES - 1));
  const points = tensorPoints(
    axes.map(({ name, start, length }) => ({ name, coordinates: spread(start, length) })),
  );
  let [least, most] = [Infinity, -Infinity];
  for (const input of inputs) {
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
