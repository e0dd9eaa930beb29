import { complete, type Progress } from "../../numerics/linear/progress.ts";
import { SparseSystem } from "../../numerics/linear/sparse.ts";
import { Tridiagonal } from "../../numerics/linear/tridiagonal.ts";
import type { FluxStencil } from "./flux-stencil.ts";

/** Rows between two yields. */
const SLICE = 16_384;

/** Solves (diag(d) − weight·𝓛)·x = rhs, where a Dirichlet node's row is x = rhs. */
export interface ImplicitStep {
  /** Call it when d or the stencil's weights have changed. */
  setDiagonal(d: Float64Array): void;
  /** `x` holds a first guess. */
  solve(rhs: Float64Array, x: Float64Array): void;
  /** `solve` with pauses, where it may take long. */
  solving?(rhs: Float64Array, x: Float64Array): Progress;
}

export function implicitStep(stencil: FluxStencil, weight = 1): ImplicitStep {
  return [pointStep, lineStep, planeStep][Math.min(stencil.links.length, 2)](stencil, weight);
}

function pointStep(): ImplicitStep {
  let diagonal = 1;
  return {
    setDiagonal: (d) => void (diagonal = d[0]),
    solve: (rhs, x) => void (x[0] = rhs[0] / diagonal),
  };
}

function lineStep({ grid, links, own, dirichlet: { fixed } }: FluxStencil, weight: number): ImplicitStep {
  const matrix = new Tridiagonal(grid.size, grid.periodic[0]);
  const [{ lower, upper }] = links;
  return {
    setDiagonal(d) {
      const { lower: below, diagonal, upper: above } = matrix;
      for (let i = 0; i < d.length; i++) {
        below[i] = -weight * lower[i];
        above[i] = -weight * upper[i];
        diagonal[i] = fixed[i] ? 1 : d[i] + weight * (lower[i] + upper[i] - own[i]);
      }
      matrix.factor();
    },
    solve(rhs, x) {
      x.set(rhs);
      matrix.solve(x);
    },
  };
}

function planeStep(stencil: FluxStencil, weight: number): ImplicitStep {
  const { grid, links, own, dirichlet } = stencil;
  const system = new SparseSystem(grid.size);
  let assembled = false;

  function assembleRows(from: number, to: number): void {
    for (let i = from; i < to; i++) {
      system.add(i, i, dirichlet.fixed[i] ? 1 : -weight * own[i]);
      if (dirichlet.fixed[i]) continue;
      for (const { before, after, lower, upper } of links) {
        system.add(i, i, weight * (lower[i] + upper[i]));
        system.add(i, before[i], -weight * lower[i]);
        system.add(i, after[i], -weight * upper[i]);
      }
    }
  }

  function* solving(rhs: Float64Array, x: Float64Array): Progress {
    if (!assembled) system.clear();
    for (let from = 0; !assembled && from < grid.size; from += SLICE) {
      assembleRows(from, Math.min(grid.size, from + SLICE));
      yield 0;
    }
    assembled = true;
    yield* system.solving(rhs, x);
  }

  return {
    setDiagonal(d) {
      assembled &&= stencil.steady;
      for (let i = 0; i < d.length; i++) system.shift[i] = dirichlet.fixed[i] ? 0 : d[i];
    },
    solve: (rhs, x) => complete(solving(rhs, x)),
    solving,
  };
}
