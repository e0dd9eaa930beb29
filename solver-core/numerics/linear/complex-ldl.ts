import type { ComplexFactors } from "../../kernels/complex-ldl-plain.ts";
import { complexFactorsKernel } from "../../kernels/complex-ldl.ts";
import { invertPivot } from "./checks.ts";
import { dissect } from "./dissection.ts";
import { type Progress, stage } from "./progress.ts";
import { type Pattern, symmetricGraph } from "./sparse-matrix.ts";

/** Entries visited between two yields. */
const SLICE = 3e6;

export interface ComplexVector {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export const PARTS = ["re", "im"] as const;

export function complexVector(size: number): ComplexVector {
  return { re: new Float64Array(size), im: new Float64Array(size) };
}

/**
 * L·D·Lᵀ of a sparse complex symmetric matrix, row by row along its elimination tree (Davis, 2005).
 * It exchanges no rows, which is safe when the real part is positive definite.
 */
export class ComplexLdl {
  /** The work of factoring, in solves. */
  price = 0;
  private readonly pattern: Pattern;
  private readonly order: Int32Array;
  private readonly position: Int32Array;
  private readonly parent: Int32Array;
  private readonly visitor: Int32Array;
  private readonly path: Int32Array;
  private factors!: ComplexFactors;

  /** Orders the unknowns of a symmetric pattern, and finds where its factors fill in. */
  static *planning(pattern: Pattern, createFactors = complexFactorsKernel): Progress<ComplexLdl> {
    const size = pattern.starts.length - 1;
    const tridiagonal = pattern.starts.every(
      (start, row) =>
        row === size ||
        pattern.columns.subarray(start, pattern.starts[row + 1]).every((column) => column <= row + 1),
    );
    const order = tridiagonal
      ? new Int32Array(size).map((_, i) => i)
      : (yield* stage(dissect(symmetricGraph(pattern)), 0, 0.7)).order;
    const ldl = new ComplexLdl(pattern, order);
    const counts = yield* stage(ldl.counting(), 0.7, 1);
    const length = counts.reduce((sum, count) => sum + count, 0);
    ldl.price = 2 + counts.reduce((sum, count) => sum + count * count, 0) / (4 * (length + size));
    const { starts } = (ldl.factors = createFactors(size, length));
    counts.forEach((count, j) => (starts[j + 1] = starts[j] + count));
    return ldl;
  }

  private constructor(pattern: Pattern, order: Int32Array) {
    this.pattern = pattern;
    this.order = order;
    this.position = new Int32Array(order.length);
    order.forEach((unknown, k) => (this.position[unknown] = k));
    this.parent = new Int32Array(order.length).fill(-1);
    this.visitor = new Int32Array(order.length);
    this.path = new Int32Array(order.length);
  }

  /** `values` has one entry for each place of the pattern. */
  *factoring(values: ComplexVector): Progress {
    const { order, factors } = this;
    const { starts, ends, pivots, x, reached } = factors;
    x.fill(0);
    for (let k = 0, work = 0; k < order.length; k++) {
      this.scatter(values, k);
      const first = this.reach(k, reached);
      ends[k] = starts[k];
      factors.eliminate(first, k);
      const size = Math.abs(x[2 * k]) + Math.abs(x[2 * k + 1]);
      const inverse = invertPivot(size);
      const re = x[2 * k] * inverse;
      const im = x[2 * k + 1] * inverse;
      pivots[2 * k] = (inverse * re) / (re * re + im * im);
      pivots[2 * k + 1] = (-inverse * im) / (re * re + im * im);
      x[2 * k] = x[2 * k + 1] = 0;
      work += 20 + (k - first) * this.price;
      if (work < SLICE) continue;
      work = 0;
      yield k / order.length;
    }
  }

  /** `out` may be `rhs` itself. */
  solve(rhs: ComplexVector, out: ComplexVector): void {
    const { position, factors } = this;
    const { x } = factors;
    for (let i = 0, { re, im } = rhs; i < position.length; i++) {
      x[2 * position[i]] = re[i];
      x[2 * position[i] + 1] = im[i];
    }
    factors.solve();
    for (let i = 0, { re, im } = out; i < position.length; i++) {
      re[i] = x[2 * position[i]];
      im[i] = x[2 * position[i] + 1];
    }
  }

  /** Builds the elimination tree, and returns the length of each column of L. */
  private *counting(): Progress<Int32Array> {
    const size = this.order.length;
    const [counts, reached] = [new Int32Array(size), new Int32Array(size)];
    for (let k = 0, work = 0; k < size; k++) {
      for (let q = this.reach(k, reached); q < k; q++, work++) counts[reached[q]]++;
      if (work < SLICE) continue;
      work = 0;
      yield k / size;
    }
    return counts;
  }

  private scatter({ re, im }: ComplexVector, k: number): void {
    const { starts, columns } = this.pattern;
    const { x } = this.factors;
    for (let p = starts[this.order[k]], end = starts[this.order[k] + 1]; p < end; p++) {
      const j = this.position[columns[p]];
      if (j > k) continue;
      x[2 * j] = re[p];
      x[2 * j + 1] = im[p];
    }
  }

  /** Lists the columns of row k of L in reached[first, k), children before parents, and returns `first`. */
  private reach(k: number, reached: Int32Array): number {
    const { order, position, parent, visitor, path } = this;
    const { starts, columns } = this.pattern;
    let first = k;
    visitor[k] = k;
    for (let p = starts[order[k]], end = starts[order[k] + 1]; p < end; p++) {
      let length = 0;
      for (let j = position[columns[p]]; j < k && visitor[j] !== k; j = parent[j]) {
        if (parent[j] < 0) parent[j] = k;
        visitor[j] = k;
        path[length++] = j;
      }
      while (length > 0) reached[--first] = path[--length];
    }
    return first;
  }
}
