import { TwoZoneKernel, type TwoZoneArrays } from "../../kernels/two-zone.ts";
import { Tridiagonal } from "../../numerics/linear/tridiagonal.ts";
import { FluxStencil } from "../../operators/grid/flux-stencil.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import type { Steps } from "../../problem/steps.ts";
import type { DeadZone } from "./inputs.ts";
import { SPARE_ARRAYS } from "./mass-balance.ts";
import { River } from "./river.ts";
import type { WeightedProblem } from "./schemes.ts";
import { warnOfWeightedStep } from "./stability.ts";
import { StorageStep } from "./storage-step.ts";

export const crankNicolson = (problem: DeadZone): Steps => march(problem, 0.5, false);
export const weighted = (problem: WeightedProblem): Steps => march(problem, problem.options.weight, false);
export const upwind = (problem: WeightedProblem): Steps => march(problem, problem.options.weight, true);

/** U − u = τ·[w·L(U, S) + (1 − w)·L(u, s)], with S eliminated: one tridiagonal solve a step. */
function* march(problem: DeadZone, weight: number, fromUpstream: boolean): Steps {
  const { inputs, time, report } = problem;
  const grid = new NodeGrid(problem);
  const { velocity, diffusion, area } = inputs;
  const stencil = new FluxStencil(
    grid,
    { diffusion: [diffusion], velocity, area, upwind: fromUpstream },
    report,
  );
  const kernel = new TwoZoneKernel(grid.size, SPARE_ARRAYS);
  const rows = kernel.arrays;
  const river = new River(problem, { workspace: kernel });
  const storage = new StorageStep(river.samples, time, weight, rows);
  const matrix = new Tridiagonal(grid.size);
  const [early, late] = [(1 - weight) * time.tau(1), weight * time.tau(1)];
  const steadyMatrix = stencil.steady && storage.after.steadyRates;

  /** What the datum of a Neumann or Robin end adds to L. */
  const fluxEnds = stencil.walls.map(({ normal, gain }) => {
    const end = river.ends[normal < 0 ? 0 : 1];
    return { node: end.node, last: 0, at: (t: number) => gain[0] * end.value(t) };
  });
  stencil.update(time.start);
  for (const end of fluxEnds) end.last = end.at(time.start);
  river.impose(time.start, river.u);
  yield river.level(time.start);

  let pivoting = false;
  for (const { n, t } of time.steps()) {
    storage.begin(t);
    if (n === 1 || !steadyMatrix) {
      fillOldLevel(rows, stencil, storage, early, late);
      stencil.update(t);
      fillNewLevel(matrix, stencil, storage, late);
      pivoting = !kernel.factor(matrix.lower, matrix.diagonal, matrix.upper);
      if (pivoting) matrix.factor();
      warnOfWeightedStep(problem, stencil, storage.after, weight);
    }
    if (n === 1 || !storage.after.steady) fillForcing(rows, storage, early, late);
    if (n === 1 && stencil.steady && storage.after.steady) kernel.freeze();

    kernel.begin();
    for (const end of fluxEnds) {
      const next = end.at(t);
      rows.x[end.node] += early * end.last + late * next;
      end.last = next;
    }
    river.impose(t, rows.x);
    if (pivoting) matrix.solve(rows.x);
    else kernel.solve();
    kernel.finish();
    yield river.level(t);
  }
}

function fillOldLevel(
  rows: TwoZoneArrays,
  { links: [{ lower, upper }], own }: FluxStencil,
  { before, after }: StorageStep,
  early: number,
  late: number,
): void {
  for (let i = 0; i < own.length; i++) {
    const fromStorage = late * after.exchange[i];
    rows.lower[i] = early * lower[i];
    rows.upper[i] = early * upper[i];
    rows.centre[i] = 1 + early * (own[i] - lower[i] - upper[i] - before.loss[i]) + fromStorage * rows.take[i];
    rows.release[i] = early * before.exchange[i] + fromStorage * rows.keep[i];
  }
}

function fillNewLevel(
  matrix: Tridiagonal,
  { links: [{ lower, upper }], own, dirichlet: { fixed } }: FluxStencil,
  { after, factors: { gain } }: StorageStep,
  late: number,
): void {
  for (let i = 0; i < own.length; i++) {
    const netLoss = after.loss[i] - after.exchange[i] * gain[i];
    matrix.lower[i] = -late * lower[i];
    matrix.upper[i] = -late * upper[i];
    matrix.diagonal[i] = fixed[i] ? 1 : 1 + late * (lower[i] + upper[i] - own[i] + netLoss);
  }
}

function fillForcing(
  { forcing, supply }: TwoZoneArrays,
  { before, after }: StorageStep,
  early: number,
  late: number,
): void {
  for (let i = 0; i < forcing.length; i++)
    forcing[i] = early * before.source[i] + late * (after.source[i] + after.exchange[i] * supply[i]);
}
