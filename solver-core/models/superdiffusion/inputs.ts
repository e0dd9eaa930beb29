import { commonInputs } from "../../problem/common-settings.ts";
import { dispersionInputs } from "../../problem/jumps.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE_TIME, type Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "formula",
    label: "Order",
    symbol: "\\alpha",
    meaning: "Order in space: 2 is ordinary diffusion, and lower means longer jumps",
    group: "order",
    variables: SPACE_TIME,
    range: { above: 1, max: 2 },
    default: 1.8,
  },
  ...dispersionInputs,
  velocity: {
    kind: "formula",
    label: "Velocity",
    symbol: "v",
    meaning: "Speed of the flow along x",
    variables: SPACE_TIME,
    default: 0,
  },
  reaction: commonInputs.reaction,
  source: commonInputs.source,
  initial: commonInputs.initial,
} as const satisfies Settings;

export type Superdiffusion<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;
