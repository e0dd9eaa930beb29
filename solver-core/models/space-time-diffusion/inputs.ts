import { commonInputs } from "../../problem/common-settings.ts";
import { dispersionInputs } from "../../problem/jumps.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE_TIME, type Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "list",
    entry: "term",
    label: "Order in time",
    symbol: "\\alpha",
    meaning: "Order of the memory: the lower it is, the longer particles wait between jumps",
    group: "order",
    variables: SPACE_TIME,
    range: { above: 0, max: 1 },
    default: 0.8,
  },
  capacity: {
    kind: "list",
    entry: "term",
    length: { like: "order" },
    label: "Capacity",
    symbol: "a",
    meaning: "Weight of each time derivative",
    variables: SPACE_TIME,
    range: { min: 0 },
    default: 1,
  },
  spaceOrder: {
    kind: "formula",
    label: "Order in space",
    symbol: "\\beta",
    meaning: "2 is ordinary diffusion, and lower means longer jumps",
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
    meaning: "Factor of the advection term; at advection order 1, the speed of the flow",
    variables: SPACE_TIME,
    default: 0,
  },
  advectionOrder: {
    kind: "formula",
    label: "Advection order",
    symbol: "\\gamma",
    meaning: "At 1 the flow carries u along; toward 0 it only takes u away",
    group: "order",
    variables: SPACE_TIME,
    range: { above: 0, max: 1 },
    default: 1,
  },
  advectionShare: {
    kind: "formula",
    label: "Downstream share",
    symbol: "\\rho",
    meaning: "The part of the advection that goes with the flow; at ½ it only spreads",
    variables: SPACE_TIME,
    range: { min: 0, max: 1 },
    default: 1,
  },
  decay: {
    kind: "formula",
    label: "Decay",
    symbol: "k",
    meaning: "Rate of loss in proportion to u",
    variables: SPACE_TIME,
    range: { min: 0 },
    default: 0,
  },
  source: commonInputs.source,
  initial: commonInputs.initial,
} as const satisfies Settings;

export type SpaceTimeDiffusion<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;
