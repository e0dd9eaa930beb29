import { minus, partial, sum, times, withState } from "../../operators/continuous/algebra.ts";
import { periodicPower } from "../../operators/continuous/series.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { FractionalWave } from "./inputs.ts";

export function residual(problem: FractionalWave): Residuals {
  const { order, speed, reaction } = problem.inputs;
  const u = exactOf(problem);
  const source = sum(
    partial(u, "tt"),
    times(speed, speed, periodicPower(problem, u, order)),
    minus(withState(reaction, u)),
  );
  return { source: [source] };
}
