import { NumericalError } from "../../errors.ts";
import { DenseLu } from "../../numerics/linear/dense.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { axpy, maxNorm, scale } from "../../numerics/vector.ts";
import { addToDiagonal, AxisProducts, NodalResolvent } from "./resolvent.ts";

const TOLERANCE = 1e-12;
const MOST_SQUARINGS = 40;

/** One matrix for x and one for y. */
type Pair = readonly Float64Array[];

interface Factors {
  /** N = (Z_axis + c/2 + s)⁻¹. */
  readonly inverses: Pair;
  /** C, C², C⁴, … with C = 1 − 2s·N. The first `count` are in use. */
  readonly powers: Pair[];
  count: number;
  s: number;
}

function largestRowSum(matrix: Float64Array, size: number): number {
  let largest = 0;
  for (let i = 0; i < size; i++) {
    let sum = 0;
    for (let j = 0; j < size; j++) sum += Math.abs(matrix[i * size + j]);
    largest = Math.max(largest, sum);
  }
  return largest;
}

/** (Z + c)·X = B in the plane is a Sylvester equation. Smith's iteration solves it if the rows are diagonally dominant. */
export class SmithResolvent extends NodalResolvent {
  readonly method = "Smith's iteration";
  private readonly sizes: readonly number[];
  private readonly lus: readonly DenseLu[];
  private readonly products: AxisProducts;
  private readonly factors: ReadonlyMap<number, Factors>;
  private readonly report: { iterations: number };

  constructor(sizes: readonly number[], shifts: readonly number[], report: { iterations: number }) {
    super();
    this.sizes = sizes;
    this.report = report;
    this.lus = sizes.map((size) => new DenseLu(size));
    this.products = new AxisProducts(sizes);
    this.factors = new Map(
      shifts.map((c) => [c, { inverses: this.newPair(), powers: [this.newPair()], count: 0, s: 0 }]),
    );
  }

  private newPair(): Pair {
    return this.sizes.map((size) => new Float64Array(size * size));
  }

  *factoring(matrices: Pair): Progress {
    const diagonal = Math.max(...matrices.map(maxNorm));
    for (const [c, factors] of this.factors) {
      // The geometric mean of the bounds on the eigenvalues of Z_axis + c/2.
      const s = (factors.s = Math.sqrt((c / 2) * (c / 2 + 2 * diagonal)));
      for (const [axis, lu] of this.lus.entries()) {
        const [inverse, cayley] = [factors.inverses[axis], factors.powers[0][axis]];
        inverse.set(matrices[axis]);
        addToDiagonal(inverse, lu.size, c / 2 + s);
        yield* lu.factoring(inverse);
        yield* lu.inverting(inverse);
        cayley.set(inverse);
        scale(-2 * s, cayley);
        addToDiagonal(cayley, lu.size, 1);
      }
      factors.count = yield* this.squaring(factors.powers);
    }
  }

  /** Squares until the next term is negligible, and returns how many powers are not. */
  private *squaring(powers: Pair[]): Progress<number> {
    const [nx, ny] = this.sizes;
    for (let k = 0; k < MOST_SQUARINGS; k++) {
      const bound = largestRowSum(powers[k][0], nx) * largestRowSum(powers[k][1], ny);
      if (bound <= TOLERANCE) return k;
      if (bound * bound <= TOLERANCE) return k + 1;
      powers[k + 1] ??= this.newPair();
      for (let axis = 0; axis < 2; axis++) this.products.square(axis, powers[k][axis], powers[k + 1][axis]);
      yield 1;
    }
    throw new NumericalError("Smith's iteration does not converge");
  }

  *solving(shift: number, x: Float64Array): Progress {
    const { inverses, powers, count, s } = this.factors.get(shift)!;
    x.set(this.products.alongBoth(inverses, x));
    scale(2 * s, x);
    for (let k = 0; k < count; k++) {
      yield k / count;
      axpy(1, this.products.alongBoth(powers[k], x), x);
    }
    this.report.iterations += count;
  }
}
