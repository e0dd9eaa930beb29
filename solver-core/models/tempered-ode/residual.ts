import { minus, sum, times, withState } from "../../operators/continuous/algebra.ts";
import { caputo } from "../../operators/continuous/fractional.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import { termsOf, type TemperedOde } from "./inputs.ts";

export function residual(problem: TemperedOde): Residuals {
  const { decay, reaction } = problem.inputs;
  const u = exactOf(problem);
  const [axis, tempering] = [
    problem.time ? ("t" as const) : ("x" as const),
    problem.inputs.tempering.valueAt({}),
  ];
  const derivatives = termsOf(problem).map(({ order, capacity }) =>
    times(capacity, caputo(problem, u, axis, order, { tempering })),
  );
  return { source: [sum(...derivatives, times(decay, u), minus(withState(reaction, u)))] };
}
