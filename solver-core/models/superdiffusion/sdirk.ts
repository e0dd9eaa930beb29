import { LongtailError, NumericalError } from "../../errors.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { axpy } from "../../numerics/vector.ts";
import type { Factors, LineOperator } from "../../operators/jumps/line-operator.ts";
import type { LineState } from "../../operators/jumps/line-state.ts";
import { short } from "../../problem/words.ts";
import { Forcing } from "./parts.ts";
import type { AdaptiveProblem } from "./schemes.ts";

// Hairer and Wanner's five-stage SDIRK4, which is L-stable. Its diagonal is 1/4.
const NODES = [1 / 4, 3 / 4, 11 / 20, 1 / 2, 1];
const BELOW = [
  [],
  [1 / 2],
  [17 / 50, -1 / 25],
  [371 / 1360, -137 / 2720, 15 / 544],
  [25 / 24, -49 / 48, 125 / 16, -85 / 12],
];
const ERROR = [-3 / 16, -27 / 32, 25 / 32, 0, 1 / 4];

/** A stage's last change, in units of the tolerance. */
const SETTLED = 0.01;
const MOST_PASSES = 8;
const MOST_FACTORS = 8;

/** One step at a time for u′ = L(t)·u + f(u, t). Each stage is a backward Euler solve with the step τ/4. */
export class Sdirk {
  private readonly problem: AdaptiveProblem;
  private readonly operator: LineOperator;
  private readonly state: LineState;
  private readonly forcing: Forcing;
  /** Factors of 4/τ − L − ∂f/∂u by τ, the one used longest ago first. They need not be up to date. */
  private readonly factored = new Map<number, Factors>();
  private readonly spare: Factors[] = [];
  /** τ·u′ at each stage. */
  private readonly slopes: Float64Array[];
  private readonly base: Float64Array;
  private readonly stage: Float64Array;
  private readonly change: Float64Array;

  constructor(problem: AdaptiveProblem, operator: LineOperator, state: LineState) {
    const vector = () => new Float64Array(operator.size);
    this.problem = problem;
    this.operator = operator;
    this.state = state;
    this.forcing = new Forcing(problem, state.points);
    this.slopes = NODES.map(vector);
    [this.base, this.stage, this.change] = [vector(), vector(), vector()];
  }

  /** Tries a step, and takes it if the error that it returns, in units of the tolerance, is at most 1. */
  *stepping(start: number, end: number, tau: number): Progress<number> {
    const { factored, change, slopes } = this;
    let factors = factored.get(tau);
    if (!factors || !(yield* this.solvingStages(factors, start, end, tau))) {
      if (factors) {
        this.spare.push(...factored.values());
        factored.clear();
      }
      factors = yield* this.factoring(start + tau / 4, tau);
      if (!factors || !(yield* this.solvingStages(factors, start, end, tau))) return Infinity;
    }
    factored.delete(tau);
    factored.set(tau, factors);

    change.fill(0);
    for (let s = 0; s < slopes.length; s++) axpy((4 / tau) * ERROR[s], slopes[s], change);
    if (factors.solving) yield* factors.solving(change);
    else factors.solve(change);
    const error = this.sizeOf(change);
    if (error <= 1) this.state.inner.set(this.stage);
    return error;
  }

  failure(t: number): LongtailError {
    // A reaction that is not finite at u itself has a better message of its own.
    this.forcing.add(t, this.state.inner, this.change);
    return new LongtailError(
      "options.tolerance",
      `the steps grow too short to go on at t = ${short(t)}. The solution may blow up there, or an input may jump; otherwise loosen the tolerance, or use implicit-euler`,
    );
  }

  /** Nothing, if a growth happens to make the matrix of this step singular. */
  private *factoring(t: number, tau: number): Progress<Factors | undefined> {
    const { factored, spare, operator, change: diagonal } = this;
    if (factored.size === MOST_FACTORS) {
      const [[oldest, held]] = factored;
      factored.delete(oldest);
      spare.push(held);
    }
    const factors = spare.pop() ?? operator.factors();
    operator.update(t);
    diagonal.fill(4 / tau);
    this.forcing.reaction?.subtractSlope(t, this.state.inner, diagonal);
    try {
      yield* factors.factoring(diagonal);
    } catch (error) {
      if (!(error instanceof NumericalError && this.forcing.reaction)) throw error;
      spare.push(factors);
      return undefined;
    }
    factored.set(tau, factors);
    return factors;
  }

  private *solvingStages(factors: Factors, start: number, end: number, tau: number): Progress<boolean> {
    const { base, stage, slopes } = this;
    for (let s = 0; s < NODES.length; s++) {
      base.set(this.state.inner);
      for (let j = 0; j < s; j++) axpy(BELOW[s][j], slopes[j], base);
      stage.set(base);
      if (s > 0) axpy(1 / 4, slopes[s - 1], stage);
      const t = NODES[s] === 1 ? end : start + NODES[s] * tau;
      if (!(yield* this.solvingStage(factors, t, 4 / tau))) return false;
      for (let i = 0; i < base.length; i++) slopes[s][i] = 4 * (stage[i] - base[i]);
      yield s / NODES.length;
    }
    return true;
  }

  /** rate·(stage − base) = L(t)·stage + f(stage, t), by simplified Newton passes. */
  private *solvingStage(factors: Factors, t: number, rate: number): Progress<boolean> {
    const { operator, state, forcing, base, stage, change } = this;
    operator.update(t);
    yield* operator.expanding();
    state.impose(t);
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      this.problem.report.iterations++;
      operator.apply(stage, state.left, state.right, change);
      forcing.addGiven(t, change);
      forcing.reaction?.addNear(t, stage, this.problem.options.tolerance, change);
      for (let i = 0; i < change.length; i++) change[i] += rate * (base[i] - stage[i]);
      if (factors.solving) yield* factors.solving(change);
      else factors.solve(change);
      axpy(1, change, stage);
      const size = this.sizeOf(change);
      if (!(size > SETTLED)) return size <= SETTLED;
      yield 0;
    }
    return false;
  }

  /** NaN if any entry is. */
  private sizeOf(change: Float64Array): number {
    const u = this.state.inner;
    let largest = 0;
    for (let i = 0; i < u.length; i++)
      largest = Math.max(largest, Math.abs(change[i]) / (1 + Math.abs(u[i])));
    return largest / this.problem.options.tolerance;
  }
}
