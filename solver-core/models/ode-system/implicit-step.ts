import { NumericalError } from "../../errors.ts";
import { isLastChange, NEGLIGIBLE, TOLERANCE } from "../../kernels/common/newton-limits.ts";
import { solveSmall } from "../../numerics/linear/small.ts";
import { maxNorm } from "../../numerics/vector.ts";
import type { History } from "../../operators/history/index.ts";
import type { Report } from "../../problem/report.ts";
import { warnOfLongStep } from "../../problem/stability.ts";
import type { OdeSystem } from "./inputs.ts";
import { Rates } from "./rates.ts";

const MOST_PASSES = 100;
/** The share of a change that is kept on backing off. Under a square root, half would land on 0 and cycle. */
const KEPT = 0.4;

type Weights = Pick<History, "lead" | "past">;

/**
 * Solves lead·(u − previous) + past = f(t, u) by Newton's method. The unknowns of a system may differ in size by
 * many powers of ten, so each is judged against its own size, and not by the one norm that serves a field.
 */
export class ImplicitStep {
  private readonly unknowns: readonly string[];
  private readonly report: Report;
  private readonly history: Weights;
  private readonly rates: Rates;
  private readonly matrix: Float64Array;
  private readonly previous: Float64Array;
  private readonly change: Float64Array;

  constructor(problem: OdeSystem, history: Weights, rates = new Rates(problem)) {
    const size = problem.inputs.unknowns.length;
    this.unknowns = problem.inputs.unknowns;
    this.report = problem.report;
    this.history = history;
    this.rates = rates;
    this.matrix = new Float64Array(size * size);
    this.previous = new Float64Array(size);
    this.change = new Float64Array(size);
  }

  /** Takes u from the last level to time t, and writes the difference to `increment`. */
  advance(t: number, u: Float64Array, increment: Float64Array): void {
    const { previous, change, rates } = this;
    const size = u.length;
    for (let i = 0; i < size; i++) previous[i] = u[i];
    this.converge(t, u);
    for (let i = 0; i < size; i++) {
      // The last change is too slight to matter, unless it takes an unknown across 0 and out of a root's domain.
      if (u[i] === 0 || Math.abs(change[i]) < Math.abs(u[i])) u[i] += change[i];
      increment[i] = u[i] - previous[i];
      if (rates.jacobian[i * size + i] > this.history.lead[i])
        warnOfLongStep(this.report, `${this.unknowns[i]} grows`, t);
    }
  }

  /** Leaves the last change to the caller. */
  private converge(t: number, u: Float64Array): void {
    const { rates, change } = this;
    if (!rates.evaluate(t, u)) throw rates.failure();
    let before = Infinity;
    // Whether the change before was taken in full.
    let whole = false;
    for (let pass = 1; pass <= MOST_PASSES; pass++) {
      this.report.iterations++;
      const relative = this.findChange(u);
      if (relative <= TOLERANCE || (whole && isLastChange(relative, before))) return;
      // An unknown that is only the rounding of larger ones never settles by its own measure.
      if (relative >= before && maxNorm(change) <= TOLERANCE * maxNorm(u)) return;
      before = relative;
      whole = true;
      for (let i = 0; i < u.length; i++) u[i] += change[i];
      // Back off from beyond a formula's domain, as from below 0 under a root.
      while (!rates.evaluate(t, u)) {
        if (++pass > MOST_PASSES) throw rates.failure();
        whole = false;
        for (let i = 0; i < u.length; i++) {
          u[i] -= (1 - KEPT) * change[i];
          change[i] *= KEPT;
        }
      }
    }
    throw new NumericalError(`Newton's method did not converge in ${MOST_PASSES} passes`);
  }

  /** Solves the linearised equations, and returns the largest change relative to its unknown. */
  private findChange(u: Float64Array): number {
    const { matrix, previous, change } = this;
    const { values, jacobian } = this.rates;
    const { lead, past } = this.history;
    const size = u.length;
    for (let entry = 0; entry < matrix.length; entry++) matrix[entry] = -jacobian[entry];
    for (let i = 0; i < size; i++) {
      matrix[i * size + i] += lead[i];
      change[i] = values[i] - past[i] - lead[i] * (u[i] - previous[i]);
    }
    solveSmall(matrix, change);
    let largest = 0;
    for (let i = 0; i < size; i++) {
      const magnitude = Math.abs(u[i]) + Math.abs(previous[i]) + NEGLIGIBLE;
      largest = Math.max(largest, Math.abs(change[i]) / magnitude);
    }
    return largest;
  }
}
