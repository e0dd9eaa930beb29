import { minus, partial, sum, times } from "../../operators/continuous/algebra.ts";
import { caputo } from "../../operators/continuous/fractional.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { DampedWave } from "./inputs.ts";

export function residual(problem: DampedWave): Residuals {
  const { order, damping, speed } = problem.inputs;
  const u = exactOf(problem);
  const source = sum(
    partial(u, "tt"),
    times(damping, caputo(problem, u, "t", order, { secondOrder: true })),
    ...problem.axes.map(({ name }) => minus(speed, speed, partial(u, name + name))),
  );
  return { source: [source] };
}
