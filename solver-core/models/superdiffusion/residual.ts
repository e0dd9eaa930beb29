import { minus, partial, sum, times, withState } from "../../operators/continuous/algebra.ts";
import { twoSided } from "../../operators/continuous/fractional.ts";
import { sinePower } from "../../operators/continuous/series.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { Superdiffusion } from "./inputs.ts";

/** `spectral` asks for the spectral fractional Laplacian in place of the two one-sided derivatives. */
export function residual(problem: Superdiffusion, spectral: boolean): Residuals {
  const { order, diffusion, velocity, reaction } = problem.inputs;
  const u = exactOf(problem);
  const jumps = spectral
    ? minus(sinePower(problem, u, order))
    : twoSided(problem, u, "x", order, problem.inputs);
  const source = sum(
    partial(u, "t"),
    minus(diffusion, jumps),
    times(velocity, partial(u, "x")),
    minus(withState(reaction, u)),
  );
  return { source: [source] };
}
