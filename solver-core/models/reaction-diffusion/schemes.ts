import { defineScheme } from "../../problem/description.ts";
import type { Settings } from "../../problem/setting.ts";
import { CALAHAN_EFFORT, CRANK_NICOLSON_EFFORT, etdCost } from "./cost.ts";
import { isMoving, type ReactionDiffusion } from "./inputs.ts";

const CITATION = "Yousuf and Sarwar (2023)";

const calahanOptions = {
  correction: {
    kind: "flag",
    label: "Correction",
    meaning: "Keeps third order when the order or the diffusion changes in time, but damps rough data less",
    default: true,
  },
} as const satisfies Settings;

export type CalahanProblem = ReactionDiffusion<typeof calahanOptions>;

const etdCalahan = defineScheme<CalahanProblem>({
  id: "etd-calahan",
  name: "Exponential Runge–Kutta, Calahan",
  summary: "Third order in time, second in space; damps rough data",
  citation: CITATION,
  dimensions: [1, 2],
  options: calahanOptions,
  rates: (problem) => ({ space: 2, time: problem.options.correction || !isMoving(problem) ? 3 : 2 }),
  cost: (problem) => etdCost(problem, CALAHAN_EFFORT),
  amplification: async () => (await import("./amplification.ts")).calahanAmplification,
  load: async () => (await import("./etd-calahan.ts")).etdCalahan,
});

const etdCrankNicolson = defineScheme<ReactionDiffusion>({
  id: "etd-crank-nicolson",
  name: "Exponential Runge–Kutta, Crank–Nicolson",
  summary: "Second order in time and space; rough data ring for long",
  citation: CITATION,
  dimensions: [1, 2],
  options: {},
  rates: () => ({ space: 2, time: 2 }),
  cost: (problem) => etdCost(problem, CRANK_NICOLSON_EFFORT),
  amplification: async () => (await import("./amplification.ts")).crankNicolsonAmplification,
  load: async () => (await import("./etd-crank-nicolson.ts")).etdCrankNicolson,
});

export const schemes = [etdCalahan, etdCrankNicolson];
