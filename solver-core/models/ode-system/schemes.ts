import { LongtailError } from "../../errors.ts";
import { gradingOption, historyOptions } from "../../problem/common-settings.ts";
import { historyCost, steppingCost, totalCost } from "../../problem/cost.ts";
import { defineScheme, type Cost } from "../../problem/description.ts";
import { largestOver } from "../../problem/extremes.ts";
import type { Settings } from "../../problem/setting.ts";
import type { OdeSystem } from "./inputs.ts";

const options = {
  ...gradingOption,
  ...historyOptions,
  history: {
    ...historyOptions.history,
    choices: { ...historyOptions.history.choices, fast: "Fast: exponential modes, or FFTs for lag memory" },
  },
} as const satisfies Settings;

export type L1Problem = OdeSystem<typeof options>;

function memoryCost(problem: L1Problem): Cost {
  const { inputs, time } = problem;
  const size = inputs.unknowns.length;
  const orders = new Set(inputs.order).size;
  if (problem.options.history === "direct") {
    // Weights that cannot be tabulated take a power for each pair of steps.
    const tabulated =
      inputs.memory === "lag" || (time.uniform && !inputs.order.some((a) => a.dependsOn("t")));
    const nanoseconds = size + (tabulated ? 0 : 40 * (orders + 1));
    return { bytes: 8 * time.count * (size + orders + 5), seconds: 0.5e-9 * nanoseconds * time.count ** 2 };
  }
  if (inputs.memory !== "lag") return historyCost(problem, size);
  return {
    bytes: 8 * time.count * (size + 45 * orders),
    seconds: 5e-9 * time.count * orders * Math.log2(time.count) ** 2,
  };
}

const l1 = defineScheme<L1Problem>({
  id: "l1",
  name: "Implicit L1",
  summary: "Straight lines between the steps, and Newton's method at each; takes stiff systems",
  dimensions: [0],
  options,
  rates: (problem) => ({ time: 2 - largestOver(problem, problem.inputs.order) }),
  cost(problem) {
    const points = problem.inputs.unknowns.length;
    return totalCost(
      steppingCost(problem, { doubles: 20, nanoseconds: 400 + 30 * points, points }),
      memoryCost(problem),
    );
  },
  check({ inputs, time }) {
    if (inputs.memory === "lag" && !time.uniform)
      throw new LongtailError("options.grading", "lag memory needs equal time steps. Set it to 1");
  },
  load: async () => (await import("./l1.ts")).l1,
});

export const schemes = [l1];
