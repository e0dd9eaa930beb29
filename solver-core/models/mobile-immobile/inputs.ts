import { commonInputs } from "../../problem/common-settings.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE_TIME, type Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "list",
    entry: "term",
    label: "Order",
    symbol: "\\alpha",
    meaning: "Order in time: the lower it is, the longer solute stays trapped",
    group: "order",
    variables: SPACE_TIME,
    range: { min: 0, max: 1 },
  },
  capacity: {
    kind: "list",
    entry: "term",
    length: { like: "order" },
    label: "Capacity",
    symbol: "\\beta",
    meaning: "Weight of each memory term: how much the stagnant pores can hold",
    variables: SPACE_TIME,
    range: { min: 0 },
    default: 1,
  },
  memory: {
    kind: "choice",
    label: "Memory",
    meaning: "Which order weighs a past change: today's, or that of its own time",
    choices: { current: "Current: the order now", hidden: "Hidden: the order back then" },
    default: "current",
  },
  diffusion: {
    kind: "formula",
    label: "Diffusion",
    symbol: "D",
    meaning: "How fast the solute spreads",
    variables: SPACE_TIME,
    range: { min: 0 },
    default: 1,
  },
  velocity: {
    kind: "formula",
    label: "Velocity",
    symbol: "v",
    meaning: "Speed of the flow along x",
    variables: SPACE_TIME,
    default: 0,
  },
  storage: {
    kind: "formula",
    label: "Storage",
    symbol: "S",
    meaning: "Weight of the ordinary time derivative; 0 leaves pure subdiffusion",
    variables: SPACE_TIME,
    range: { min: 0 },
    default: 1,
  },
  decay: {
    kind: "formula",
    label: "Decay",
    symbol: "k",
    meaning: "Rate of loss in proportion to u",
    variables: SPACE_TIME,
    default: 0,
  },
  reaction: commonInputs.reaction,
  source: commonInputs.source,
  initial: commonInputs.initial,
} as const satisfies Settings;

export type MobileImmobile<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;
