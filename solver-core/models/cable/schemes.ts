import { LongtailError } from "../../errors.ts";
import { historyOptions } from "../../problem/common-settings.ts";
import { historyCost, nodeCount, sparseSolveCost, steppingCost, totalCost } from "../../problem/cost.ts";
import { defineScheme, type Cost, type Rates } from "../../problem/description.ts";
import { extremesOver } from "../../problem/extremes.ts";
import type { Settings } from "../../problem/setting.ts";
import { short } from "../../problem/words.ts";
import { couplings, slowestRate, type Cable } from "./inputs.ts";

const options = {
  ...historyOptions,
  tolerance: {
    kind: "number",
    label: "Sweep tolerance",
    meaning: "Above 0, Gauss–Seidel sweeps stop at this change, as in the paper; 0 solves each step fully",
    range: { min: 0 },
    default: 0,
  },
} as const satisfies Settings;

export type CableProblem = Cable<typeof options>;

function rates(problem: CableProblem): Rates {
  const [least, most] = extremesOver(problem, [problem.inputs.order]);
  // Order 1 throughout leaves no memory, and so no error from it.
  return { space: 2, time: least >= 1 ? 2 : 2 - most };
}

/** A sweep shrinks the error by the slowest mode's share of the diagonal. */
function sweepsInStep(problem: CableProblem): number {
  const { inputs, time } = problem;
  const [least, most] = extremesOver(problem, [inputs.order]);
  const lead = time.tau(1) ** -Math.max(0, Math.min(1, (least + most) / 2 || 0));
  const diagonal = couplings(problem).reduce((sum, r) => sum + r, lead);
  const digits = Math.max(1, -Math.log(problem.options.tolerance * time.count));
  return 2 + (digits * diagonal) / (2 * lead + slowestRate(problem));
}

/** `share` is the part of the nodes that the linear system holds. */
function cost(problem: CableProblem, share: number): Cost {
  const { axes, inputs, time } = problem;
  const points = nodeCount(problem);
  const moving = inputs.order.dependsOn("t");
  const parts = [steppingCost(problem, { doubles: 25, nanoseconds: moving ? 80 : 30 }), historyCost(problem)];
  if (moving && problem.options.history === "direct")
    parts.push({ bytes: 0, seconds: 2e-8 * time.count ** 2 * (inputs.order.variesInSpace ? points : 1) });

  if (problem.options.tolerance > 0) {
    const nanoseconds = 8 * share * share * sweepsInStep(problem);
    return totalCost(...parts, steppingCost(problem, { doubles: 0, nanoseconds }));
  }
  const { bytes, seconds } = sparseSolveCost(problem);
  // A matrix that moves takes a few passes with its old factors.
  const passes = moving || inputs.decay.dependsOn("t") ? 5 : 1;
  const setUp = axes.length > 1 ? 4e-6 * points : 0;
  return totalCost(...parts, { bytes: share * bytes, seconds: share * (setUp + passes * seconds) });
}

const crankNicolson = defineScheme<CableProblem>({
  id: "crank-nicolson",
  name: "Crank–Nicolson",
  summary: "Central differences, with the equation taken at the middle of each step",
  citation: "Salama (2024)",
  dimensions: [1, 2],
  options,
  rates,
  cost: (problem) => cost(problem, 1),
  load: async () => (await import("./crank-nicolson.ts")).crankNicolson,
});

const decoupledGroup = defineScheme<CableProblem>({
  id: "decoupled-group",
  name: "Explicit decoupled group",
  summary: "Solves for every other node on a turned stencil, then fills in the rest",
  citation: "Salama (2024)",
  dimensions: [2],
  boundaries: ["dirichlet"],
  options,
  rates,
  cost: (problem) => cost(problem, 1 / 2),
  check(problem) {
    const [alongX, alongY] = couplings(problem);
    if (Math.abs(alongX - alongY) <= 1e-9 * alongX) return;
    throw new LongtailError(
      "grid",
      `the scheme decoupled-group needs the same diffusion/h² along both axes, but has ${short(alongX, 10)} and ${short(alongY, 10)}. Match the grid, or use crank-nicolson`,
    );
  },
  load: async () => (await import("./decoupled-group.ts")).decoupledGroup,
});

export const schemes = [crankNicolson, decoupledGroup];
