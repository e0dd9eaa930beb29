import { commonInputs } from "../../problem/common-settings.ts";
import type { Input } from "../../problem/input.ts";
import type { Problem } from "../../problem/problem.ts";
import { SPACE_TIME, type Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "list",
    entry: "term",
    label: "Order",
    symbol: "\\alpha",
    meaning: "Order of the derivative: up to 1 the solution relaxes, and above 1 it swings",
    group: "order",
    variables: SPACE_TIME,
    range: { min: 0, max: 2 },
    default: 0.5,
  },
  capacity: {
    kind: "list",
    entry: "term",
    length: { like: "order" },
    label: "Capacity",
    symbol: "c",
    meaning: "Weight of each derivative",
    variables: SPACE_TIME,
    default: 1,
  },
  tempering: {
    kind: "formula",
    label: "Tempering",
    symbol: "\\lambda",
    meaning: "Rate at which the distant past is forgotten; 0 keeps the whole power-law memory",
    variables: [],
    range: { min: 0 },
    default: 0,
  },
  decay: {
    kind: "formula",
    label: "Decay",
    symbol: "k",
    meaning: "How hard u is pulled back to 0",
    variables: SPACE_TIME,
    default: 0,
  },
  reaction: commonInputs.reaction,
  source: commonInputs.source,
  initial: { ...commonInputs.initial, variables: SPACE_TIME },
  initialRate: {
    ...commonInputs.initialRate,
    meaning: "How fast u changes at the first time; only an order above 1 uses it",
    variables: SPACE_TIME,
  },
} as const satisfies Settings;

export type TemperedOde<Options extends Settings = Settings> = Problem<typeof inputs, Options>;

/** The derivatives that the equation holds: one whose capacity is 0 is not there, whatever its order. */
export function termsOf({ inputs: { order, capacity } }: TemperedOde): { order: Input; capacity: Input }[] {
  return order
    .map((each, m) => ({ order: each, capacity: capacity[m] }))
    .filter((term) => !term.capacity.zero);
}
