import { minus, partial, sum, withState } from "../../operators/continuous/algebra.ts";
import { twoSided } from "../../operators/continuous/fractional.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import { coefficients, type ReactionDiffusion } from "./inputs.ts";

export function residual(problem: ReactionDiffusion): Residuals {
  const u = exactOf(problem);
  const jumps = coefficients(problem).map(({ order, diffusion }, k) =>
    minus(diffusion, twoSided(problem, u, problem.axes[k].name, order)),
  );
  return { source: [sum(partial(u, "t"), ...jumps, minus(withState(problem.inputs.reaction, u)))] };
}
