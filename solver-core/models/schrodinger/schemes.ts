import { historyOptions } from "../../problem/common-settings.ts";
import { nodeCount, steppingCost, totalCost } from "../../problem/cost.ts";
import { type Cost, defineScheme } from "../../problem/description.ts";
import { largestOver } from "../../problem/extremes.ts";
import type { Schrodinger } from "./inputs.ts";

/** Backward Euler is what is left at order 1, and a wave that does not start from 0 jumps at the start. */
function timeRate(problem: Schrodinger): number {
  const { order, initial } = problem.inputs;
  return initial.re.zero && initial.im.zero && largestOver(problem, [order]) < 1 ? 2 : 1;
}

function cost(problem: Schrodinger): Cost {
  const { axes, time, inputs, options } = problem;
  const nodes = nodeCount(problem);
  const fill = axes.length === 1 ? 1 : 3 * Math.log2(nodes);
  const varies = inputs.order.dependsOn("t");
  const terms = !varies ? 1 : options.history === "direct" ? time.count : Math.min(time.count, 30);
  const factoring = axes.length === 1 ? 0 : 4e-8 * nodes ** 1.5;
  return totalCost(
    steppingCost(problem, { doubles: 3 * fill, nanoseconds: 25 + (varies ? 20 : 3) * fill }),
    steppingCost(problem, { doubles: 2 * terms, nanoseconds: 4 * terms }),
    { bytes: 500 * axes.length * nodes, seconds: 5e-6 * axes.length * nodes + factoring },
  );
}

const l1Fem = defineScheme<Schrodinger>({
  id: "l1-fem",
  name: "L1, linear elements",
  summary: "Stable at any step; second order in space",
  citation: "Karamali and Mohammadi-Firouzjaei (2024)",
  dimensions: [1, 2],
  options: historyOptions,
  rates: (problem) => ({ space: 2, time: timeRate(problem) }),
  cost,
  load: async () => (await import("./l1-fem.ts")).l1Fem,
});

export const schemes = [l1Fem];
