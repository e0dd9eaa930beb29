import { LongtailError } from "../../errors.ts";
import { nodeCount } from "../../problem/cost.ts";
import { defineScheme, type Cost } from "../../problem/description.ts";
import {
  expectedTerms,
  latticeFactorsPay,
  scatteredValues,
  transformNanoseconds,
} from "../../problem/laplacian-cost.ts";
import { expansionOptions } from "../../problem/order-expansion.ts";
import type { Settings } from "../../problem/setting.ts";
import type { FractionalLaplacian } from "./inputs.ts";

const { chebyshev, direct } = expansionOptions.expansion.choices;

const commonOptions = {
  expansion: { ...expansionOptions.expansion, choices: { chebyshev, direct } },
  tolerance: expansionOptions.tolerance,
  terms: { ...expansionOptions.terms, optional: "as many as the tolerance needs" },
  stabiliser: {
    kind: "number",
    label: "Stabiliser",
    symbol: "S",
    meaning: "Damping that keeps a stiff reaction in check; at least half the largest −∂R/∂u",
    range: { min: 0 },
    optional: "the largest −∂R/∂u at the first time",
  },
} as const satisfies Settings;

const centralOptions = {
  ...commonOptions,
  apply: {
    kind: "flag",
    label: "Apply only",
    meaning: "Solve nothing, and show the operator applied to the initial value",
    default: false,
  },
} as const satisfies Settings;

export type LatticeProblem = FractionalLaplacian<typeof commonOptions>;
export type CentralProblem = FractionalLaplacian<typeof centralOptions>;

function cost(problem: LatticeProblem, solves: number): Cost {
  const { axes, options } = problem;
  const points = nodeCount(problem);
  const terms = expectedTerms(problem, options, scatteredValues(problem, problem.inputs.order));
  if (options.expansion === "direct" || latticeFactorsPay(axes.length, points, solves)) {
    const assembly = options.expansion === "direct" ? 3 * Math.min(terms, 16) : 4 * terms;
    const nanoseconds = points ** 2 * (assembly + (solves > 0 ? 0.15 * points : 0) + 0.6 * solves);
    return { bytes: 24 * points ** 2, seconds: 1e-9 * nanoseconds + 2e-6 * solves };
  }
  const padded = points * 2 ** axes.length;
  const iteration = (0.7 * (terms + 1) * padded + 12 * points) * transformNanoseconds(padded);
  const iterations = solves > 0 ? 20 + 8 * solves : 1;
  const besselTables = axes.length > 1 ? 400 * axes.reduce((sum, axis) => sum + axis.intervals, 0) : 0;
  return {
    bytes: 8 * (terms * (points + padded / 2) + 2 * padded + 130 * points + besselTables),
    seconds: 1e-9 * (iterations * iteration + points * (1000 + 150 * terms)),
  };
}

const central = defineScheme<CentralProblem>({
  id: "central",
  name: "Centred differences",
  summary: "Steady, or Crank–Nicolson in time; second order on smooth solutions",
  citation: "Hao, Shi, Zhang and Du (2024)",
  dimensions: [1, 2, 3],
  options: centralOptions,
  rates: ({ time }) => (time ? { space: 2, time: 2 } : { space: 2 }),
  cost(problem) {
    const passes = problem.inputs.reaction.dependsOn("u") ? 6 : 1;
    return cost(problem, problem.options.apply ? 0 : passes * (problem.time?.count ?? 1));
  },
  check({ time, options }) {
    if (time && options.apply)
      throw new LongtailError("options.apply", "has no meaning in time: remove t from domain and grid");
  },
  load: async () => (await import("./central.ts")).central,
});

const centralThreeLevel = defineScheme<LatticeProblem>({
  id: "central-three-level",
  name: "Centred differences, three levels",
  summary: "One linear solve a step, whatever the reaction; second order",
  citation: "Hao, Shi, Zhang and Du (2024)",
  dimensions: [1, 2, 3],
  options: commonOptions,
  rates: () => ({ space: 2, time: 2 }),
  cost: (problem) => cost(problem, (problem.time?.count ?? 1) + 6),
  check({ time }) {
    if (time) return;
    const reason = "central-three-level steps in time: add t to domain, or use central for a steady problem";
    throw new LongtailError("scheme", reason);
  },
  load: async () => (await import("./central-three-level.ts")).centralThreeLevel,
});

export const schemes = [central, centralThreeLevel];
