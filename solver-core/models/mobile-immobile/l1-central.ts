import { backwardStep } from "../../operators/grid/backward-step.ts";
import { FluxStencil } from "../../operators/grid/flux-stencil.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import { l1History } from "../../operators/history/index.ts";
import type { Steps } from "../../problem/steps.ts";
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
  const system = backwardStep(stencil);
  const { u, increment } = system;

  u.set(inputs.initial.on(grid.points).at(time.start));
  const solution = grid.solution(u);
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    local.begin(step);
    stencil.update(step.t);
    if (step.n === 1 || !local.steady || !stencil.steady) system.setDiagonal(local.diagonal);
    system.advance(step.t, local.load(step, u, increment));
    history.record(increment);
    yield { t: step.t, solution };
  }
}
