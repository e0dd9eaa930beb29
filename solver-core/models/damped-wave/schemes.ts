import { historyOptions } from "../../problem/common-settings.ts";
import { historyCost, steppingCost, totalCost } from "../../problem/cost.ts";
import { defineScheme, type SchemeDescription } from "../../problem/description.ts";
import type { Settings } from "../../problem/setting.ts";
import type { DampedWave } from "./inputs.ts";

const options = {
  ...historyOptions,
  errorNorm: {
    kind: "choice",
    label: "Error norm",
    meaning: "What the l2 error measures: the values, or their slopes as in the paper",
    choices: { l2: "L2: values", h1: "H1: slopes" },
    default: "l2",
  },
} as const satisfies Settings;

export type WaveProblem = DampedWave<typeof options>;

/** The four schemes share their steps in time, and differ in these two choices. */
export interface Variant {
  /** Fourth order in space, by the weights 1, 10, 1 over 12. */
  readonly compact: boolean;
  /** The implicit operator is a product, with one factor an axis. */
  readonly split: boolean;
}

function scheme(id: string, name: string, summary: string, variant: Variant): SchemeDescription {
  return defineScheme<WaveProblem>({
    id,
    name,
    summary,
    citation: "Du, Sun and Wang (2022)",
    dimensions: [1, 2, 3],
    options,
    rates: () => ({ space: variant.compact ? 4 : 2, time: 2 }),
    cost(problem) {
      const dimension = problem.axes.length;
      const eachAxis = variant.split || dimension === 1 ? 12 : 35;
      const stepping = steppingCost(problem, { doubles: 24, nanoseconds: 15 + eachAxis * dimension });
      return problem.inputs.damping.zero ? stepping : totalCost(stepping, historyCost(problem));
    },
    async load() {
      const { l2Sigma } = await import("./l2-sigma.ts");
      return (problem) => l2Sigma(problem, variant);
    },
  });
}

export const schemes = [
  scheme("compact-adi", "Compact ADI", "Fourth order in space, second in time; solves one axis at a time", {
    compact: true,
    split: true,
  }),
  scheme("compact", "Compact", "Fourth order in space, with no error from splitting the axes", {
    compact: true,
    split: false,
  }),
  scheme("adi", "ADI", "Second order in space and time; solves one axis at a time", {
    compact: false,
    split: true,
  }),
  scheme("central", "Central differences", "The plain second-order scheme, with no splitting", {
    compact: false,
    split: false,
  }),
];
