import type { GrunwaldTerm, Origin } from "../../kernels/grunwald-term.ts";
import type { Boundary } from "../../problem/problem.ts";
import type { Report } from "../../problem/report.ts";

/** A share of the solution's size that counts as rounding, as sin(π) does. */
const NEGLIGIBLE = 1e-9;
/** An order this close to a whole one leaves no visible singularity. */
const NEARLY_WHOLE = 1e-6;

/** Whether the highest derivative at a node beside a wall is a fractional one taken from that wall. */
export function isSingularAt(terms: readonly GrunwaldTerm[], origin: Origin, node: number): boolean {
  let dispersed = false;
  for (const { ahead } of terms) dispersed ||= ahead[node] !== 0;
  for (const term of terms) {
    const order = term.order[node];
    const factor = dispersed ? term.ahead[node] : term.here[node];
    if (term.origin === origin && factor !== 0 && order < 1 - NEARLY_WHOLE) return true;
  }
  return false;
}

/** Warns of a value on such a wall, unless it is nothing beside `size`, that of the solution. */
export function singularWall(
  report: Report,
  side: Origin,
  { key }: Boundary,
  value: number,
  size: number,
): void {
  if (Math.abs(value) <= NEGLIGIBLE * size) return;
  report.warn(`singular ${side}`, {
    key,
    reason: `the value on the ${side} is not 0, but the fractional derivative taken from there is singular unless it is. The result changes with the grid and does not settle`,
  });
}
