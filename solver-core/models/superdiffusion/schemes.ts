import { LongtailError } from "../../errors.ts";
import { Axis } from "../../problem/axis.ts";
import { totalCost } from "../../problem/cost.ts";
import { defineScheme, type Cost } from "../../problem/description.ts";
import { orderAtOption } from "../../problem/jumps.ts";
import { anyDependsOn, implicitLineCost, lineCost } from "../../problem/line-cost.ts";
import type { Settings } from "../../problem/setting.ts";
import { TimeAxis } from "../../problem/time.ts";
import type { Superdiffusion } from "./inputs.ts";

const implicitOptions = {
  ...orderAtOption,
  forcing: {
    kind: "choice",
    label: "Forcing",
    meaning: "At which end of a step the reaction and the source are taken",
    choices: { implicit: "Implicit: at the new time", lagged: "Lagged: at the old time" },
    default: "implicit",
  },
} as const satisfies Settings;

const toleranceOption = {
  tolerance: {
    kind: "number",
    label: "Tolerance",
    meaning: "The error allowed in each adaptive step; grid.t only says when to show the solution",
    range: { min: 1e-13, max: 1e-2 },
    default: 1e-8,
  },
} as const satisfies Settings;

export type ExplicitProblem = Superdiffusion<typeof orderAtOption>;
export type ImplicitProblem = Superdiffusion<typeof implicitOptions>;
export type AdaptiveProblem = Superdiffusion<typeof toleranceOption>;
export type LinesProblem = Superdiffusion<typeof orderAtOption & typeof toleranceOption>;

/** The same problem with h and τ halved. */
export function refined(problem: ImplicitProblem): ImplicitProblem {
  const { axes, time } = problem;
  return {
    ...problem,
    axes: axes.map(({ name, start, end, intervals }) => new Axis(name, start, end, 2 * intervals)),
    time: new TimeAxis(time.start, time.end, 2 * time.count),
  };
}

function implicitCost(problem: ImplicitProblem): Cost {
  const { order, diffusion, leftWeight, rightWeight, velocity, reaction } = problem.inputs;
  const iterates = problem.options.forcing === "implicit" && reaction.dependsOn("u");
  return implicitLineCost(
    problem,
    order,
    iterates,
    anyDependsOn("t", order, diffusion, leftWeight, rightWeight, velocity),
  );
}

/** Five stages a step, of two or three passes each. */
function adaptiveCost({ axes, inputs, time, options }: AdaptiveProblem, productsInPass: number): Cost {
  const passes = 12 * (time.count + options.tolerance ** -0.25);
  return lineCost(axes[0].intervals, inputs.order, {
    products: productsInPass * passes,
    solves: passes,
    factorisations: 8,
    kept: 8,
  });
}

const shared = { citation: "Zhuang, Liu, Anh and Turner (2009)", dimensions: [1] };

const implicitEuler = defineScheme<ImplicitProblem>({
  ...shared,
  id: "implicit-euler",
  name: "Implicit Euler",
  summary: "Takes long steps safely; first order",
  options: implicitOptions,
  rates: () => ({ space: 1, time: 1 }),
  cost: implicitCost,
  load: async () => (await import("./implicit-euler.ts")).implicitEuler,
});

const explicitEuler = defineScheme<ExplicitProblem>({
  ...shared,
  id: "explicit-euler",
  name: "Explicit Euler",
  summary: "The simplest; blows up unless the steps are short",
  options: orderAtOption,
  explicit: () => true,
  rates: () => ({ space: 1, time: 1 }),
  cost: ({ axes, inputs, time }) =>
    lineCost(axes[0].intervals, inputs.order, {
      products: time.count,
      solves: 0,
      factorisations: 0,
      kept: 0,
    }),
  load: async () => (await import("./explicit-euler.ts")).explicitEuler,
});

const extrapolation = defineScheme<ImplicitProblem>({
  ...shared,
  id: "extrapolation",
  name: "Extrapolation",
  summary: "Two implicit runs combined; second order when h and τ fall together",
  options: implicitOptions,
  rates: () => ({ space: 2, time: 2 }),
  cost: (problem) => totalCost(implicitCost(problem), implicitCost(refined(problem))),
  load: async () => (await import("./extrapolation.ts")).extrapolation,
});

const methodOfLines = defineScheme<LinesProblem>({
  ...shared,
  id: "method-of-lines",
  name: "Method of lines",
  summary: "Picks its own time steps; first order in space",
  options: { ...orderAtOption, ...toleranceOption },
  adaptive: true,
  rates: () => ({ space: 1 }),
  cost: (problem) => adaptiveCost(problem, 1),
  load: async () => (await import("./method-of-lines.ts")).methodOfLines,
});

const matrixTransfer = defineScheme<AdaptiveProblem>({
  ...shared,
  id: "matrix-transfer",
  name: "Matrix transfer",
  summary: "Another equation: the spectral Laplacian, which parts from Riesz's near the walls",
  options: toleranceOption,
  adaptive: true,
  rates: ({ inputs }) => ({ space: inputs.velocity.zero ? 2 : 1 }),
  cost: (problem) => adaptiveCost(problem, 3),
  check({ inputs: { leftWeight, rightWeight } }) {
    const weight = leftWeight ?? rightWeight;
    if (weight)
      throw new LongtailError(
        weight.key,
        "has no meaning in the scheme matrix-transfer, whose jumps are symmetric. Leave it out, or use method-of-lines",
      );
  },
  load: async () => (await import("./matrix-transfer.ts")).matrixTransfer,
});

export const schemes = [implicitEuler, explicitEuler, extrapolation, methodOfLines, matrixTransfer];
