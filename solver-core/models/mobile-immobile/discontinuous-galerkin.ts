import { FluxMatrix } from "../../operators/discontinuous/flux-matrix.ts";
import { galerkinSystem } from "../../operators/discontinuous/galerkin-system.ts";
import { LegendreCells } from "../../operators/discontinuous/legendre-cells.ts";
import { RingWaves } from "../../operators/discontinuous/ring-waves.ts";
import { largestPeclet } from "../../operators/grid/peclet.ts";
import { grunwaldHistory } from "../../operators/history/index.ts";
import type { Steps } from "../../problem/steps.ts";
import { isUniformRing } from "./fast-forms.ts";
import { implicitSteps } from "./implicit-steps.ts";
import { memoryOn } from "./memory.ts";
import type { GalerkinProblem } from "./schemes.ts";

/** Local discontinuous Galerkin in space, backward Euler with the Grünwald sum of u − u⁰ in time (Zou and Zhang 2025). */
export function* discontinuousGalerkin(problem: GalerkinProblem): Steps {
  const { axes, inputs, options, boundary, time } = problem;
  const cells = new LegendreCells(axes[0], options.degree);
  const fluxes = new FluxMatrix(cells, { ...inputs, fluxWeight: options.fluxWeight }, boundary);
  warnOfDownwindFlux(problem, fluxes);
  const coefficients = new Float64Array(cells.size);
  cells.project(inputs.initial.on(cells.points).at(time.start), coefficients);
  yield* (isUniformRing(problem) ? stepWaves : stepValues)(problem, cells, fluxes, coefficients);
}

/** The memory is kept at the Gauss points, where the capacities multiply it. */
function stepValues(
  problem: GalerkinProblem,
  cells: LegendreCells,
  fluxes: FluxMatrix,
  coefficients: Float64Array,
): Steps {
  const { points } = cells;
  const u = new Float64Array(points.size);
  cells.atPoints(coefficients, u);
  const history = grunwaldHistory(memoryOn(problem, points, problem.options));
  const system = galerkinSystem(cells, fluxes, coefficients);
  return implicitSteps(problem, { points, history, system, u, solution: cells.solution(coefficients) });
}

/** On a uniform ring each wave keeps to itself, memory and all. */
function stepWaves(
  problem: GalerkinProblem,
  cells: LegendreCells,
  fluxes: FluxMatrix,
  coefficients: Float64Array,
): Steps {
  const { inputs, options, time, report } = problem;
  fluxes.assemble(time.start);
  const system = new RingWaves(cells, fluxes);
  const points = { size: system.size, coordinates: {} };
  const [u, sourceWaves] = [new Float64Array(system.size), new Float64Array(system.size)];
  system.fromCoefficients(coefficients, u);

  const given = inputs.source.on(cells.points);
  const projection = new Float64Array(cells.size);
  const source = {
    zero: given.zero,
    at(t: number) {
      cells.project(given.at(t), projection);
      system.fromCoefficients(projection, sourceWaves);
      return sourceWaves;
    },
  };
  const history = grunwaldHistory(memoryOn(problem, points, options));
  report.note(history.summary);
  report.note("Fourier modes of the ring");
  const solution = cells.solution(coefficients, () => system.toCoefficients(u, coefficients));
  return implicitSteps(problem, { points, history, system, u, solution, source });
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
