import { ownWeight, reachesFarAt, type GrunwaldTerm } from "../../kernels/grunwald-term.ts";
import { SemiseparableKernel } from "../../kernels/semiseparable.ts";
import { invertPivot } from "../../numerics/linear/checks.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { Factors } from "./line-operator.ts";

/** The step of the trapezoidal rule in ln λ, which leaves about 1e-11 of each weight. */
const STEP = 0.3;
/** The weights from g_2 on hold e^(−λ) or less of a rate λ. */
const FASTEST_RATE = 28;
/** Rows between two yields. */
const SLICE = 2048;

/**
 * Factors of a long line in O(size·modes²), and solves in O(size·modes). From l = 2 on,
 * g_l(a) = −sin(πa)/π·∫ e^(−λl)·(e^λ − 1)^a dλ, so a quadrature writes every row with the same few
 * exponentials: the matrix is semiseparable. The first mode has ratio 0, and carries the two neighbours.
 */
export class SweepFactors implements Factors {
  readonly exact = true;
  readonly cost = 6;
  private readonly terms: readonly GrunwaldTerm[];
  private readonly kernel: SemiseparableKernel;
  /** For each mode: the quadrature's weight times e^(−λ), and ln(e^λ − 1). */
  private readonly measures: Float64Array;
  private readonly logBases: Float64Array;
  /** For each term: the modes' shares of g_1, at the order that it had last. */
  private readonly shares: { order: number; values: Float64Array }[];

  constructor(terms: readonly GrunwaldTerm[]) {
    const size = terms[0].order.length;
    // λ = exp(s − e^(−s))/size: geometric down to the length of the line, then falling off quickly.
    const first = -3.1;
    const modes = 4 * Math.ceil((2 + (Math.log(FASTEST_RATE * size) - first) / STEP) / 4);
    const step = (Math.log(FASTEST_RATE * size) - first) / (modes - 2);
    this.terms = terms;
    this.kernel = new SemiseparableKernel(size, modes);
    this.measures = new Float64Array(modes);
    this.logBases = new Float64Array(modes);
    for (let r = 1; r < modes; r++) {
      const s = first + (r - 1) * step;
      const rate = Math.exp(s - Math.exp(-s)) / size;
      this.kernel.ratios[r] = Math.exp(-rate);
      this.measures[r] = step * rate * (1 + Math.exp(-s)) * Math.exp(-rate);
      this.logBases[r] = Math.log(Math.expm1(rate));
    }
    this.shares = terms.map(() => ({ order: Number.NaN, values: new Float64Array(modes) }));
  }

  *factoring(diagonal: Float64Array): Progress {
    const { kernel } = this;
    const modes = kernel.ratios.length;
    kernel.diagonal.set(diagonal);
    for (let from = 0; from < diagonal.length; from += SLICE) {
      if (from > 0) yield from / diagonal.length;
      const to = Math.min(diagonal.length, from + SLICE);
      kernel.lower.fill(0, from * modes, to * modes);
      kernel.upper.fill(0, from * modes, to * modes);
      for (let k = 0; k < this.terms.length; k++) for (let i = from; i < to; i++) this.subtractRow(k, i);
      // This throws the right error for the pivot that failed, if one did.
      invertPivot(kernel.factor(from, to));
    }
  }

  solve(x: Float64Array): void {
    this.kernel.solve(x);
  }

  private subtractRow(k: number, i: number): void {
    const { lower, upper, diagonal, ratios } = this.kernel;
    const term = this.terms[k];
    const order = term.order[i];
    const ahead = term.ahead[i];
    const here = term.here[i];
    const behind = term.origin === "left" ? lower : upper;
    const row = i * ratios.length;
    diagonal[i] -= ownWeight(term, i);
    (term.origin === "left" ? upper : lower)[row] -= ahead;
    behind[row] += here * order;
    if (!reachesFarAt(term, i)) return;
    // The same g_2 serves `ahead` here and `here` one node on, so that a shifted row still sums to 0.
    const shares = this.sharesAt(k, order);
    let total = 0;
    for (let r = 1; r < ratios.length; r++) {
      behind[row + r] -= shares[r] * (ahead * ratios[r] + here);
      total += shares[r];
    }
    behind[row] += here * total;
  }

  private sharesAt(k: number, order: number): Float64Array {
    const held = this.shares[k];
    if (held.order === order) return held.values;
    const scale = -Math.sin(Math.PI * order) / Math.PI;
    for (let r = 1; r < held.values.length; r++)
      held.values[r] = scale * this.measures[r] * Math.exp(order * this.logBases[r]);
    held.order = order;
    return held.values;
  }
}
