import { binary } from "./build/shifted-systems.ts";
import { type Instance, instantiate } from "./instance.ts";

interface Routines {
  factor(factors: number, matrices: number, size: number, half: number, shift: number): void;
  solve(factors: number, x: number, size: number, half: number): void;
}

/**
 * Many small complex systems (shift + A)·x = f of one size. There is no pivoting, so every pivot must have a positive
 * real part. An array has a row for each entry: `lanes` real parts, one a system, and then `lanes` imaginary ones.
 */
export class ShiftedSystems {
  /** The count of systems, rounded up to whole vectors. A spare one has A = 0. */
  readonly lanes: number;
  /** The entries of A, row by row. */
  readonly matrices: Float64Array;
  private readonly size: number;
  private readonly kernel: Instance<Routines, "matrices" | "factors" | "x">;

  constructor(size: number, count: number) {
    this.size = size;
    this.lanes = count + (count & 1);
    const x = 2 * this.lanes * size;
    this.kernel = instantiate(binary, { matrices: size * x, factors: size * x, x });
    this.matrices = this.kernel.arrays.matrices;
  }

  factor(shift: number): void {
    const { exports, arrays } = this.kernel;
    exports.factor(arrays.factors.byteOffset, arrays.matrices.byteOffset, this.size, 8 * this.lanes, shift);
  }

  solve(f: Float64Array, out: Float64Array): void {
    const { exports, arrays } = this.kernel;
    arrays.x.set(f);
    exports.solve(arrays.factors.byteOffset, arrays.x.byteOffset, this.size, 8 * this.lanes);
    out.set(arrays.x);
  }
}
