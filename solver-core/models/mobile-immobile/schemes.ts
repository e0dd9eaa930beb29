import { gradingOption, historyOptions } from "../../problem/common-settings.ts";
import { historyCost, sparseSolveCost, steppingCost, totalCost } from "../../problem/cost.ts";
import { defineScheme } from "../../problem/description.ts";
import { largestOver } from "../../problem/extremes.ts";
import type { Settings } from "../../problem/setting.ts";
import { LongtailError } from "../../errors.ts";
import type { MobileImmobile } from "./inputs.ts";

/** Backward Euler limits the rate to 1; without it, L1 has 2 − order. */
function l1Rate(problem: MobileImmobile): number {
  return problem.inputs.storage.zero ? 2 - largestOver(problem, problem.inputs.order) : 1;
}

const l1CentralOptions = {
  ...gradingOption,
  ...historyOptions,
  history: {
    ...historyOptions.history,
    choices: {
      ...historyOptions.history.choices,
      "rf-l1": "RF-L1: the paper's robust sum",
      "f-l1": "F-L1: the older sum that it improves on",
    },
  },
} as const satisfies Settings;

export type L1CentralProblem = MobileImmobile<typeof l1CentralOptions>;

const l1Central = defineScheme<L1CentralProblem>({
  id: "l1-central",
  name: "L1, central differences",
  summary: "Robust and quick; first order in time, second in space",
  citation: "Zhang, Fang and Sun (preprint)",
  dimensions: [0, 1, 2],
  options: l1CentralOptions,
  rates: (problem) => ({ space: 2, time: l1Rate(problem) }),
  cost: (problem) =>
    totalCost(
      steppingCost(problem, { doubles: 25, nanoseconds: 20 }),
      historyCost(problem),
      sparseSolveCost(problem),
    ),
  check({ options: { history }, inputs: { order, memory }, time }) {
    if (history !== "rf-l1" && history !== "f-l1") return;
    const needs = {
      "two or more equal steps": time.uniform && time.count >= 2,
      "current memory": memory === "current",
      "a single memory term": order.length === 1,
      "an order that depends on t alone": !order[0].variesInSpace,
    };
    const [unmet] = Object.entries(needs).find(([, met]) => !met) ?? [];
    if (unmet)
      throw new LongtailError("options.history", `${history} needs ${unmet}. Use "fast" or "direct"`);
  },
  load: async () => (await import("./l1-central.ts")).l1Central,
});

export const schemes = [l1Central];
