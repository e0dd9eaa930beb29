import { commonInputs } from "../../problem/common-settings.ts";
import type { expansionOptions } from "../../problem/order-expansion.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE, type Settings } from "../../problem/setting.ts";

export const inputs = {
  quality: {
    kind: "formula",
    label: "Quality",
    symbol: "Q",
    meaning: "A wave keeps about exp(−π/Q) of its height each cycle. Q sets the order: γ = atan(1/Q)/π",
    group: "order",
    orderScale: {
      toOrder: (quality: number) => Math.atan(1 / quality) / Math.PI,
      fromOrder: (order: number) => 1 / Math.tan(Math.PI * order),
    },
    variables: SPACE,
    range: { above: 0 },
    default: 100,
  },
  speed: {
    kind: "formula",
    label: "Speed",
    symbol: "c",
    meaning: "Speed of the crests at the reference frequency",
    variables: SPACE,
    range: { above: 0 },
    default: 1,
  },
  frequency: {
    kind: "formula",
    label: "Reference frequency",
    symbol: "f_0",
    meaning: "The frequency, in cycles per unit time, at which the speed is given",
    variables: [],
    range: { above: 0 },
    default: 1,
  },
  source: { ...commonInputs.source, meaning: "A force from outside" },
  initial: commonInputs.initial,
  initialRate: commonInputs.initialRate,
} as const satisfies Settings;

export type SeismicWave = Evolution<typeof inputs, typeof expansionOptions>;
