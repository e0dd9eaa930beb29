import { DirichletNodes } from "../../operators/grid/dirichlet.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import type { PointSystem } from "../../operators/grid/point-system.ts";
import { l1History } from "../../operators/history/index.ts";
import {
  CubicCollocation,
  KnotTransport,
  reducedCollocation,
} from "../../operators/spline/cubic-collocation.ts";
import type { Steps } from "../../problem/steps.ts";
import { hasReducedForm } from "./fast-forms.ts";
import { implicitSteps } from "./implicit-steps.ts";
import { memoryOn } from "./memory.ts";
import type { EqualStepProblem } from "./schemes.ts";
import { refuseSingularOutflow } from "./spline-outflow.ts";

/** Backward Euler with the L1 rule, collocated at all the knots of a cubic spline (Foadian and Pourgholi 2025). */
export function* cubicSpline(problem: EqualStepProblem): Steps {
  const { inputs, options, time, report } = problem;
  const grid = new NodeGrid(problem);
  const { points } = grid;
  const transport = new KnotTransport(grid, inputs.diffusion.within({ above: 0 }), inputs.velocity, report);
  const system = hasReducedForm(problem)
    ? reducedCollocation(grid, transport, new DirichletNodes(grid))
    : guarded(new CubicCollocation(grid, transport), problem);
  const history = l1History(memoryOn(problem, points, options));
  const u = inputs.initial.on(points).at(time.start).slice();
  yield* implicitSteps(problem, { points, history, system, u, solution: grid.solution(u) });
}

/** The scheme's `check` has looked at the first step. Coefficients that move may reach the singular point later. */
function guarded(system: PointSystem, problem: EqualStepProblem): PointSystem {
  if (system.steady) return system;
  return {
    steady: false,
    solve: (f, t, u) => system.solve(f, t, u),
    factor(s, t) {
      refuseSingularOutflow(problem, t);
      system.factor(s, t);
    },
  };
}
