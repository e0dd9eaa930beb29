import type { FluxStencil } from "./flux-stencil.ts";
import { implicitStep } from "./implicit-step.ts";

/** Solves s·u − 𝓛u = f with the boundary data, where s, f and u are given by their values at some points. */
export interface PointSystem {
  /** 𝓛 is the same at every time. */
  readonly steady: boolean;
  /** Takes s, and the coefficients of 𝓛 at time t. */
  factor(s: Float64Array, t: number): void;
  /** It may overwrite f. */
  solve(f: Float64Array, t: number, u: Float64Array): void;
}

export function stencilSystem(stencil: FluxStencil): PointSystem {
  const system = implicitStep(stencil);
  return {
    steady: stencil.steady,
    factor(s, t) {
      stencil.update(t);
      system.setDiagonal(s);
    },
    solve(f, t, u) {
      stencil.addWallData(1, t, f);
      stencil.dirichlet.impose(t, f);
      system.solve(f, u);
    },
  };
}
