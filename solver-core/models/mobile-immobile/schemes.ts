import { LongtailError } from "../../errors.ts";
import { gradingOption, historyOptions } from "../../problem/common-settings.ts";
import { nodeCount } from "../../problem/cost.ts";
import { defineScheme } from "../../problem/description.ts";
import { largestOver } from "../../problem/extremes.ts";
import { refuseDependence } from "../../problem/refusals.ts";
import type { Settings } from "../../problem/setting.ts";
import { bandCost, differenceCost, elementCost, galerkinCost, splineCost } from "./cost.ts";
import type { MobileImmobile } from "./inputs.ts";
import { refuseSingularOutflow } from "./spline-outflow.ts";

/** Backward Euler limits the rate to 1; without it, L1 has 2 − order. */
function l1Rate(problem: MobileImmobile): number {
  return problem.inputs.storage.zero ? 2 - largestOver(problem, problem.inputs.order) : 1;
}

function requireForHistory(history: string, needs: Readonly<Record<string, boolean>>): void {
  const [unmet] = Object.entries(needs).find(([, met]) => !met) ?? [];
  if (unmet) throw new LongtailError("options.history", `${history} needs ${unmet}. Use "fast" or "direct"`);
}

function refuseHiddenMemory(scheme: string, { inputs }: MobileImmobile): void {
  if (inputs.memory === "hidden")
    throw new LongtailError(
      "inputs.memory",
      `the scheme ${scheme} has no hidden memory. Use "current", or finite-element`,
    );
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
  cost: differenceCost,
  check({ options: { history }, inputs: { order, memory }, time }) {
    if (history !== "rf-l1" && history !== "f-l1") return;
    requireForHistory(history, {
      "two or more equal steps": time.uniform && time.count >= 2,
      "current memory": memory === "current",
      "a single memory term": order.length === 1,
      "an order that depends on t alone": !order[0].variesInSpace,
    });
  },
  load: async () => (await import("./l1-central.ts")).l1Central,
});

const finiteElementOptions = {
  ...gradingOption,
  ...historyOptions,
  history: {
    ...historyOptions.history,
    choices: {
      ...historyOptions.history.choices,
      "divide-and-conquer": "Divide and conquer: the paper's FFT sums",
    },
  },
} as const satisfies Settings;

export type FiniteElementProblem = MobileImmobile<typeof finiteElementOptions>;

const finiteElement = defineScheme<FiniteElementProblem>({
  id: "finite-element",
  name: "L1, finite elements",
  summary: "Linear elements, made for hidden memory; first order in time, second in space",
  citation: "Jia, Wang and Zheng (2022)",
  dimensions: [1, 2],
  boundaries: ["dirichlet", "neumann", "robin"],
  options: finiteElementOptions,
  rates: (problem) => ({ space: 2, time: l1Rate(problem) }),
  cost: elementCost,
  check({ options: { history }, inputs: { order }, time }) {
    if (history !== "divide-and-conquer") return;
    requireForHistory(history, {
      "equal steps": time.uniform,
      "an order that depends on t alone": !order.some((each) => each.variesInSpace),
    });
  },
  load: async () => (await import("./finite-element.ts")).finiteElement,
});

const quadraticSplineOptions = {
  ...gradingOption,
  ...historyOptions,
  sourceRule: {
    kind: "choice",
    label: "Source rule",
    meaning: "How the source is averaged over a step",
    choices: { midpoint: "Midpoint: its value halfway", trapezoid: "Trapezoid: the mean of the two ends" },
    default: "midpoint",
  },
} as const satisfies Settings;

export type QuadraticSplineProblem = MobileImmobile<typeof quadraticSplineOptions>;

const quadraticSpline = defineScheme<QuadraticSplineProblem>({
  id: "quadratic-spline",
  name: "Averaged L1, quadratic splines",
  summary: "Second order in time and space, up to 3D; it wants smooth data",
  citation: "Liu, Liu, Yu and Ye (2025)",
  dimensions: [1, 2, 3],
  boundaries: ["dirichlet", "neumann", "robin"],
  options: quadraticSplineOptions,
  rates: () => ({ space: 2, time: 2 }),
  cost: splineCost,
  load: async () => (await import("./quadratic-spline.ts")).quadraticSpline,
});

export type EqualStepProblem = MobileImmobile<typeof historyOptions>;

const cubicSpline = defineScheme<EqualStepProblem>({
  id: "cubic-spline",
  name: "L1, cubic splines",
  summary: "Exact on cubics, with an implicit reaction; first order in time, second in space",
  citation: "Foadian and Pourgholi (2025)",
  dimensions: [1],
  boundaries: ["dirichlet", "neumann", "robin"],
  options: historyOptions,
  rates: (problem) => ({ space: 2, time: l1Rate(problem) }),
  cost: (problem) => bandCost(problem, nodeCount(problem), 2),
  check(problem) {
    const { inputs, time } = problem;
    refuseHiddenMemory("cubic-spline", problem);
    if (inputs.diffusion.zero)
      throw new LongtailError("inputs.diffusion", "must be above 0 in the scheme cubic-spline");
    refuseSingularOutflow(problem, time.at(1));
  },
  load: async () => (await import("./cubic-spline.ts")).cubicSpline,
});

function checkGrunwald(scheme: string, problem: MobileImmobile): void {
  refuseHiddenMemory(scheme, problem);
  refuseDependence(scheme, problem.inputs.order, "x");
}

const galerkinOptions = {
  degree: {
    kind: "number",
    label: "Degree",
    meaning: "Degree of the polynomial in each cell",
    range: { min: 0, max: 6 },
    integer: true,
    default: 2,
  },
  fluxWeight: {
    kind: "number",
    label: "Flux weight",
    meaning: "Share of the upstream side at a face: 1 is upwind, and below 1/2 a run may blow up",
    range: { min: 0, max: 1 },
    default: 1,
  },
  ...historyOptions,
} as const satisfies Settings;

export type GalerkinProblem = MobileImmobile<typeof galerkinOptions>;

const discontinuousGalerkin = defineScheme<GalerkinProblem>({
  id: "discontinuous-galerkin",
  name: "Grünwald, discontinuous Galerkin",
  summary: "High order in space, and good at sharp fronts; first order in time",
  citation: "Zou and Zhang (2025)",
  dimensions: [1],
  leastIntervals: 3,
  options: galerkinOptions,
  degrees: ["degree"],
  // The central flux costs an odd degree one order.
  rates: ({ options: { degree, fluxWeight } }) => ({
    space: fluxWeight === 0.5 && degree % 2 === 1 ? degree : degree + 1,
    time: 1,
  }),
  cost: galerkinCost,
  check(problem) {
    checkGrunwald("discontinuous-galerkin", problem);
    for (const { type, b, key } of [problem.boundary.left, problem.boundary.right]) {
      if (type === "robin" && b === 0)
        throw new LongtailError(
          `${key}.b`,
          "may not be 0 in the scheme discontinuous-galerkin. Use a dirichlet side",
        );
    }
  },
  load: async () => (await import("./discontinuous-galerkin.ts")).discontinuousGalerkin,
});

const grunwaldCentral = defineScheme<EqualStepProblem>({
  id: "grunwald-central",
  name: "Grünwald, central differences",
  summary: "The plainest rule for the memory; first order in time, second in space",
  citation: "Zou and Zhang (2025)",
  dimensions: [1],
  boundaries: ["dirichlet", "periodic"],
  leastIntervals: 3,
  options: historyOptions,
  rates: () => ({ space: 2, time: 1 }),
  cost: (problem) => bandCost(problem, nodeCount(problem), 1),
  check: (problem) => checkGrunwald("grunwald-central", problem),
  load: async () => (await import("./grunwald-central.ts")).grunwaldCentral,
});

export const schemes = [
  l1Central,
  finiteElement,
  quadraticSpline,
  cubicSpline,
  discontinuousGalerkin,
  grunwaldCentral,
];
