import { commonInputs } from "../../problem/common-settings.ts";
import type { expansionOptions } from "../../problem/order-expansion.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE, type Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "formula",
    label: "Order",
    symbol: "\\alpha",
    meaning: "Order in space: at 2 all waves share one speed; short ones lag below 2 and lead above it",
    group: "order",
    variables: SPACE,
    range: { above: 0, max: 4 },
    default: 2,
  },
  speed: {
    kind: "formula",
    label: "Speed",
    symbol: "c",
    meaning: "Speed of the crests of a wave with wavenumber 1",
    variables: SPACE,
    range: { above: 0 },
    default: 1,
  },
  reaction: { ...commonInputs.reaction, meaning: "A force that depends on u itself, such as −sin(u)" },
  source: { ...commonInputs.source, meaning: "A force from outside" },
  initial: commonInputs.initial,
  initialRate: commonInputs.initialRate,
} as const satisfies Settings;

export type FractionalWave = Evolution<typeof inputs, typeof expansionOptions>;
