import { commonInputs } from "../../problem/common-settings.ts";
import type { Input } from "../../problem/input.ts";
import type { Evolution } from "../../problem/problem.ts";
import type { Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "formula",
    label: "Order along x",
    symbol: "\\alpha",
    meaning: "Order in space: 2 is ordinary diffusion, and the lower it is, the longer the jumps",
    group: "order",
    variables: ["x", "t"],
    range: { min: 1, max: 2 },
    default: 1.8,
  },
  orderY: {
    kind: "formula",
    label: "Order along y",
    symbol: "\\beta",
    meaning: "Order in space of the jumps along y",
    group: "order",
    variables: ["y", "t"],
    range: { min: 1, max: 2 },
    optional: "the order along x, with y in the place of x",
  },
  diffusion: {
    kind: "formula",
    label: "Diffusion along x",
    symbol: "D",
    meaning: "How fast u spreads along x",
    variables: ["x", "t"],
    range: { min: 0 },
    default: 1,
  },
  diffusionY: {
    kind: "formula",
    label: "Diffusion along y",
    symbol: "D_y",
    meaning: "How fast u spreads along y",
    variables: ["y", "t"],
    range: { min: 0 },
    optional: "the diffusion along x, with y in the place of x",
  },
  reaction: commonInputs.reaction,
  source: commonInputs.source,
  initial: commonInputs.initial,
} as const satisfies Settings;

export type ReactionDiffusion<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;

/** The order and the diffusion of each axis. */
export function coefficients({
  axes,
  inputs: given,
}: ReactionDiffusion): { order: Input; diffusion: Input }[] {
  const { order, diffusion, orderY, diffusionY } = given;
  if (axes.length === 1) return [{ order, diffusion }];
  return [
    { order, diffusion },
    { order: orderY ?? order.rename({ x: "y" }), diffusion: diffusionY ?? diffusion.rename({ x: "y" }) },
  ];
}

/** Whether the diffusion operator changes in time. */
export function isMoving(problem: ReactionDiffusion): boolean {
  return coefficients(problem).some(
    ({ order, diffusion }) => order.dependsOn("t") || diffusion.dependsOn("t"),
  );
}
