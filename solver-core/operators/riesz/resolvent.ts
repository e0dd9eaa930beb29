import { DenseKernel, type ProductOptions } from "../../kernels/dense.ts";
import { DenseLu } from "../../numerics/linear/dense.ts";
import { copying, type Progress } from "../../numerics/linear/progress.ts";
import { axpy } from "../../numerics/vector.ts";

/**
 * Solves with Z + c for a few shifts c, where Z is a sum of one matrix along each axis. It works in a
 * basis of its own, in which vectors may be added and scaled.
 */
export interface Resolvent {
  /** For the status line. */
  readonly method: string;
  toBasis(nodal: Float64Array, out: Float64Array): void;
  toNodes(x: Float64Array, out: Float64Array): void;
  /** x = (Z + shift)⁻¹·x, for one of the shifts that it was made for. */
  solving(shift: number, x: Float64Array): Progress;
  /** x = (Z + shift)⁻¹·(p + (Z + shift)⁻¹·x), as a double pole needs. */
  solvingTwice(shift: number, p: Float64Array, x: Float64Array): Progress;
}

/** Its basis is the nodes, so its matrices may change between steps. */
export abstract class NodalResolvent implements Resolvent {
  abstract readonly method: string;
  abstract factoring(matrices: readonly Float64Array[]): Progress;
  abstract solving(shift: number, x: Float64Array): Progress;

  *solvingTwice(shift: number, p: Float64Array, x: Float64Array): Progress {
    yield* this.solving(shift, x);
    axpy(1, p, x);
    yield* this.solving(shift, x);
  }

  toBasis(nodal: Float64Array, out: Float64Array): void {
    out.set(nodal);
  }

  toNodes(x: Float64Array, out: Float64Array): void {
    out.set(x);
  }
}

export function addToDiagonal(matrix: Float64Array, size: number, shift: number): void {
  for (let i = 0; i < size; i++) matrix[i * size + i] += shift;
}

export class LineResolvent extends NodalResolvent {
  readonly method = "dense LU";
  private readonly factors: ReadonlyMap<number, DenseLu>;
  private readonly shifted: Float64Array;

  constructor(size: number, shifts: readonly number[]) {
    super();
    this.factors = new Map(shifts.map((shift) => [shift, new DenseLu(size)]));
    this.shifted = new Float64Array(size * size);
  }

  *factoring([matrix]: readonly Float64Array[]): Progress {
    for (const [shift, lu] of this.factors) {
      yield* copying(matrix, this.shifted);
      addToDiagonal(this.shifted, lu.size, shift);
      yield* lu.factoring(this.shifted);
    }
  }

  *solving(shift: number, x: Float64Array): Progress {
    this.factors.get(shift)!.solve(x);
    yield 1;
  }
}

const TRANSPOSED: ProductOptions = { transposeB: true };

/** Products with ordinary arrays, on a grid with x running fastest. Copying them in costs little beside that. */
export class AxisProducts {
  private readonly sizes: readonly number[];
  private readonly kernel: DenseKernel<"matrix" | "from" | "to">;

  constructor(sizes: readonly number[]) {
    const longest = Math.max(...sizes) ** 2;
    this.sizes = sizes;
    this.kernel = new DenseKernel({ matrix: longest, from: longest, to: longest });
  }

  /** Applies a matrix along an axis. The result lasts until the next call. */
  along(axis: number, matrix: Float64Array, x: Float64Array): Float64Array {
    const { kernel } = this;
    const { matrix: a, from, to } = kernel.arrays;
    const [nx, ny = 1] = this.sizes;
    a.set(matrix);
    from.set(x);
    if (axis === 1) kernel.multiply(to, a, from, ny, nx, ny);
    else if (ny === 1) kernel.multiplyVector(to, a, from, nx, nx);
    else kernel.multiply(to, from, a, ny, nx, nx, TRANSPOSED);
    return to.subarray(0, x.length);
  }

  /** Applies one matrix along x and one along y. */
  alongBoth(matrices: readonly Float64Array[], x: Float64Array): Float64Array {
    return this.along(1, matrices[1], this.along(0, matrices[0], x));
  }

  square(axis: number, matrix: Float64Array, out: Float64Array): void {
    const { matrix: a, to } = this.kernel.arrays;
    const n = this.sizes[axis];
    a.set(matrix);
    this.kernel.multiply(to, a, a, n, n, n);
    out.set(to.subarray(0, n * n));
  }
}
