import type { GrunwaldTerm } from "../../kernels/grunwald.ts";
import { BandedLu } from "../../numerics/linear/banded.ts";
import { Bicgstab, type KrylovOptions } from "../../numerics/linear/krylov.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { GrunwaldPlane } from "./grunwald-plane.ts";
import { Predictor } from "./predictor.ts";
import { addWeights, ownWeight } from "./rows.ts";

/** A line's LU leaves out far weights that sum to this share of its shift. */
const DROPPED = 0.1;
const WIDEST_BAND = 32;
/** Iterations, beyond those on new factors, that cost as much as factoring again. */
const FACTORING_COST = 4;
const MOST_ITERATIONS = 3000;

/** Solves (I − τ·(X + Y))·u = rhs whole, once for each of a run's equal steps. */
export class ImplicitPlane {
  private readonly operator: GrunwaldPlane;
  private readonly tau: number;
  private readonly tolerance: number;
  private readonly solver: Bicgstab;
  private readonly predictor: Predictor;
  private readonly lines: (LineFactors | undefined)[] = [];
  private options: KrylovOptions | undefined;
  private freshIterations = 0;
  private wasted = 0;

  constructor(operator: GrunwaldPlane, tau: number, tolerance: number) {
    const size = operator.columns * operator.rows;
    this.operator = operator;
    this.tau = tau;
    this.tolerance = tolerance;
    this.solver = new Bicgstab(size);
    this.predictor = new Predictor(size);
  }

  /** `u` holds the last level. Returns the count of iterations. */
  *solving(rhs: Float64Array, u: Float64Array): Progress<number> {
    const fresh = !this.options || (!this.operator.steady && this.wasted >= FACTORING_COST);
    if (fresh) this.options = yield* this.preconditioning();
    this.predictor.advance(u);
    const iterations = yield* this.solver.solving(this.product, rhs, u, this.options);
    this.freshIterations = fresh ? iterations : Math.min(iterations, this.freshIterations);
    this.wasted = fresh ? 0 : this.wasted + Math.max(1, iterations - this.freshIterations);
    return iterations;
  }

  private readonly product = (x: Float64Array, out: Float64Array): void => {
    const { tau } = this;
    const image = this.operator.apply(x);
    for (let i = 0; i < x.length; i++) out[i] = x[i] - tau * image[i];
  };

  /**
   * The preconditioner (ω − τX)(ω − τY). With ω = 1 it is the usual splitting, whose error τ²XY swamps a long
   * step. So ω is about the geometric mean of the rates of the smoothest mode and the roughest.
   */
  private *preconditioning(): Progress<KrylovOptions> {
    const { operator, tau, lines } = this;
    const { smoothest, roughest, largest } = ratesOf(operator);
    const shift = Math.sqrt((1 + tau * smoothest) * (1 + tau * roughest));
    for (const [k, term] of operator.terms.entries()) {
      const reach = reachOf(
        term,
        tau / shift,
        Math.min(WIDEST_BAND, k === 0 ? operator.columns : operator.rows),
      );
      if ((lines[k]?.reach ?? 0) < reach) lines[k] = new LineFactors(operator, term, reach);
      lines[k]!.factor(shift, tau);
      yield 0;
    }
    const precondition = (residual: Float64Array, out: Float64Array) => {
      out.set(residual);
      for (const each of lines) each!.lu.solve(out);
    };
    return {
      precondition,
      tolerance: this.tolerance,
      maxIterations: MOST_ITERATIONS,
      matrixNorm: 1 + 2 * tau * largest,
    };
  }
}

/** Estimates of the spectrum of −(X + Y): the means over the nodes of its two ends, and its largest diagonal entry. */
function ratesOf({ terms: [x, y], columns, rows }: GrunwaldPlane) {
  const size = columns * rows;
  const rates = { smoothest: 0, roughest: 0, largest: 0 };
  for (let i = 0; i < size; i++) {
    const alongX = -ownWeight(x, i);
    const alongY = -ownWeight(y, i);
    rates.smoothest += (longWaveRate(x, i, columns) + longWaveRate(y, i, rows)) / size;
    rates.roughest += Math.min(alongX, alongY) / size;
    rates.largest = Math.max(rates.largest, alongX + alongY);
  }
  return rates;
}

function longWaveRate({ order, ahead, here }: GrunwaldTerm, node: number, length: number): number {
  const angle = Math.PI / (length + 2);
  return Math.exp(order[node] * Math.log(angle)) * (ahead[node] * (angle - 1) - here[node]);
}

/** How many nodes back `scale` times a term must be kept, for the rest of each row to sum to DROPPED. */
function reachOf({ order, ahead, here }: GrunwaldTerm, scale: number, most: number): number {
  let reach = 1;
  for (let i = 0; i < order.length && reach < most; i++) {
    // Σ_(l>k) g_l(a) = −g_k(a − 1).
    let tail = 1 - order[i];
    for (let k = 1; k < most; k++) {
      const next = tail * (1 - order[i] / (k + 1));
      if (order[i] === 0 || -scale * (ahead[i] * next + here[i] * tail) <= DROPPED) break;
      reach = Math.max(reach, k + 1);
      tail = next;
    }
  }
  return reach;
}

/** The Hessenberg LU of shift − τ·term on every line of an axis, cut to a band. */
class LineFactors {
  readonly reach: number;
  readonly lu: BandedLu;
  private readonly term: GrunwaldTerm;
  private readonly length: number;
  /** Each node's place when the lines are laid end to end. */
  private readonly ordering: Int32Array;

  constructor({ columns, rows }: GrunwaldPlane, term: GrunwaldTerm, reach: number) {
    const alongX = term.origin === "left";
    this.reach = reach;
    this.term = term;
    this.length = alongX ? columns : rows;
    const ordering = (this.ordering = new Int32Array(columns * rows));
    for (let i = 0; i < ordering.length; i++)
      ordering[i] = alongX ? i : (i % columns) * rows + Math.floor(i / columns);
    this.lu = new BandedLu(ordering.length, reach, 1, { pivoting: false, ordering });
  }

  factor(shift: number, tau: number): void {
    const { lu, term, length, ordering } = this;
    lu.clear();
    for (let i = 0; i < ordering.length; i++) {
      const along = ordering[i] % length;
      const own = lu.index(i, i);
      addWeights(term, i, -tau, 2 + Math.min(along, this.reach), lu.entries, own + 1, -1);
      lu.entries[own] += shift;
      if (along === length - 1) lu.entries[own + 1] = 0;
    }
    lu.factor();
  }
}
