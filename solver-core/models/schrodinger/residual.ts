import { minus, partial, sum, times } from "../../operators/continuous/algebra.ts";
import { fadingMemory } from "../../operators/continuous/memory.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { Schrodinger } from "./inputs.ts";

/** g = i·D^α ψ + diffusion·Δψ − potential·ψ */
export function residual(problem: Schrodinger): Residuals {
  const { order, diffusion, potential, initial } = problem.inputs;
  const [re, im] = [exactOf(problem, "re"), exactOf(problem, "im")];
  const [alongRe, alongIm] = [re, im].map((part) =>
    sum(
      ...problem.axes.map(({ name }) => times(diffusion, partial(part, name + name))),
      minus(potential.re, part),
    ),
  );
  return {
    source: [
      sum(minus(fadingMemory(problem, im, order, initial.im)), alongRe, times(potential.im, im)),
      sum(fadingMemory(problem, re, order, initial.re), alongIm, minus(potential.im, re)),
    ],
  };
}
