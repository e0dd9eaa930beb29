import { mapped, minus, partial, sum, times } from "../../operators/continuous/algebra.ts";
import { riemannLiouville } from "../../operators/continuous/fractional.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import { byAxis, type PlaneSuperdiffusion } from "./inputs.ts";

export function residual(problem: PlaneSuperdiffusion): Residuals {
  const u = exactOf(problem);
  const jumps = byAxis(problem.inputs).flatMap(({ order, diffusion, velocity }, k) => {
    const { name } = problem.axes[k];
    return [
      minus(diffusion, riemannLiouville(problem, u, name, order)),
      times(
        velocity,
        riemannLiouville(
          problem,
          u,
          name,
          mapped((a) => a - 1, order),
        ),
      ),
    ];
  });
  return { source: [sum(partial(u, "t"), ...jumps)] };
}
