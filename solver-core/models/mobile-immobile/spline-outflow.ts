import { LongtailError } from "../../errors.ts";
import { short } from "../../problem/words.ts";
import { hasReducedForm } from "./fast-forms.ts";
import type { MobileImmobile } from "./inputs.ts";

/** The cell Péclet numbers around 2√3 that are refused. */
const WINDOW = [3.2, 3.8];

/**
 * At the cell Péclet number 2√3, a spline that is 0 at every knot meets the equation at a Dirichlet outflow end
 * as well. The matrix is then singular, and a run close to it can explode.
 */
export function refuseSingularOutflow(problem: MobileImmobile, t: number): void {
  if (hasReducedForm(problem)) return;
  const { axes, inputs, boundary } = problem;
  const [axis] = axes;
  const h = axis.spacing;
  for (const [side, knot, normal] of [
    ["left", 0, -1],
    ["right", axis.intervals, 1],
  ] as const) {
    if (boundary[side].b !== 0) continue;
    const [d0, d1, d2] = [0, 1, 2].map((i) => inputs.diffusion.valueAt({ x: axis.at(knot - normal * i), t }));
    const outflow =
      normal * inputs.velocity.valueAt({ x: axis.at(knot), t }) - (3 * d0 - 4 * d1 + d2) / (2 * h);
    const peclet = (outflow * h) / d0;
    if (peclet > WINDOW[0] && peclet < WINDOW[1])
      throw new LongtailError(
        "grid.x",
        `the cell Péclet number at the ${side} end is ${short(peclet, 3)}, too near 3.46, where cubic-spline is singular. Use ${Math.ceil((axis.intervals * peclet) / 2)} intervals or more`,
      );
  }
}
