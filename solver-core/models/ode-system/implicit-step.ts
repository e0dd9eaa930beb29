import { solveSmall } from "../../numerics/linear/small.ts";
import { Newton, type NewtonStep } from "../../numerics/newton.ts";
import type { History } from "../../operators/history/index.ts";
import type { Report } from "../../problem/report.ts";
import { short } from "../../problem/words.ts";
import type { OdeSystem } from "./inputs.ts";
import { Rates } from "./rates.ts";

/** Solves lead·(u − previous) + past = f(t, u) by Newton's method. */
export class ImplicitStep {
  private readonly unknowns: readonly string[];
  private readonly report: Report;
  private readonly history: History;
  private readonly rates: Rates;
  private readonly newton: Newton;
  private readonly matrix: Float64Array;
  private readonly previous: Float64Array;
  /** The last iterate at which the rates were finite. */
  private readonly sound: Float64Array;
  private retreating = false;
  private t = 0;

  constructor(problem: OdeSystem, history: History) {
    const size = problem.inputs.unknowns.length;
    this.unknowns = problem.inputs.unknowns;
    this.report = problem.report;
    this.history = history;
    this.rates = new Rates(problem);
    this.newton = new Newton(size);
    this.matrix = new Float64Array(size * size);
    this.previous = new Float64Array(size);
    this.sound = new Float64Array(size);
  }

  /** Takes u from the last level to time t, and writes the difference to `increment`. */
  advance(t: number, u: Float64Array, increment: Float64Array): void {
    const { previous, sound, rates } = this;
    const size = u.length;
    this.t = t;
    for (let i = 0; i < size; i++) sound[i] = previous[i] = u[i];
    this.report.iterations += this.newton.solve(u, this.pass);
    if (this.retreating) throw rates.failure();
    for (let i = 0; i < size; i++) {
      increment[i] = u[i] - previous[i];
      if (rates.jacobian[i * size + i] > this.history.lead[i]) this.warnOfGrowth(i);
    }
  }

  private readonly pass: NewtonStep = (u, change) => {
    const { rates, matrix, previous, sound } = this;
    const { lead, past } = this.history;
    const size = u.length;
    this.retreating = !rates.evaluate(this.t, u);
    if (this.retreating) {
      // The last pass overshot a formula's domain, as below 0 under a root.
      for (let i = 0; i < size; i++) change[i] = (sound[i] - u[i]) / 2;
      return;
    }
    for (let entry = 0; entry < matrix.length; entry++) matrix[entry] = -rates.jacobian[entry];
    for (let i = 0; i < size; i++) {
      sound[i] = u[i];
      matrix[i * size + i] += lead[i];
      change[i] = rates.values[i] - past[i] - lead[i] * (u[i] - previous[i]);
    }
    solveSmall(matrix, change);
  };

  private warnOfGrowth(i: number): void {
    this.report.warn("long step", {
      key: "grid.t",
      reason: `at t = ${short(this.t)}, ${this.unknowns[i]} grows faster than a step can follow, so the result may be wrong. Take more steps`,
    });
  }
}
