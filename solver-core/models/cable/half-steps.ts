import type { Progress } from "../../numerics/linear/progress.ts";
import { axpy, combine, multiplyAdd } from "../../numerics/vector.ts";
import type { DirichletNodes } from "../../operators/grid/dirichlet.ts";
import type { NodeGrid } from "../../operators/grid/node-grid.ts";
import { halfStepHistory } from "../../operators/history/index.ts";
import { indicesWhere } from "../../problem/mesh.ts";
import { during, type Steps } from "../../problem/steps.ts";
import type { Step } from "../../problem/time.ts";
import { RingingWatch } from "./ringing.ts";
import type { CableProblem } from "./schemes.ts";

/** A scheme's L, the diffusion in space. */
export interface Spread {
  readonly grid: NodeGrid;
  readonly dirichlet: DirichletNodes;
  /** Adds the mean of what the Neumann data give to L·U at the step's two ends. */
  addFlux?(step: Step, rhs: Float64Array): void;
  setDiagonal(d: Float64Array): void;
  /** Solves (diag(d) − L/2)·x = rhs, where a Dirichlet node's row is x = rhs. `x` holds a first guess, exact on those nodes. */
  solving(rhs: Float64Array, x: Float64Array, step: Step): Progress;
}

/**
 * The equation at the middle of each step (Salama): W·Δ + past = (L − μ)·X/2 + f, with X = U^(k+1) + U^k.
 * Solved for X, it has no L on the right: (W + μ/2 − L/2)·X = 2W·U^k − past + f.
 */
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
  const [diagonal, rhs, sum, increment] = Array.from({ length: 4 }, () => new Float64Array(grid.size));
  const fixedNodes = indicesWhere(grid.size, (i) => dirichlet.fixed[i] === 1);
  // The paper's sweeps start from the last level. Any other iteration gains by extrapolating.
  const foresight = options.tolerance > 0 ? 0 : 1;

  const u = inputs.initial.on(points).at(time.start).slice();
  dirichlet.impose(time.start, u);
  for (let i = 0; i < u.length; i++) sum[i] = 2 * u[i];
  const ringing = new RingingWatch(problem, grid, u, { order, decay, source });
  const solution = grid.solution(u);
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    const middle = step.t - step.tau / 2;
    history.begin(step);
    if (step.n === 1 || !history.steadyLead || !decay.steady) {
      diagonal.set(lead);
      axpy(1 / 2, decay.at(middle), diagonal);
      spread.setDiagonal(diagonal);
    }
    ringing.look(step, lead);

    multiplyAdd(2, lead, u, -1, past, rhs);
    if (!source.zero) axpy(1, source.at(middle), rhs);
    spread.addFlux?.(step, rhs);
    dirichlet.impose(step.t, rhs);
    for (const i of fixedNodes) sum[i] = rhs[i] += u[i];
    yield* during("Solving", spread.solving(rhs, sum, step));

    // The next first guess is 2U plus the next increment, which foresight extrapolates from the last two.
    combine(1, sum, -foresight, increment, rhs);
    combine(1, sum, -2, u, increment);
    axpy(1, increment, u);
    combine(1, rhs, 1 + 2 * foresight, increment, sum);
    dirichlet.impose(step.t, u);
    history.record(increment);
    yield { t: step.t, solution };
  }
}
