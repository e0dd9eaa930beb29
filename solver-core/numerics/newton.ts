import { NumericalError } from "../errors.ts";

const TOLERANCE = 1e-10;
const MOST_PASSES = 50;
/** An iteration whose change doubles more often than this is wandering, and any root that it hits is a stray one. */
const MOST_LEAPS = 3;

/** Writes the change −J⁻¹F(u) that the linearised equations ask for. It must leave u alone. */
export type NewtonStep = (u: Float64Array, change: Float64Array) => void;

export class Newton {
  private readonly change: Float64Array;
  /** max|change| and max|u| after the last pass. */
  private moved = 0;
  private size = 0;

  constructor(size: number) {
    this.change = new Float64Array(size);
  }

  /** Improves u in place until the change is below 1e-10·(1 + max|u|). Returns the count of passes. */
  solve(u: Float64Array, step: NewtonStep): number {
    this.moved = Infinity;
    for (let pass = 1, leaps = 0; pass <= MOST_PASSES; pass++) {
      const before = this.moved;
      step(u, this.change);
      this.applyChange(u);
      if (this.size === Infinity)
        throw new NumericalError("Newton's method reached a value that is not a finite number");
      if (this.moved < TOLERANCE * (1 + this.size)) return pass;
      if (this.moved > 2 * before && ++leaps > MOST_LEAPS)
        throw new NumericalError("Newton's method wandered and did not converge");
    }
    throw new NumericalError(`Newton's method did not converge in ${MOST_PASSES} passes`);
  }

  /** NaN counts as infinite. */
  private applyChange(u: Float64Array): void {
    const { change } = this;
    let size = 0;
    let moved = 0;
    for (let i = 0; i < u.length; i++) {
      const value = Math.abs((u[i] += change[i]));
      if (!(value <= size)) size = value < Infinity ? value : Infinity;
      if (Math.abs(change[i]) > moved) moved = Math.abs(change[i]);
    }
    this.size = size;
    this.moved = moved;
  }
}
