import { maxNorm } from "../../numerics/vector.ts";
import type { Field } from "../../problem/field.ts";
import type { Report } from "../../problem/report.ts";
import { intervalsRemedy } from "../../problem/stability.ts";
import type { Step } from "../../problem/time.ts";
import { short } from "../../problem/words.ts";
import type { CompactEquations } from "./compact-equations.ts";
import type { BurgersHuxley } from "./inputs.ts";

const MOST_PECLET = 4;
/** Up to this order the shifted Grünwald formula is A-stable. */
const STABLE_ORDER = 0.957;
/** At order 1 it is BDF3, under which some wave grows once speed²·τ/diffusion is a little above this. */
const LONGEST_STEP = 12;

/** Looks at a step that is about to be solved. */
export type Watch = (report: Report, equations: CompactEquations, order: Field, step: Step) => void;

/** The formula in space is not conservative, so a front that it cannot resolve moves too slowly. */
export function warnOfLaggingFronts(
  { axes: [axis], report }: BurgersHuxley,
  { convection, diffusion }: CompactEquations,
  u: Float64Array,
): void {
  const peclet = (Math.abs(convection) * maxNorm(u) * axis.spacing) / diffusion;
  if (peclet <= MOST_PECLET * (1 + 1e-9)) return;
  const intervals = Math.ceil((axis.intervals * peclet) / MOST_PECLET);
  report.warn("lagging fronts", {
    key: "grid.x",
    reason: `the cell Péclet number |convection·u|·h/diffusion reaches ${short(peclet, 3)}; above ${MOST_PECLET} a front lags behind its true place. Use at least ${intervals} intervals, or more diffusion`,
    remedy: intervalsRemedy("grid.x", intervals),
  });
}

export const warnOfGrowingWaves: Watch = (report, equations, order, step) => {
  const speed = equations.convection * maxNorm(equations.previous);
  if ((speed * speed * step.tau) / equations.diffusion <= LONGEST_STEP) return;
  if (maxNorm(order.at(step.t)) <= STABLE_ORDER) return;
  report.warn("growing waves", {
    key: "grid.t",
    reason: `above order ${STABLE_ORDER}, wsgl-compact can amplify weakly damped waves at steps this long. Take more steps, or use l1-compact`,
    remedy: { label: "Use l1-compact", set: { scheme: "l1-compact" } },
  });
};
