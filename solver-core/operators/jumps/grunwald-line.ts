import {
  addWeights,
  ownWeight,
  reachesFar,
  type GrunwaldTerm,
  type Origin,
} from "../../kernels/grunwald-term.ts";
import { GrunwaldKernel } from "../../kernels/grunwald.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { Axis } from "../../problem/axis.ts";
import { LARGEST_DENSE_LINE, LONGEST_DIRECT_LINE } from "../../problem/line-cost.ts";
import type { TermPair } from "./coefficients.ts";
import { DenseLineFactors, type MatrixShape } from "./dense-factors.ts";
import { FourierTerm } from "./fourier-term.ts";
import type { Factors, LineOperator } from "./line-operator.ts";
import { SweepFactors } from "./sweep-factors.ts";

/** A sum of Grünwald terms from both ends of an interval. */
export class GrunwaldLine implements LineOperator {
  readonly size: number;
  readonly steady: boolean;
  readonly summary: string;
  /** Those from the left and from the right, for each pair in turn. */
  readonly terms: readonly GrunwaldTerm[];
  private readonly pairs: readonly TermPair[];
  private readonly kernel: GrunwaldKernel;
  private readonly long: boolean;
  /** On a long line, the terms that reach far go by FFT, and the kernel sums the others. */
  private readonly transforms = new Map<GrunwaldTerm, FourierTerm>();
  private summed: readonly GrunwaldTerm[];
  private time = Number.NaN;

  constructor(axis: Axis, pairs: readonly TermPair[], long = axis.intervals - 1 > LONGEST_DIRECT_LINE) {
    this.long = long;
    this.summary = long ? "Grünwald sums by FFT" : "direct Grünwald sums";
    this.size = axis.intervals - 1;
    this.steady = pairs.every((pair) => pair.steady);
    this.pairs = pairs;
    this.kernel = new GrunwaldKernel(
      pairs.flatMap(({ steady, uniform }) =>
        (["left", "right"] as const).map((origin) => ({ origin, steady, uniform })),
      ),
      this.size,
    );
    this.terms = this.summed = this.kernel.terms;
  }

  update(t: number): void {
    if (t === this.time || (this.steady && !Number.isNaN(this.time))) return;
    const { pairs, terms } = this;
    for (let k = 0; k < pairs.length; k++)
      if (!pairs[k].steady || Number.isNaN(this.time)) pairs[k].fill(t, terms[2 * k], terms[2 * k + 1]);
    this.time = t;
    if (!this.long) return;
    for (const term of terms)
      if (!this.transforms.has(term) && reachesFar(term)) this.transforms.set(term, new FourierTerm(term));
    this.summed = terms.filter((term) => !this.transforms.has(term));
  }

  *expanding(): Progress {
    for (const transform of this.transforms.values()) yield* transform.expanding();
  }

  apply(inner: Float64Array, left: number, right: number, out: Float64Array): void {
    const u = this.kernel.rows[1];
    u[0] = left;
    u.set(inner, 1);
    u[this.size + 1] = right;
    out.set(this.kernel.sum(this.summed));
    if (this.long) for (const transform of this.transforms.values()) transform.add(u, out);
  }

  factors(): Factors {
    if (this.long || this.size > LARGEST_DENSE_LINE) return new SweepFactors(this.terms);
    return new DenseLineFactors(this.size, (matrix) => this.subtractFrom(matrix));
  }

  /** max(−L_ii): the rate at which the quickest node empties. */
  fastestRate(): number {
    let fastest = 0;
    for (let i = 0; i < this.size; i++) {
      let rate = 0;
      for (const term of this.terms) rate -= ownWeight(term, i);
      fastest = Math.max(fastest, rate);
    }
    return fastest;
  }

  /** matrix −= L, on the inner nodes. */
  subtractFrom(matrix: Float64Array): MatrixShape {
    const { size, terms } = this;
    const row = new Float64Array(size + 2);
    for (let i = 0; i < size; i++) {
      row.fill(0);
      for (const term of terms) {
        if (term.origin === "left") addWeights(term, i, -1, i + 3, row, i + 2, -1);
        else addWeights(term, i, -1, size + 2 - i, row, i, 1);
      }
      for (let j = 0; j < size; j++) matrix[i * size + j] += row[j + 1];
    }
    const far = (origin: Origin) => terms.some((term) => term.origin === origin && reachesFar(term));
    return !far("right") ? "lower" : far("left") ? "full" : "upper";
  }
}
