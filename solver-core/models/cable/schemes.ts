import { LongtailError } from "../../errors.ts";
import { historyOptions } from "../../problem/common-settings.ts";
import { historyCost, nodeCount, sparseSolveCost, steppingCost, totalCost } from "../../problem/cost.ts";
import { defineScheme, type Cost, type Rates } from "../../problem/description.ts";
import { extremesOver } from "../../problem/extremes.ts";
import type { Settings } from "../../problem/setting.ts";
import { short } from "../../problem/words.ts";
import { couplings, matrixMoves, mostRadius, slowestRate, type Cable } from "./inputs.ts";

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

/** About the least weight W of the new level, and the sum of the links beside it on the diagonal. */
function diagonalParts(problem: CableProblem): { lead: number; links: number } {
  const [least] = extremesOver(problem, [problem.inputs.order]);
  const lead = problem.time.tau(1) ** -Math.max(0, Math.min(1, least));
  return { lead, links: couplings(problem).reduce((sum, r) => sum + r) };
}

/** A Gauss–Seidel sweep shrinks the error by the slowest mode's share of the diagonal. */
function gaussSeidelCost(problem: CableProblem, share: number): Cost {
  const { lead, links } = diagonalParts(problem);
  const digits = Math.max(1, -Math.log(problem.options.tolerance * problem.time.count));
  const sweeps = 2 + (digits * (lead + links)) / (2 * lead + slowestRate(problem));
  return steppingCost(problem, { doubles: 0, nanoseconds: 8 * share * share * sweeps });
}

function fullSolveCost(problem: CableProblem, share: number): Cost {
  if (problem.axes.length === 1) return { bytes: 0, seconds: 0 };
  const { lead, links } = diagonalParts(problem);
  const radius = links / (lead + links);
  if (share === 1 && radius <= mostRadius(problem))
    return steppingCost(problem, { doubles: 5, nanoseconds: 20 / Math.acosh(1 / radius) });
  const { bytes, seconds } = sparseSolveCost(problem);
  // A matrix that moves takes a few passes with its old factors.
  const passes = matrixMoves(problem) ? 3 : 1;
  return { bytes: share * bytes, seconds: share * (4e-6 * nodeCount(problem) + passes * seconds) };
}

/** `share` is the part of the nodes that the linear system holds. */
function cost(problem: CableProblem, share: number): Cost {
  const { inputs, time } = problem;
  const moving = inputs.order.dependsOn("t");
  const direct = problem.options.history === "direct";
  // The direct sum of a moving order takes a power for each pair of steps.
  const powers =
    moving && direct ? (inputs.order.variesInSpace ? nodeCount(problem) : 1) * time.count ** 2 : 0;
  return totalCost(
    steppingCost(problem, { doubles: 25, nanoseconds: moving ? 70 : 20 }),
    historyCost(problem),
    { bytes: 0, seconds: 1.5e-8 * powers },
    problem.options.tolerance > 0 ? gaussSeidelCost(problem, share) : fullSolveCost(problem, share),
  );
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
