import { minus, partial, sum, times, withState } from "../../operators/continuous/algebra.ts";
import { fractionalLaplacian } from "../../operators/continuous/rays.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { FractionalLaplacian } from "./inputs.ts";

export function residual(problem: FractionalLaplacian): Residuals {
  const { order, diffusion, decay, reaction } = problem.inputs;
  const u = exactOf(problem);
  // The operator acts on u − g, which is 0 outside.
  const jumps = sum(
    fractionalLaplacian(problem, u, order),
    minus(fractionalLaplacian(problem, problem.boundary.all.value.formula, order)),
  );
  const source = sum(
    partial(u, "t"),
    times(diffusion, jumps),
    times(decay, u),
    minus(withState(reaction, u)),
  );
  return { source: [source] };
}
