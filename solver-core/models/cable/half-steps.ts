import type { Progress } from "../../numerics/linear/progress.ts";
import { axpy } from "../../numerics/vector.ts";
import type { DirichletNodes } from "../../operators/grid/dirichlet.ts";
import type { NodeGrid } from "../../operators/grid/node-grid.ts";
import { halfStepHistory } from "../../operators/history/index.ts";
import { during, type Steps } from "../../problem/steps.ts";
import type { Step } from "../../problem/time.ts";
import { RingingWatch } from "./ringing.ts";
import type { CableProblem } from "./schemes.ts";

/** A scheme's L, the diffusion in space. */
export interface Spread {
  readonly grid: NodeGrid;
  readonly dirichlet: DirichletNodes;
  /** out = L·u, with the mean of the flux data at the step's two ends. */
  apply(u: Float64Array, step: Step, out: Float64Array): void;
  setDiagonal(d: Float64Array): void;
  /** Solves (diag(d) − L/2)·x = rhs, where a Dirichlet node's row is x = rhs. `x` holds the last increment. */
  solving(rhs: Float64Array, x: Float64Array, step: Step): Progress;
}

/** The equation at the middle of each step (Salama): (W + μ/2 − L/2)·Δ = (L − μ)·U + f − past. */
export function* halfSteps(problem: CableProblem, spread: Spread): Steps {
  const { inputs, options, time, report } = problem;
  const { grid, dirichlet } = spread;
  const points = dirichlet.equationPoints();
  const [order, decay, source] = [inputs.order.on(points), inputs.decay.on(points), inputs.source.on(points)];
  const history = halfStepHistory({
    size: grid.size,
    time,
    terms: [{ order }],
    method: options.history,
    tolerance: options.historyTolerance,
  });
  report.note(history.summary);
  const { lead, past } = history;
  const [diagonal, rhs, increment] = [0, 1, 2].map(() => new Float64Array(grid.size));

  const u = inputs.initial.on(points).at(time.start).slice();
  dirichlet.impose(time.start, u);
  const ringing = new RingingWatch(problem, grid, u, { order, decay, source });
  const solution = grid.solution(u);
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    const middle = step.t - step.tau / 2;
    history.begin(step);
    const [leak, current] = [decay.at(middle), source.at(middle)];
    if (step.n === 1 || !history.steadyLead || !decay.steady) {
      for (let i = 0; i < u.length; i++) diagonal[i] = lead[i] + leak[i] / 2;
      spread.setDiagonal(diagonal);
    }
    ringing.look(step, lead);

    spread.apply(u, step, rhs);
    for (let i = 0; i < u.length; i++) rhs[i] += current[i] - leak[i] * u[i] - past[i];
    dirichlet.impose(step.t, rhs, u);
    yield* during("Solving", spread.solving(rhs, increment, step));

    axpy(1, increment, u);
    dirichlet.impose(step.t, u);
    history.record(increment);
    yield { t: step.t, solution };
  }
}
