import { minus, partial, sum, times } from "../../operators/continuous/algebra.ts";
import { caputo } from "../../operators/continuous/fractional.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { Cable } from "./inputs.ts";

export function residual(problem: Cable): Residuals {
  const { order, diffusion, decay } = problem.inputs;
  const u = exactOf(problem);
  const spread = problem.axes.map(({ name }, k) => minus(diffusion[k], partial(u, name + name)));
  return { source: [sum(caputo(problem, u, "t", order), ...spread, times(decay, u))] };
}
