import { commonInputs } from "../../problem/common-settings.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE_TIME, type Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "formula",
    label: "Order",
    symbol: "\\gamma",
    meaning: "Order in time: the lower it is, the sooner the voltage moves and the longer it lingers",
    group: "order",
    variables: SPACE_TIME,
    range: { min: 0, max: 1 },
    default: 0.8,
  },
  diffusion: {
    kind: "list",
    entry: "axis",
    length: "axes",
    label: "Diffusion",
    symbol: "A",
    meaning: "How fast the voltage spreads: one value, or one for each axis",
    variables: [],
    range: { above: 0 },
    default: 1,
  },
  decay: {
    kind: "formula",
    label: "Leak",
    symbol: "\\mu",
    meaning: "How fast charge is lost through the membrane",
    variables: SPACE_TIME,
    range: { min: 0 },
    default: 1,
  },
  source: { ...commonInputs.source, meaning: "The current that is injected" },
  initial: commonInputs.initial,
} as const satisfies Settings;

export type Cable<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;

/** r = diffusion/h² along each axis. */
export function couplings({ axes, inputs: { diffusion } }: Cable): number[] {
  return axes.map((axis, k) => diffusion[k].valueAt({}) / axis.spacing ** 2);
}

/** Σ diffusion·π²/length²: the rate at which diffusion flattens half a wave along each axis. */
export function slowestRate({ axes, inputs: { diffusion } }: Cable): number {
  return axes.reduce((sum, axis, k) => sum + diffusion[k].valueAt({}) * (Math.PI / axis.length) ** 2, 0);
}

export function matrixMoves({ inputs: { order, decay } }: Cable): boolean {
  return order.dependsOn("t") || decay.dependsOn("t");
}

/** Up to this Jacobi radius, Chebyshev sweeps beat sparse factors: far longer if those have to be renewed. */
export function mostRadius(problem: Cable): number {
  return matrixMoves(problem) ? 0.97 : 0.6;
}
