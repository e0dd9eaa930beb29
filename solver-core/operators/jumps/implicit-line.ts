import { NumericalError } from "../../errors.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { axpy, extremes, maxNorm, refreshCopy } from "../../numerics/vector.ts";
import type { Report } from "../../problem/report.ts";
import type { GrunwaldLine } from "./grunwald-line.ts";
import type { Factors } from "./line-operator.ts";
import type { LineState } from "./line-state.ts";
import { Predictor } from "./predictor.ts";
import type { Reaction } from "./reaction.ts";

const TOLERANCE = 1e-12;
/** Rounding in a formula may stall even Newton's method above TOLERANCE. It may do so up to here. */
const STALLED = 1e-8;
/** Changes below this are subnormal numbers with few digits left. */
const UNDERFLOW = 1e-300;
const MOST_PASSES = 100;
/** What a step takes even on new factors. */
const FREE_PASSES = 2;
/** From this size on, one pass is long enough to pause after. */
const LONG_LINE = 1000;

/**
 * Solves (diag(d) − L(t))·u − R(u) = known, once for each of a run's equal steps. It iterates on one
 * factorisation for as long as that pays, and makes a new one, with the slope of R, when a change is more
 * than half the one before: at worst, this is Newton's method.
 */
export class ImplicitLine {
  private readonly operator: GrunwaldLine;
  private readonly state: LineState;
  private readonly reaction: Reaction | undefined;
  private readonly report: Report;
  private readonly factors: Factors;
  private predictor: Predictor | undefined;
  /** The diagonal and the time that `factors` hold. */
  private readonly factored: Float64Array;
  private factoredAt = Number.NaN;
  /** Passes since then that newer factors would have saved. */
  private wasted = 0;
  /** The relative change that rounding in L·u alone can cause. */
  private rounding = 0;
  private readonly lastDiagonal: Float64Array;
  private readonly previous: Float64Array;
  private readonly change: Float64Array;
  private readonly zeros: Float64Array;

  constructor(operator: GrunwaldLine, state: LineState, report: Report, reaction?: Reaction) {
    this.operator = operator;
    this.state = state;
    this.reaction = reaction;
    this.report = report;
    this.factors = operator.factors();
    [this.factored, this.lastDiagonal, this.previous, this.change, this.zeros] = Array.from(
      { length: 5 },
      () => new Float64Array(operator.size),
    );
  }

  /** Takes the state from the last level to that of time t. */
  *solving(t: number, diagonal: Float64Array, known: Float64Array): Progress {
    const { operator, state, factors, previous } = this;
    operator.update(t);
    state.impose(t);
    const moved = refreshCopy(diagonal, this.lastDiagonal) && !Number.isNaN(this.factoredAt);
    if (Number.isNaN(this.factoredAt)) yield* this.factoring(t, diagonal, false);

    if (moved || this.reaction || !this.holdsOperator(t)) this.predictor ??= new Predictor(operator.size);
    const multiplies = !this.holdsOperator(t) || state.left !== 0 || state.right !== 0;
    if (multiplies && operator.size >= LONG_LINE) yield* operator.expanding();
    if (!this.predictor) {
      this.fromEnds(state.inner, known);
      factors.solve(state.inner);
      return;
    }

    previous.set(state.inner);
    if (this.wasted > factors.cost) yield* this.factoring(t, diagonal, true);
    this.predictor.advance(state.inner);
    if (yield* this.iterating(t, diagonal, known, false)) return;
    state.inner.set(previous);
    yield* this.factoring(t, diagonal, true);
    if (!(yield* this.iterating(t, diagonal, known, true)))
      throw new NumericalError("the iteration for the implicit step does not converge");
  }

  /** A first attempt gives up as soon as it is slow; the last resort turns to Newton's method. */
  private *iterating(
    t: number,
    diagonal: Float64Array,
    known: Float64Array,
    lastResort: boolean,
  ): Progress<boolean> {
    const u = this.state.inner;
    let last = Infinity;
    for (let pass = 1; pass <= MOST_PASSES; pass++) {
      this.report.iterations++;
      if (pass > FREE_PASSES) this.wasted++;
      const change = this.findChange(t, diagonal, known, lastResort);
      if (!Number.isFinite(change)) return false;
      const size = Math.max(maxNorm(u), UNDERFLOW);
      const slow = change > last / 2;
      if (slow && change <= this.rounding * size) return true;
      if (slow && !lastResort) return false;
      if (slow) {
        yield* this.factoring(t, diagonal, true);
        const before = last;
        last = this.findChange(t, diagonal, known, true);
        if (last >= before && last <= STALLED * size) return true;
      } else last = change;
      axpy(1, this.change, u);
      if (last <= TOLERANCE * size) return true;
      if (u.length >= LONG_LINE) yield pass / MOST_PASSES;
    }
    return false;
  }

  /** Sets `change` to the factors' answer to the residual, and returns its size. */
  private findChange(t: number, diagonal: Float64Array, known: Float64Array, checked: boolean): number {
    const { state, change, factored } = this;
    const u = state.inner;
    const withoutProduct = this.holdsOperator(t);
    if (withoutProduct) {
      // With M = diag(factored) − L, the next iterate is M⁻¹(known + R(u) + (factored − d)·u).
      this.fromEnds(change, known);
      for (let i = 0; i < u.length; i++) change[i] += (factored[i] - diagonal[i]) * u[i];
    } else {
      this.operator.apply(u, state.left, state.right, change);
      for (let i = 0; i < u.length; i++) change[i] += known[i] - diagonal[i] * u[i];
    }
    if (checked) this.reaction?.add(t, u, change);
    else this.reaction?.addTrial(t, u, change);
    this.factors.solve(change);
    if (withoutProduct) axpy(-1, u, change);
    return maxNorm(change);
  }

  private holdsOperator(t: number): boolean {
    return this.factors.exact && (this.operator.steady || this.factoredAt === t);
  }

  /** out = known + what the two end nodes add to L·u. */
  private fromEnds(out: Float64Array, known: Float64Array): void {
    const { left, right } = this.state;
    if (left === 0 && right === 0) return out.set(known);
    this.operator.apply(this.zeros, left, right, out);
    axpy(1, known, out);
  }

  private factoring(t: number, diagonal: Float64Array, withSlope: boolean): Progress {
    this.factored.set(diagonal);
    if (withSlope) this.reaction?.subtractSlope(t, this.state.inner, this.factored);
    this.factoredAt = t;
    this.wasted = 0;
    const condition = Math.min(diagonal.length ** 2, this.operator.fastestRate() / extremes(diagonal)[0]);
    this.rounding = 16 * Number.EPSILON * condition;
    return this.factors.factoring(this.factored);
  }
}
