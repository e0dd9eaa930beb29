import { FluxStencil } from "../../operators/grid/flux-stencil.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import { stencilSystem } from "../../operators/grid/point-system.ts";
import { grunwaldHistory } from "../../operators/history/index.ts";
import type { Steps } from "../../problem/steps.ts";
import { implicitSteps } from "./implicit-steps.ts";
import { memoryOn } from "./memory.ts";
import type { EqualStepProblem } from "./schemes.ts";

/** Backward Euler with the Grünwald sum of u − u⁰, and central differences in space (Zou and Zhang 2025). */
export function* grunwaldCentral(problem: EqualStepProblem): Steps {
  const { inputs, options, time, report } = problem;
  const grid = new NodeGrid(problem);
  const stencil = new FluxStencil(grid, { diffusion: [inputs.diffusion], velocity: inputs.velocity }, report);
  const points = stencil.dirichlet.equationPoints();
  const history = grunwaldHistory(memoryOn(problem, points, options));
  const u = inputs.initial.on(grid.points).at(time.start).slice();
  yield* implicitSteps(problem, {
    points,
    history,
    system: stencilSystem(stencil),
    u,
    solution: grid.solution(u),
  });
}
