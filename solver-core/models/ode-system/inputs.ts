import type { Evolution } from "../../problem/problem.ts";
import type { Settings } from "../../problem/setting.ts";

const forEachUnknown = { kind: "list", entry: "unknown", length: { like: "unknowns" } } as const;

export const inputs = {
  unknowns: {
    kind: "names",
    most: 12,
    label: "Unknowns",
    meaning: "The names of the quantities that change, for use in the rates",
  },
  order: {
    ...forEachUnknown,
    label: "Order",
    symbol: "\\alpha",
    meaning: "Order in time: 1 has no memory, and the lower it is, the more the past holds on",
    group: "order",
    variables: ["t"],
    range: { above: 0, max: 1 },
  },
  rate: {
    ...forEachUnknown,
    label: "Rate",
    symbol: "f",
    meaning: "The right side of each equation, in terms of t and the unknowns",
    variables: ["t", "unknowns"],
  },
  initial: {
    ...forEachUnknown,
    label: "Initial value",
    meaning: "Each unknown at the first time",
    group: "initial",
    variables: ["t"],
    default: 0,
  },
  memory: {
    kind: "choice",
    label: "Memory",
    meaning: "Which order weighs a past change: today's, that of its own time, or that of its age",
    choices: {
      current: "Current: the order now",
      hidden: "Hidden: the order back then",
      lag: "Lag: the order at its age",
    },
    default: "current",
  },
} as const satisfies Settings;

export type OdeSystem<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;
