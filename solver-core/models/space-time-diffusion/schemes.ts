import { historyOptions } from "../../problem/common-settings.ts";
import { historyCost, totalCost } from "../../problem/cost.ts";
import { defineScheme } from "../../problem/description.ts";
import { largestOver } from "../../problem/extremes.ts";
import { orderAtOption } from "../../problem/jumps.ts";
import { anyDependsOn, implicitLineCost } from "../../problem/line-cost.ts";
import type { Settings } from "../../problem/setting.ts";
import type { SpaceTimeDiffusion } from "./inputs.ts";

const options = { ...orderAtOption, ...historyOptions } as const satisfies Settings;

export type L1GrunwaldProblem = SpaceTimeDiffusion<typeof options>;

const l1Grunwald = defineScheme<L1GrunwaldProblem>({
  id: "l1-grunwald",
  name: "L1, shifted Grünwald",
  summary: "Stable for any step; first order in space",
  citation: "Xu, Lü, Chen and Chen (2018)",
  dimensions: [1],
  options,
  rates: (problem) => ({ space: 1, time: 2 - largestOver(problem, problem.inputs.order) }),
  cost(problem) {
    const { order, capacity, decay, source: _source, initial: _initial, ...inSpace } = problem.inputs;
    const iterates = anyDependsOn("t", ...order, ...capacity, decay);
    return totalCost(
      implicitLineCost(problem, inSpace.spaceOrder, iterates, anyDependsOn("t", ...Object.values(inSpace))),
      historyCost(problem),
    );
  },
  load: async () => (await import("./l1-grunwald.ts")).l1Grunwald,
});

export const schemes = [l1Grunwald];
