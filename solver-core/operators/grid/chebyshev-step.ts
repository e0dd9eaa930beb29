import { NumericalError } from "../../errors.ts";
import { JacobiKernel } from "../../kernels/jacobi.ts";
import { nonFiniteRhs } from "../../numerics/linear/checks.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { NodeGrid } from "./node-grid.ts";

/** As in the sparse solver, relative to the right side. */
const TOLERANCE = 1e-13;
const NEGLIGIBLE = 1e-150;
const MOST_SWEEPS = 1000;
/** Nodes visited between two pauses: some milliseconds. */
const SLICE = 5e6;

/**
 * Solves (diag(d) − Σ_k link_k·(second difference along k))·x = rhs on a plane with Dirichlet and Neumann walls, by
 * Jacobi's iteration with Chebyshev acceleration. Where d outweighs the links, as in a short step, a dozen sweeps
 * reach rounding. They cost what a solve with sparse factors does, and there is nothing to order or factor.
 */
export class ChebyshevStep {
  /** A bound on the eigenvalues of the Jacobi matrix. A sweep gains the factor ρ/(1 + √(1 − ρ²)). */
  radius = 1;
  private readonly kernel: JacobiKernel;
  private readonly fixed: Uint8Array;
  private readonly linkSum: number;

  /** `fixed` is 1 where the row is x = rhs. */
  constructor(grid: NodeGrid, fixed: Uint8Array, links: readonly number[]) {
    this.kernel = new JacobiKernel(grid.counts, links);
    this.fixed = fixed;
    this.linkSum = 2 * (links[0] + links[1]);
  }

  /** d must be positive. */
  setDiagonal(d: Float64Array): void {
    const { fixed, linkSum } = this;
    const { gain, factors } = this.kernel;
    let largest = 0;
    for (let i = 0; i < d.length; i++) {
      gain[i] = fixed[i] ? 0 : 1 / (d[i] + linkSum);
      factors[i] = fixed[i] ? 1 : gain[i];
      if (gain[i] > largest) largest = gain[i];
    }
    this.radius = linkSum * largest;
  }

  /** `x` holds a first guess. Returns the count of sweeps. */
  *solving(rhs: Float64Array, x: Float64Array): Progress<number> {
    const { kernel, radius } = this;
    kernel.known.set(rhs);
    const size = kernel.scaleKnown();
    if (!Number.isFinite(size)) throw nonFiniteRhs();
    const target = Math.max(TOLERANCE * size, 1e-300);
    const betweenPauses = Math.ceil(SLICE / x.length);
    kernel.start(x);
    // Plain Jacobi is the first sweep. A guess that is far too large is worse than none.
    if (kernel.sweep(1, NEGLIGIBLE * size) > size / (1 - radius)) {
      kernel.start(kernel.known);
      kernel.sweep(1, NEGLIGIBLE * size);
    }
    for (let count = 2, weight = 2; count <= MOST_SWEEPS; count++) {
      weight = 1 / (1 - (radius * radius * weight) / 4);
      const residual = kernel.sweep(weight, NEGLIGIBLE * size);
      if (residual <= target) {
        x.set(kernel.older);
        return count;
      }
      if (count % betweenPauses === 0) yield Math.max(0, Math.log(size / residual) / Math.log(size / target));
    }
    throw new NumericalError(`the Chebyshev iteration did not converge in ${MOST_SWEEPS} sweeps`);
  }
}
