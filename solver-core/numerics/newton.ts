import { NumericalError } from "../errors.ts";

const TOLERANCE = 1e-10;
const MOST_PASSES = 50;

/** Writes the change −J⁻¹F(u) that the linearised equations ask for. It must leave u alone. */
export type NewtonStep = (u: Float64Array, change: Float64Array) => void;

export class Newton {
  private readonly change: Float64Array;

  constructor(size: number) {
    this.change = new Float64Array(size);
  }

  /** Improves u in place until the change is below 1e-10·(1 + max|u|). Returns the count of passes. */
  solve(u: Float64Array, step: NewtonStep): number {
    for (let pass = 1; pass <= MOST_PASSES; pass++) {
      step(u, this.change);
      const share = applyChange(this.change, u);
      if (Number.isNaN(share))
        throw new NumericalError("Newton's method reached a value that is not a finite number");
      if (share < TOLERANCE) return pass;
    }
    throw new NumericalError(`Newton's method did not converge in ${MOST_PASSES} passes`);
  }
}

/** Adds the change to u, and returns max|change|/(1 + max|u|), or NaN if u is not finite. */
function applyChange(change: Float64Array, u: Float64Array): number {
  let size = 0;
  let step = 0;
  for (let i = 0; i < u.length; i++) {
    const value = Math.abs((u[i] += change[i]));
    if (!(value <= size)) size = value < Infinity ? value : Infinity;
    if (Math.abs(change[i]) > step) step = Math.abs(change[i]);
  }
  return size < Infinity ? step / (1 + size) : NaN;
}
