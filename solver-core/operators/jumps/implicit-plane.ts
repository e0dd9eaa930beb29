import { ownWeight, type GrunwaldTerm } from "../../kernels/grunwald-term.ts";
import { Gmres, type KrylovOptions } from "../../numerics/linear/krylov.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { RepeatedSolver } from "../../numerics/linear/repeated.ts";
import type { GrunwaldPlane } from "./grunwald-plane.ts";
import { LineFactors } from "./line-factors.ts";
import { Predictor } from "./predictor.ts";

/** A line's LU leaves out far weights that sum to this share of its shift. */
const DROPPED = 0.1;
const WIDEST_BAND = 32;
/** Iterations, beyond those on new factors, that cost as much as factoring again. */
const FACTORING_COST = 8;
const MOST_ITERATIONS = 3000;

/** Solves (I − τ·(X + Y))·u = rhs whole, once for each of a run's equal steps. */
export class ImplicitPlane {
  private readonly operator: GrunwaldPlane;
  private readonly tau: number;
  private readonly tolerance: number;
  private readonly lines: (LineFactors | undefined)[] = [];
  /** One or the other, as the operator is steady or not. */
  private repeated: RepeatedSolver | undefined;
  private moving: { gmres: Gmres; predictor: Predictor } | undefined;
  private options: KrylovOptions | undefined;
  private fewestIterations = 0;
  private wasted = 0;

  constructor(operator: GrunwaldPlane, tau: number, tolerance: number) {
    this.operator = operator;
    this.tau = tau;
    this.tolerance = tolerance;
  }

  /** `u` holds the last level. Returns the count of iterations. */
  *solving(rhs: Float64Array, u: Float64Array): Progress<number> {
    if (this.operator.steady) {
      this.repeated ??= new RepeatedSolver(u.length, this.product, yield* this.preconditioning());
      return yield* this.repeated.solving(rhs, u);
    }
    const { gmres, predictor } = (this.moving ??= {
      gmres: new Gmres(u.length),
      predictor: new Predictor(u.length),
    });
    const fresh = !this.options || this.wasted >= FACTORING_COST;
    if (fresh) this.options = yield* this.preconditioning();
    predictor.advance(u);
    const iterations = yield* gmres.solving(this.product, rhs, u, this.options);
    this.fewestIterations = fresh ? iterations : Math.min(iterations, this.fewestIterations);
    this.wasted = fresh ? 0 : this.wasted + Math.max(1, iterations - this.fewestIterations);
    return iterations;
  }

  private readonly product = (x: Float64Array, out: Float64Array): void => {
    const { tau } = this;
    const image = this.operator.apply(x);
    for (let i = 0; i < x.length; i++) out[i] = x[i] - tau * image[i];
  };

  /**
   * The preconditioner (ω − τX)·ω⁻¹·(ω − τY). With ω = 1 it is the usual splitting, whose error τ²XY swamps a long
   * step. So at each node ω is about the geometric mean of the smoothest mode's rate and the roughest's.
   */
  private *preconditioning(): Progress<KrylovOptions> {
    const { operator, tau, lines } = this;
    const { shifts, largest } = balancedShifts(operator, tau);
    for (const [k, term] of operator.terms.entries()) {
      const reach = reachOf(
        term,
        tau,
        shifts,
        Math.min(WIDEST_BAND, k === 0 ? operator.columns : operator.rows),
      );
      if ((lines[k]?.reach ?? 0) < reach)
        lines[k] = new LineFactors(term, operator.columns, operator.rows, reach);
      yield* lines[k]!.factoring(shifts, tau);
    }
    const precondition = (residual: Float64Array, out: Float64Array) => {
      out.set(residual);
      lines[0]!.solve(out);
      for (let i = 0; i < out.length; i++) out[i] *= shifts[i];
      lines[1]!.solve(out);
    };
    return {
      precondition,
      tolerance: this.tolerance,
      maxIterations: MOST_ITERATIONS,
      matrixNorm: 1 + 2 * tau * largest,
    };
  }
}

/** ω at each node, and the largest diagonal entry of −(X + Y). */
function balancedShifts({ terms: [x, y], columns, rows }: GrunwaldPlane, tau: number) {
  const shifts = new Float64Array(columns * rows);
  let largest = 0;
  for (let i = 0; i < shifts.length; i++) {
    const alongX = -ownWeight(x, i);
    const alongY = -ownWeight(y, i);
    const smoothest = longWaveRate(x, i, columns) + longWaveRate(y, i, rows);
    shifts[i] = Math.sqrt((1 + tau * smoothest) * (1 + tau * Math.min(alongX, alongY)));
    largest = Math.max(largest, alongX + alongY);
  }
  return { shifts, largest };
}

function longWaveRate({ order, ahead, here }: GrunwaldTerm, node: number, length: number): number {
  const angle = Math.PI / (length + 2);
  return Math.exp(order[node] * Math.log(angle)) * (ahead[node] * (angle - 1) - here[node]);
}

/** How many nodes back a term must be kept, for the rest of each row to be small beside its shift. */
function reachOf(
  { order, ahead, here }: GrunwaldTerm,
  tau: number,
  shifts: Float64Array,
  most: number,
): number {
  let reach = 1;
  for (let i = 0; i < order.length && reach < most; i++) {
    // Σ_(l>k) g_l(a) = −g_k(a − 1).
    let tail = 1 - order[i];
    for (let k = 1; k < most; k++) {
      const next = tail * (1 - order[i] / (k + 1));
      if (order[i] === 0 || -tau * (ahead[i] * next + here[i] * tail) <= DROPPED * shifts[i]) break;
      reach = Math.max(reach, k + 1);
      tail = next;
    }
  }
  return reach;
}
