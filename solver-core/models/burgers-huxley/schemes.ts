import { gradingOption, historyOptions } from "../../problem/common-settings.ts";
import { historyCost, nodeCount, steppingCost, totalCost } from "../../problem/cost.ts";
import { defineScheme, type Cost } from "../../problem/description.ts";
import { largestOver } from "../../problem/extremes.ts";
import type { BurgersHuxley } from "./inputs.ts";

export type CompactProblem = BurgersHuxley<typeof historyOptions>;

/** `weightNanoseconds` is the price of one weight of the direct sum, where no table can hold them. */
function cost(problem: CompactProblem, weightNanoseconds: number): Cost {
  const { inputs, options, time } = problem;
  const fresh = options.history === "direct" && (inputs.order.dependsOn("t") || !time.uniform);
  const weights = fresh ? ((inputs.order.variesInSpace ? nodeCount(problem) : 1) * time.count ** 2) / 2 : 0;
  return totalCost(steppingCost(problem, { doubles: 25, nanoseconds: 180 }), historyCost(problem), {
    bytes: 0,
    seconds: 1e-9 * weightNanoseconds * weights,
  });
}

const l1Compact = defineScheme<CompactProblem>({
  id: "l1-compact",
  name: "L1, compact differences",
  summary: "Fourth order in space; graded steps follow a sudden start",
  dimensions: [1],
  options: { ...gradingOption, ...historyOptions },
  rates: (problem) => ({ space: 4, time: 2 - largestOver(problem, [problem.inputs.order]) }),
  cost: (problem) => cost(problem, 40),
  load: async () => (await import("./l1-compact.ts")).l1Compact,
});

const wsglCompact = defineScheme<CompactProblem>({
  id: "wsgl-compact",
  name: "Shifted Grünwald, compact differences",
  summary: "Fourth order in space; third in time, but only after a very gentle start",
  citation: "Hajipour and Lakpour (2025)",
  dimensions: [1],
  options: historyOptions,
  rates: () => ({ space: 4, time: 3 }),
  cost: (problem) => cost(problem, 12),
  load: async () => (await import("./wsgl-compact.ts")).wsglCompact,
});

export const schemes = [l1Compact, wsglCompact];
