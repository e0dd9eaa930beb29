import { minus, sum, times, withState } from "../../operators/continuous/algebra.ts";
import { caputo } from "../../operators/continuous/fractional.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { TemperedDiffusion } from "./inputs.ts";

export function residual(problem: TemperedDiffusion): Residuals {
  const { order, spaceOrder, advectionOrder, diffusion, velocity, decay, reaction } = problem.inputs;
  const u = exactOf(problem);
  const [inTime, inSpace] = [problem.inputs.tempering, problem.inputs.spaceTempering].map((rate) => ({
    tempering: rate.valueAt({}),
  }));
  const source = sum(
    caputo(problem, u, "t", order, inTime),
    minus(diffusion, caputo(problem, u, "x", spaceOrder, inSpace)),
    times(withState(velocity, u), caputo(problem, u, "x", advectionOrder, inSpace)),
    times(decay, u),
    minus(withState(reaction, u)),
  );
  return { source: [source] };
}
