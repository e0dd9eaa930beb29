import { commonInputs } from "../../problem/common-settings.ts";
import type { Evolution } from "../../problem/problem.ts";
import type { Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "formula",
    label: "Order",
    symbol: "\\beta",
    meaning: "Order in time of the damping: 1 is friction, and 2 only adds mass",
    group: "order",
    variables: ["t"],
    range: { min: 1, max: 2 },
    default: 1.5,
  },
  damping: {
    kind: "formula",
    label: "Damping",
    symbol: "\\kappa",
    meaning: "Weight of the fractional term; 0 leaves the plain wave equation",
    variables: ["t"],
    range: { min: 0 },
    default: 1,
  },
  speed: {
    kind: "formula",
    label: "Speed",
    symbol: "c",
    meaning: "How fast an undamped wave travels",
    variables: [],
    range: { above: 0 },
    default: 1,
  },
  source: { ...commonInputs.source, meaning: "The load: a force from outside, per unit mass" },
  initial: commonInputs.initial,
  initialRate: commonInputs.initialRate,
} as const satisfies Settings;

export type DampedWave<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;
