import { ChebyshevStep } from "../../operators/grid/chebyshev-step.ts";
import { FluxStencil } from "../../operators/grid/flux-stencil.ts";
import { implicitStep } from "../../operators/grid/implicit-step.ts";
import { NodeGrid } from "../../operators/grid/node-grid.ts";
import type { Steps } from "../../problem/steps.ts";
import { halfSteps, type Spread } from "./half-steps.ts";
import { couplings, mostRadius } from "./inputs.ts";
import type { CableProblem } from "./schemes.ts";
import { sweepToTolerance } from "./sweeps.ts";

type Solver = Pick<Spread, "setDiagonal" | "solving">;

/** L is the three- or five-point difference, mirrored at a Neumann wall. */
export function* crankNicolson(problem: CableProblem): Steps {
  const { inputs, options, time, report } = problem;
  const grid = new NodeGrid(problem);
  const stencil = new FluxStencil(grid, { diffusion: inputs.diffusion }, report);
  stencil.update(time.start);
  if (options.tolerance > 0) report.note("Gauss–Seidel sweeps");
  yield* halfSteps(problem, {
    grid,
    dirichlet: stencil.dirichlet,
    addFlux(step, rhs) {
      stencil.addWallData(1 / 2, time.at(step.n - 1), rhs);
      stencil.addWallData(1 / 2, step.t, rhs);
    },
    ...(options.tolerance > 0 ? gaussSeidel(problem, stencil) : fullSolver(problem, stencil)),
  });
}

function fullSolver(problem: CableProblem, stencil: FluxStencil): Solver {
  const { axes, report } = problem;
  const factored = direct(stencil);
  if (axes.length === 1) return factored;
  const links = couplings(problem).map((r) => r / 2);
  const chebyshev = new ChebyshevStep(stencil.grid, stencil.dirichlet.fixed, links);
  const most = mostRadius(problem);
  return {
    setDiagonal(d) {
      chebyshev.setDiagonal(d);
      if (chebyshev.radius > most) factored.setDiagonal(d);
      report.note(chebyshev.radius > most ? "sparse factors" : "Chebyshev sweeps");
    },
    *solving(rhs, x, step) {
      if (chebyshev.radius > most) yield* factored.solving(rhs, x, step);
      else report.iterations += yield* chebyshev.solving(rhs, x);
    },
  };
}

function direct(stencil: FluxStencil): Solver {
  const system = implicitStep(stencil, 1 / 2);
  return {
    setDiagonal: (d) => system.setDiagonal(d),
    *solving(rhs, x) {
      if (system.solving) yield* system.solving(rhs, x);
      else system.solve(rhs, x);
    },
  };
}

function gaussSeidel(problem: CableProblem, { grid, links, dirichlet }: FluxStencil): Solver {
  const inverses = new Float64Array(grid.size);

  // A node sees new values below it on both axes and old ones above, whichever axis runs faster.
  function sweep(rhs: Float64Array, x: Float64Array): number {
    let largest = 0;
    for (let i = 0; i < x.length; i++) {
      if (dirichlet.fixed[i]) continue;
      let around = 0;
      for (let k = 0; k < links.length; k++) {
        const { before, after, lower, upper } = links[k];
        around += lower[i] * x[before[i]] + upper[i] * x[after[i]];
      }
      const value = (rhs[i] + around / 2) * inverses[i];
      largest = Math.max(largest, Math.abs(value - x[i]));
      x[i] = value;
    }
    return largest;
  }

  return {
    setDiagonal(d) {
      inverses.set(d);
      for (const { lower, upper } of links)
        for (let i = 0; i < d.length; i++) inverses[i] += (lower[i] + upper[i]) / 2;
      for (let i = 0; i < d.length; i++) inverses[i] = 1 / inverses[i];
    },
    solving: (rhs, x, step) => sweepToTolerance(problem, sweep, rhs, x, step),
  };
}
