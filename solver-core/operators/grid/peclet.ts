import type { Axis } from "../../problem/axis.ts";
import type { Report } from "../../problem/report.ts";
import { intervalsRemedy } from "../../problem/stability.ts";
import { short } from "../../problem/words.ts";

/** Central differences wiggle where the cell Péclet number |velocity|·h/diffusion passes 2. */
export function warnOfWiggles(report: Report, axis: Axis, peclet: number): void {
  if (!(peclet > 2 * (1 + 1e-12))) return;
  const key = `grid.${axis.name}`;
  if (peclet === Infinity) {
    report.warn("wiggles", {
      key,
      reason: "there is drift without diffusion, so the solution may wiggle. Add some diffusion",
    });
    return;
  }
  const intervals = Math.ceil((axis.intervals * peclet) / 2 - 1e-9);
  report.warn("wiggles", {
    key,
    reason: `the cell Péclet number |velocity|·h/diffusion reaches ${short(peclet, 3)}; above 2 the solution may wiggle. Use ${intervals} intervals, or more diffusion`,
    remedy: intervalsRemedy(key, intervals),
  });
}

/** The largest |velocity|·h/diffusion over some points. */
export function largestPeclet(axis: Axis, velocity: Float64Array, diffusion: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < velocity.length; i++)
    if (velocity[i] !== 0) largest = Math.max(largest, Math.abs(velocity[i] / diffusion[i]));
  return largest * axis.spacing;
}
