import type { EquilibratedLu } from "../../numerics/linear/equilibrated-lu.ts";
import { axpy, maxNorm, multiplyAdd, xpay } from "../../numerics/vector.ts";
import type { TemperedHistory } from "../../operators/history/index.ts";
import type { CollocationSystem } from "../../operators/wavelet/collocation-solver.ts";
import type { Step } from "../../problem/time.ts";
import { isLinear, type TemperedDiffusion } from "./inputs.ts";
import { SpaceTerms } from "./space-terms.ts";
import type { Space } from "./space.ts";

/** One step's equations at the collocation points: lead·(uⁿ − fade·uⁿ⁻¹) + past + space terms(uⁿ) = 0. */
export class L1Step implements CollocationSystem {
  readonly linear: boolean;
  private readonly space: Space;
  private readonly terms: SpaceTerms;
  private readonly history: TemperedHistory;
  /** uⁿ⁻¹ */
  private previous: Float64Array;
  private work: Float64Array;
  /** lead·fade·uⁿ⁻¹ − past */
  private readonly known: Float64Array;
  /** `known`, and 0 in the rows of the two walls. */
  private readonly knownRows: Float64Array;
  private t = 0;

  constructor(problem: TemperedDiffusion, space: Space, history: TemperedHistory) {
    this.linear = isLinear(problem);
    this.space = space;
    this.terms = new SpaceTerms(problem, space);
    this.history = history;
    this.previous = problem.inputs.initial.on(space.points).at(problem.time.start).slice();
    this.work = new Float64Array(space.points.size);
    this.knownRows = new Float64Array(space.size);
    this.known = this.knownRows.subarray(0, space.points.size);
  }

  begin(step: Step): void {
    const { history, previous, known } = this;
    history.begin(step);
    this.t = step.t;
    const { lead, fade, past } = history;
    multiplyAdd(fade, lead, previous, -1, past, known);
  }

  /** For linear equations, given the factors of their matrix. */
  solveWith(lu: EquilibratedLu, unknowns: Float64Array): void {
    this.terms.load(this.t, unknowns);
    axpy(1, this.knownRows, unknowns);
    lu.solve(unknowns);
  }

  /** Takes the step's solution into the history. */
  end(unknowns: Float64Array): void {
    const { history, previous, work: u } = this;
    this.space.atPoints.evaluate(unknowns, u);
    xpay(u, -history.fade, previous);
    history.record(previous);
    this.work = previous;
    this.previous = u;
  }

  residual(x: Float64Array, out: Float64Array): number {
    const { terms, known } = this;
    const { lead } = this.history;
    terms.residual(this.t, x, out);
    for (let i = 0; i < known.length; i++) out[i] += lead[i] * terms.u[i] - known[i];
    return maxNorm(terms.u);
  }

  jacobian(matrix: Float64Array): void {
    this.terms.jacobian(this.t, 1, this.history.lead, matrix, this.space.size);
  }

  effect(change: Float64Array): number {
    this.space.atPoints.evaluate(change, this.work);
    return maxNorm(this.work);
  }
}
