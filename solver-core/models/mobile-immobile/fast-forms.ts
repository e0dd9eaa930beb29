// Which problems have a quicker form. Both the schemes and their cost estimates ask.
import type { MobileImmobile } from "./inputs.ts";

/** The terms without space derivatives have the same coefficients at every point. */
export function hasUniformDiagonal({ inputs: { storage, decay, order, capacity } }: MobileImmobile): boolean {
  return ![storage, decay, ...order, ...capacity].some((input) => input.variesInSpace);
}

function hasUniformTransport({ inputs }: MobileImmobile): boolean {
  return !inputs.diffusion.variesInSpace && !inputs.velocity.variesInSpace;
}

/** A box can be solved axis by axis. */
export function isSeparable(problem: MobileImmobile): boolean {
  return hasUniformDiagonal(problem) && hasUniformTransport(problem);
}

/** On a plane or in space, nothing couples the modes of the Laplacian. */
export function hasFreeModes(problem: MobileImmobile): boolean {
  const { axes, inputs } = problem;
  return axes.length > 1 && isSeparable(problem) && inputs.velocity.zero && inputs.reaction.zero;
}

/** Nothing couples the waves on a ring, and none of them gains energy. */
export function isUniformRing(problem: MobileImmobile & { options: { fluxWeight: number } }): boolean {
  const { inputs, boundary, options } = problem;
  const steady = !inputs.diffusion.dependsOn("t") && !inputs.velocity.dependsOn("t");
  const damped = (inputs.decay.constant ?? -1) >= 0 && (options.fluxWeight >= 0.5 || inputs.velocity.zero);
  return (
    boundary.left.type === "periodic" && isSeparable(problem) && steady && damped && inputs.reaction.zero
  );
}

/** With uniform transport between Dirichlet ends, the cubic spline's coefficients drop out of the equations. */
export function hasReducedForm(problem: MobileImmobile): boolean {
  return hasUniformTransport(problem) && problem.boundary.left.b === 0 && problem.boundary.right.b === 0;
}
