import { backwardStep, plainBackwardStep } from "../../operators/grid/backward-step.ts";
import { FluxStencil } from "../../operators/grid/flux-stencil.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import { separableStep } from "../../operators/grid/separable-step.ts";
import { l1History } from "../../operators/history/index.ts";
import { during, type Steps } from "../../problem/steps.ts";
import { isSeparable } from "./fast-forms.ts";
import { LocalTerms } from "./local-terms.ts";
import { memoryOn } from "./memory.ts";
import type { L1CentralProblem } from "./schemes.ts";

/**
 * Backward Euler with the L1 rule in time and central differences in space (Zhang, Fang and Sun):
 * (storage/τ + Σ capacity·b_(n,n) + decay − 𝓛)·Δ = 𝓛u − decay·u + source + reaction(u*) − past.
 */
export function* l1Central(problem: L1CentralProblem): Steps {
  const { inputs, options, time, report } = problem;
  const grid = new NodeGrid(problem);
  const stencil = new FluxStencil(
    grid,
    { diffusion: grid.axes.map(() => inputs.diffusion), velocity: inputs.velocity },
    report,
  );
  const points = stencil.dirichlet.equationPoints();
  const history = l1History(memoryOn(problem, grid.points, options, points));
  const local = new LocalTerms(problem, points, history, { source: inputs.source.on(points) });
  const separable = grid.axes.length === 2 && !grid.periodic.includes(true) && isSeparable(problem);
  const byAxes = separable ? yield* during("Assembling", separableStep(stencil)) : undefined;
  if (grid.axes.length === 2) report.note(byAxes ? "modes in y, tridiagonal in x" : "sparse LU");
  const system = byAxes ? plainBackwardStep(stencil, byAxes) : backwardStep(stencil);
  const { u, increment } = system;

  u.set(inputs.initial.on(grid.points).at(time.start));
  const solution = grid.solution(u);
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    local.begin(step);
    stencil.update(step.t);
    if (step.n === 1 || !local.steady || !stencil.steady) system.setDiagonal(local.diagonal);
    const work = system.advance(step.t, local.load(step, u, increment));
    if (work) yield* during("Solving", work);
    history.record(increment);
    yield { t: step.t, solution };
  }
}
