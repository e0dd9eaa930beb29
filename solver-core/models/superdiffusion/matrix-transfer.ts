import { Advection } from "../../operators/jumps/coefficients.ts";
import { SpectralLine } from "../../operators/jumps/spectral-line.ts";
import type { Steps } from "../../problem/steps.ts";
import type { AdaptiveProblem } from "./schemes.ts";
import { integrate } from "./integrate.ts";

/** The method of lines with a power of the three-point Laplacian in place of the Grünwald sums. */
export function* matrixTransfer(problem: AdaptiveProblem): Steps {
  const { axes, inputs, report } = problem;
  const operator = new SpectralLine(axes[0], inputs, new Advection(axes[0], { velocity: inputs.velocity }));
  report.note("spectral fractional Laplacian, not the Riesz derivative");
  report.note(operator.summary);
  yield* integrate(problem, operator, []);
}
