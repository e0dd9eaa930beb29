import { LongtailError } from "../../errors.ts";
import { gradingOption, historyOptions } from "../../problem/common-settings.ts";
import { historyCost, steppingCost, totalCost } from "../../problem/cost.ts";
import { defineScheme, type Cost, type Rates } from "../../problem/description.ts";
import { largestOver } from "../../problem/extremes.ts";
import type { Evolution } from "../../problem/problem.ts";
import type { Settings } from "../../problem/setting.ts";
import { refuseRadauInSpace, waveletOptions, waveletRowSeconds } from "../../problem/wavelet-settings.ts";
import { termsOf, type inputs, type TemperedOde } from "./inputs.ts";

const CITATION = "Saeed, Ismail and Jang (2025)";

function largestOrder(problem: TemperedOde): number {
  return largestOver(
    problem,
    termsOf(problem).map((term) => term.order),
  );
}

const gegenbauerOptions = {
  ...waveletOptions,
  cells: { ...waveletOptions.cells, default: 32 },
  terms: { ...waveletOptions.terms, default: 8 },
  grading: { ...waveletOptions.grading, optional: "4 in time, 1 along x" },
  nodes: { ...waveletOptions.nodes, optional: "Radau in time, Gauss along x" },
} as const satisfies Settings;

export type WaveletProblem = TemperedOde<typeof gegenbauerOptions>;

function waveletRates(problem: WaveletProblem): Rates {
  const { terms, nodes } = problem.options;
  const largest = largestOrder(problem);
  // u is a polynomial of degree terms + n − 1 in each cell, and the derivative takes its order off the rate.
  const rate = nodes === "uniform" ? terms : terms + (largest > 1 ? 2 : 1) - largest;
  return problem.time ? { time: rate } : { space: rate };
}

function waveletCost(problem: WaveletProblem): Cost {
  const { options, time, axes, inputs: given } = problem;
  const { cells, terms } = options;
  const size = cells * terms;
  const rows = size * (given.order.length + 0.5) * waveletRowSeconds(options);
  const inCell = 1e-9 * (options.power === 1 ? 300 : 8000 + 600 * terms);
  if (time) return { bytes: 64 * size, seconds: 2e-3 + rows + time.count * (inCell + 6e-8 * cells) };
  const factorings = given.reaction.dependsOn("u") ? 4 : 1;
  return {
    bytes: 8 * (4 * size ** 2 + (terms + 6) * axes[0].intervals),
    seconds: 2e-3 + rows + factorings * (2e-10 * size ** 3 + 3e-8 * size ** 2) + axes[0].intervals * inCell,
  };
}

const gegenbauerWavelet = defineScheme<WaveletProblem>({
  id: "gegenbauer-wavelet",
  name: "Gegenbauer wavelets",
  summary: "Polynomials cell by cell; eight digits or so, for orders up to 2",
  citation: CITATION,
  dimensions: [0, 1],
  leastIntervals: 1,
  options: gegenbauerOptions,
  ownGrading: true,
  resolution: { space: "cells", time: "cells" },
  degrees: ["terms"],
  rates: waveletRates,
  cost: waveletCost,
  check({ time, options }) {
    if (!time) refuseRadauInSpace(options.nodes);
  },
  load: async () => (await import("./gegenbauer-wavelet.ts")).gegenbauerWavelet,
});

const l1Options = { ...gradingOption, ...historyOptions } as const satisfies Settings;

export type L1Problem = Evolution<typeof inputs, typeof l1Options>;

const l1 = defineScheme<L1Problem>({
  id: "l1",
  name: "L1",
  summary: "Straight lines from step to step, for orders up to 1",
  citation: CITATION,
  dimensions: [0],
  options: l1Options,
  rates: (problem) => ({ time: 2 - largestOrder(problem) }),
  cost: (problem) =>
    totalCost(steppingCost(problem, { doubles: 10, nanoseconds: 100 }), historyCost(problem)),
  check(problem) {
    const high = termsOf(problem).find(({ order }) => (order.constant ?? 0) > 1 + 1e-12);
    if (high) {
      throw new LongtailError(high.order.key, "the scheme l1 takes orders up to 1. Use gegenbauer-wavelet");
    }
  },
  load: async () => (await import("./l1.ts")).l1,
});

export const schemes = [gegenbauerWavelet, l1];
