import { commonInputs } from "../../problem/common-settings.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE_TIME, type Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "formula",
    label: "Order",
    symbol: "\\alpha",
    meaning: "Order in time: the lower it is, the more u clings to its first shape",
    group: "order",
    variables: SPACE_TIME,
    range: { min: 0, max: 1 },
  },
  convection: {
    kind: "formula",
    label: "Convection",
    symbol: "c",
    meaning: "How strongly u carries itself along, which steepens a wave into a shock",
    variables: ["t"],
    default: 1,
  },
  diffusion: {
    kind: "formula",
    label: "Viscosity",
    symbol: "\\nu",
    meaning: "How fast steep slopes are smoothed",
    variables: ["t"],
    range: { above: 0 },
    default: 1,
  },
  reaction: {
    ...commonInputs.reaction,
    meaning: "A gain such as Huxley's u(1 − u)(u − threshold); 0 leaves Burgers' equation",
  },
  source: commonInputs.source,
  initial: commonInputs.initial,
} as const satisfies Settings;

export type BurgersHuxley<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;
