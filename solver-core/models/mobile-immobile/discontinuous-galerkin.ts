import { FluxMatrix } from "../../operators/discontinuous/flux-matrix.ts";
import { galerkinSystem } from "../../operators/discontinuous/galerkin-system.ts";
import { LegendreCells } from "../../operators/discontinuous/legendre-cells.ts";
import { largestPeclet } from "../../operators/grid/peclet.ts";
import { grunwaldHistory } from "../../operators/history/index.ts";
import type { Solution, Steps } from "../../problem/steps.ts";
import { implicitSteps } from "./implicit-steps.ts";
import { memoryOn } from "./memory.ts";
import type { GalerkinProblem } from "./schemes.ts";

/**
 * Local discontinuous Galerkin in space, backward Euler with the Grünwald sum of u − u⁰ in time (Zou and Zhang
 * 2025). The memory is kept at the Gauss points, where the capacities multiply it.
 */
export function* discontinuousGalerkin(problem: GalerkinProblem): Steps {
  const { axes, inputs, options, boundary, time } = problem;
  const cells = new LegendreCells(axes[0], options.degree);
  const { points, mesh } = cells;
  const fluxes = new FluxMatrix(cells, { ...inputs, fluxWeight: options.fluxWeight }, boundary);
  warnOfDownwindFlux(problem, fluxes);

  const coefficients = new Float64Array(cells.size);
  const u = new Float64Array(points.size);
  cells.project(inputs.initial.on(points).at(time.start), coefficients);
  cells.atPoints(coefficients, u);
  const shown = new Float64Array(mesh.axes[0].coordinates.length);
  const solution: Solution = {
    mesh,
    fields: { u: shown },
    refresh: () => cells.onMesh(coefficients, shown),
    squaredError(_field, exact) {
      const wanted = exact.on(points);
      return (t) => cells.squaredDistance(u, wanted.at(t));
    },
  };
  const history = grunwaldHistory(memoryOn(problem, points, options));
  yield* implicitSteps(problem, {
    points,
    history,
    system: galerkinSystem(cells, fluxes, coefficients),
    u,
    solution,
  });
}

/** A jump gains energy at the rate |v|·(1/2 − δ), and diffusion takes it away at about (k+1)²·d/(2h). */
function warnOfDownwindFlux({ axes, options, time, report }: GalerkinProblem, fluxes: FluxMatrix): void {
  const { fluxWeight, degree } = options;
  if (fluxWeight >= 0.5 || fluxes.velocity.zero) return;
  const peclet = largestPeclet(axes[0], fluxes.velocity.at(time.end), fluxes.diffusion.at(time.end));
  report.warn("downwind", {
    key: "options.fluxWeight",
    reason:
      "below 0.5 the flux leans downstream, and only diffusion keeps the run from blowing up. Use 0.5 or more",
    remedy: { label: "Use the upwind flux", set: { "options.fluxWeight": 1 } },
    unstable: (1 - 2 * fluxWeight) * peclet > (degree + 1) ** 2,
  });
}
