import { gradingOption, historyOptions } from "../../problem/common-settings.ts";
import { historyCost, totalCost } from "../../problem/cost.ts";
import { defineScheme, type Cost } from "../../problem/description.ts";
import { largestOver } from "../../problem/extremes.ts";
import { refuseDependence } from "../../problem/refusals.ts";
import type { Settings } from "../../problem/setting.ts";
import { refuseRadauInSpace, waveletOptions, waveletRowSeconds } from "../../problem/wavelet-settings.ts";
import { hasFixedMatrix, isLinear, type TemperedDiffusion } from "./inputs.ts";

const CITATION = "Saeed, Ismail and Jang (2025)";

const spaceOptions = {
  ...waveletOptions,
  cells: { ...waveletOptions.cells, default: 16 },
  terms: { ...waveletOptions.terms, default: 4 },
  grading: { ...waveletOptions.grading, meaning: "Above 1, the cells crowd at the left end", default: 1 },
  nodes: { ...waveletOptions.nodes, default: "gauss" },
} as const satisfies Settings;

export type SpaceProblem = TemperedDiffusion<typeof spaceOptions>;

/** u is a polynomial of degree terms + 1 in each cell, and the derivative takes its order off the rate. */
function spaceRate(problem: SpaceProblem): number {
  const { terms, nodes } = problem.options;
  return nodes === "uniform" ? terms : terms + 2 - largestOver(problem, [problem.inputs.spaceOrder]);
}

/** The three matrices in space, and the output. */
function spaceCost({ options, axes, time, exact }: SpaceProblem): Cost {
  const size = options.cells * options.terms;
  const outputs = (options.terms + 6) * axes[0].intervals;
  const levels = exact.size > 0 ? time.count : 1;
  const sampling = 1e-9 * outputs * (3 * levels + (options.power === 1 ? 40 : 1000));
  return {
    bytes: 8 * (3 * size ** 2 + outputs),
    seconds: 5e-3 + 2 * size * waveletRowSeconds(options) + sampling,
  };
}

function denseCost(size: number, factorings: number, passes: number): Cost {
  const seconds =
    factorings * (2e-10 * size ** 3 + 2e-8 * size ** 2) + passes * (1e-9 * size ** 2 + 5e-8 * size);
  return { bytes: 16 * size ** 2, seconds };
}

const l1WaveletOptions = {
  ...spaceOptions,
  timeGrading: { ...gradingOption.grading, label: "Time grading" },
  ...historyOptions,
} as const satisfies Settings;

export type L1WaveletProblem = TemperedDiffusion<typeof l1WaveletOptions>;

function l1WaveletCost(problem: L1WaveletProblem): Cost {
  const { cells, terms, timeGrading } = problem.options;
  const [size, steps] = [cells * terms + 2, problem.time.count];
  const fixed = timeGrading === 1 && hasFixedMatrix(problem);
  return totalCost(
    spaceCost(problem),
    fixed ? denseCost(size, 1, steps) : denseCost(size, Math.min(steps, 60), 10 * steps),
    historyCost({ ...problem, time: problem.time.graded(timeGrading) }, size),
  );
}

const l1Wavelet = defineScheme<L1WaveletProblem>({
  id: "l1-wavelet",
  name: "L1, wavelets in space",
  summary: "Steps through time; robust, and the order in time may vary along x",
  citation: CITATION,
  dimensions: [1],
  leastIntervals: 1,
  options: l1WaveletOptions,
  ownGrading: true,
  resolution: { space: "cells" },
  degrees: ["terms"],
  rates: (problem) => ({ space: spaceRate(problem), time: 2 - largestOver(problem, [problem.inputs.order]) }),
  cost: l1WaveletCost,
  check: ({ options }) => refuseRadauInSpace(options.nodes),
  load: async () => (await import("./l1-wavelet.ts")).l1Wavelet,
});

const gegenbauerOptions = {
  ...spaceOptions,
  timeCells: { ...waveletOptions.cells, label: "Time cells", default: 12 },
  timeTerms: { ...waveletOptions.terms, label: "Time terms", default: 4 },
  timeGrading: { ...waveletOptions.grading, label: "Time grading", default: 3 },
} as const satisfies Settings;

export type SpaceTimeProblem = TemperedDiffusion<typeof gegenbauerOptions>;

function spaceTimeCost(problem: SpaceTimeProblem): Cost {
  const { cells, terms, timeCells, timeTerms, timeGrading } = problem.options;
  const [size, nodes] = [cells * terms + 2, timeCells * timeTerms];
  const factorings =
    timeGrading === 1 && hasFixedMatrix(problem) ? 1 : timeCells * (isLinear(problem) ? 1 : 1.5);
  const rows = 2 * nodes + (problem.exact.size + problem.probes.length > 0 ? problem.time.count : 0);
  return totalCost(spaceCost(problem), denseCost(size * timeTerms, factorings, 4 * timeCells), {
    bytes: 8 * nodes * size,
    seconds: rows * (1e-9 * nodes * size + 1e-7 * timeCells) + 2e-7 * problem.time.count,
  });
}

const gegenbauerWavelet = defineScheme<SpaceTimeProblem>({
  id: "gegenbauer-wavelet",
  name: "Wavelets in space and time",
  summary: "Many digits from a few cells in time, where the solution is smooth",
  citation: CITATION,
  dimensions: [1],
  leastIntervals: 1,
  options: gegenbauerOptions,
  ownGrading: true,
  resolution: { space: "cells", time: "timeCells" },
  degrees: ["terms", "timeTerms"],
  rates: (problem) => ({
    space: spaceRate(problem),
    time: problem.options.timeTerms + 1 - largestOver(problem, [problem.inputs.order]),
  }),
  cost: spaceTimeCost,
  check({ options, inputs }) {
    refuseRadauInSpace(options.nodes);
    refuseDependence("gegenbauer-wavelet", [inputs.order], "x");
  },
  load: async () => (await import("./gegenbauer-wavelet.ts")).gegenbauerWavelet,
});

export const schemes = [l1Wavelet, gegenbauerWavelet];
