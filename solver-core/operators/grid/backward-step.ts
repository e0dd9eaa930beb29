import { LineStepKernel } from "../../kernels/line-step.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { axpy } from "../../numerics/vector.ts";
import type { FluxStencil } from "./flux-stencil.ts";
import { type ImplicitStep, implicitStep } from "./implicit-step.ts";

/** On fewer points a kernel's own memory is not worth setting up. */
const KERNEL_POINTS = 8;

/** A whole backward Euler step: (diag(d) − 𝓛)·Δ = 𝓛u − load, with the boundary data, and then u += Δ. */
export interface BackwardStep {
  readonly u: Float64Array;
  /** The last Δ. */
  readonly increment: Float64Array;
  /** Call it when d or the stencil's weights have changed. */
  setDiagonal(d: Float64Array): void;
  /** Where the step may take long, it returns the work still to be run. */
  advance(t: number, load: Float64Array): Progress | undefined;
}

export function backwardStep(stencil: FluxStencil): BackwardStep {
  const { axes, periodic, size } = stencil.grid;
  return axes.length === 1 && !periodic[0] && size >= KERNEL_POINTS
    ? fusedBackwardStep(stencil)
    : plainBackwardStep(stencil);
}

export function plainBackwardStep(
  stencil: FluxStencil,
  system: ImplicitStep = implicitStep(stencil),
  u: Float64Array = new Float64Array(stencil.grid.size),
  increment: Float64Array = new Float64Array(u.length),
): BackwardStep {
  const rhs = new Float64Array(u.length);
  function* finish(solving: Progress): Progress {
    yield* solving;
    axpy(1, increment, u);
  }
  return {
    u,
    increment,
    setDiagonal: (d) => system.setDiagonal(d),
    advance(t, load) {
      stencil.apply(u, t, rhs);
      axpy(-1, load, rhs);
      stencil.dirichlet.impose(t, rhs, u);
      if (system.solving) return finish(system.solving(rhs, increment));
      system.solve(rhs, increment);
      axpy(1, increment, u);
      return undefined;
    },
  };
}

function fusedBackwardStep(stencil: FluxStencil): BackwardStep {
  const { grid, links, own, dirichlet } = stencil;
  const kernel = new LineStepKernel(grid.size);
  const { u, increment, diagonal } = kernel;
  const fixedEnds = [0, grid.size - 1].filter((i) => dirichlet.fixed[i]);
  let linked = false;
  let pivoted: BackwardStep | undefined;
  return {
    u,
    increment,
    setDiagonal(d) {
      if (!linked || !stencil.steady) kernel.setLinks(links[0].lower, links[0].upper, own);
      linked = true;
      diagonal.set(d);
      // A Dirichlet node has no links, so its row is −Δ = −load, with load = value − u.
      for (const i of fixedEnds) diagonal[i] = -1;
    },
    advance(t, load) {
      kernel.load.set(load);
      stencil.addWallData(-1, t, kernel.load);
      dirichlet.impose(t, kernel.load, u);
      if (kernel.step()) return undefined;
      pivoted ??= plainBackwardStep(stencil, implicitStep(stencil), u, increment);
      pivoted.setDiagonal(diagonal);
      return pivoted.advance(t, load);
    },
  };
}
