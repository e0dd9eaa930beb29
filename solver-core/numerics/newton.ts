import { NumericalError } from "../errors.ts";
import { axpy, maxNorm } from "./vector.ts";

const TOLERANCE = 1e-10;
const MOST_PASSES = 50;
/** An iteration whose change doubles more often than this is wandering, and any root that it hits is a stray one. */
const MOST_LEAPS = 3;

/** Writes the change −J⁻¹F(u) that the linearised equations ask for. It must leave u alone. */
export type NewtonStep = (u: Float64Array, change: Float64Array) => void;

export class Newton {
  private readonly change: Float64Array;

  constructor(size: number) {
    this.change = new Float64Array(size);
  }

  /** Improves u in place until the change is below 1e-10·(1 + max|u|). Returns the count of passes. */
  solve(u: Float64Array, step: NewtonStep): number {
    for (let pass = 1, leaps = 0, before = Infinity; pass <= MOST_PASSES; pass++) {
      step(u, this.change);
      axpy(1, this.change, u);
      const size = maxNorm(u);
      if (!Number.isFinite(size))
        throw new NumericalError("Newton's method reached a value that is not a finite number");
      const moved = maxNorm(this.change);
      if (moved < TOLERANCE * (1 + size)) return pass;
      if (moved > 2 * before && ++leaps > MOST_LEAPS)
        throw new NumericalError("Newton's method wandered and did not converge");
      before = moved;
    }
    throw new NumericalError(`Newton's method did not converge in ${MOST_PASSES} passes`);
  }
}
