import { Newton } from "../../numerics/newton.ts";
import { combine } from "../../numerics/vector.ts";
import { DirichletNodes } from "../../operators/grid/dirichlet.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import type { History, HistorySettings } from "../../operators/history/index.ts";
import { warnOfLongStep } from "../../problem/stability.ts";
import type { Steps } from "../../problem/steps.ts";
import { CompactEquations } from "./compact-equations.ts";
import type { CompactProblem } from "./schemes.ts";
import { warnOfLaggingFronts, type Watch } from "./warnings.ts";

/** What the two schemes share: Newton's method on the compact equations, from the last level. */
export function* compactSteps(
  problem: CompactProblem,
  historyOf: (settings: HistorySettings) => History,
  ownWatch?: Watch,
): Steps {
  const { inputs, options, time, report } = problem;
  const grid = new NodeGrid(problem);
  const ends = new DirichletNodes(grid);
  const order = inputs.order.on(grid.points);
  const history = historyOf({
    size: grid.size,
    time,
    terms: [{ order }],
    method: options.history,
    tolerance: options.historyTolerance,
  });
  report.note(history.summary);
  const equations = new CompactEquations(problem, grid, history);
  const newton = new Newton(grid.size);

  const u = inputs.initial.on(grid.points).at(time.start).slice();
  const increment = new Float64Array(grid.size);
  const solution = grid.solution(u);
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    history.begin(step);
    equations.begin(step.t, u);
    ends.impose(step.t, u);
    // The warnings come even if the step fails, since they may explain why.
    warnOfLaggingFronts(problem, equations, u);
    ownWatch?.(report, equations, order, step);
    try {
      report.iterations += newton.solve(u, equations.pass);
    } finally {
      if (equations.outrun) warnOfLongStep(report, "inputs.reaction grows", step.t);
    }
    if (step.n === time.count) warnOfLaggingFronts(problem, equations, u);

    combine(1, u, -1, equations.previous, increment);
    history.record(increment);
    yield { t: step.t, solution };
  }
}
