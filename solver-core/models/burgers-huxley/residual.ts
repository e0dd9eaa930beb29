import { minus, partial, sum, times, withState } from "../../operators/continuous/algebra.ts";
import { caputo } from "../../operators/continuous/fractional.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { BurgersHuxley } from "./inputs.ts";

export function residual(problem: BurgersHuxley): Residuals {
  const { order, convection, diffusion, reaction } = problem.inputs;
  const u = exactOf(problem);
  const source = sum(
    caputo(problem, u, "t", order),
    times(convection, u, partial(u, "x")),
    minus(diffusion, partial(u, "xx")),
    minus(withState(reaction, u)),
  );
  return { source: [source] };
}
