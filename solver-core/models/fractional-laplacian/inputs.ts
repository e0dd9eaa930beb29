import { commonInputs } from "../../problem/common-settings.ts";
import type { Problem } from "../../problem/problem.ts";
import { SPACE, type Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "formula",
    label: "Order",
    symbol: "\\alpha",
    meaning: "Order in space: 2 is ordinary diffusion, and the lower it is, the longer the jumps",
    group: "order",
    variables: SPACE,
    range: { above: 0, max: 2 },
    default: 1,
  },
  diffusion: {
    kind: "formula",
    label: "Diffusion",
    symbol: "\\kappa",
    meaning: "How often particles jump",
    variables: SPACE,
    range: { above: 0 },
    default: 1,
  },
  decay: {
    kind: "formula",
    label: "Decay",
    symbol: "b",
    meaning: "Rate of loss in proportion to u",
    variables: SPACE,
    range: { min: 0 },
    default: 0,
  },
  reaction: commonInputs.reaction,
  source: commonInputs.source,
  initial: {
    ...commonInputs.initial,
    meaning: "The state at the first time; with the option apply, the function to operate on",
  },
  inside: {
    kind: "formula",
    label: "Region",
    symbol: "\\Omega",
    meaning: "The region is the part of the box where this is not 0, such as x^2 + y^2 < 1",
    variables: SPACE,
    default: 1,
  },
} as const satisfies Settings;

export type FractionalLaplacian<Options extends Settings = Settings> = Problem<typeof inputs, Options>;
