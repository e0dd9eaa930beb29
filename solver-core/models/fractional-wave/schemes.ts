import { defineScheme, type Cost } from "../../problem/description.ts";
import { periodicCost, scatteredValues } from "../../problem/laplacian-cost.ts";
import { expansionOptions } from "../../problem/order-expansion.ts";
import type { FractionalWave } from "./inputs.ts";

function cost(problem: FractionalWave, products: number, transforms: number, doubles: number): Cost {
  const orders = scatteredValues(problem, problem.inputs.order);
  return periodicCost(problem, problem.options, orders, { products, transforms, doubles });
}

const pseudospectral = {
  citation: "Zhang, Zhao and Zhou (preprint)",
  dimensions: [1, 2, 3],
  options: expansionOptions,
  rates: () => ({ space: "spectral", time: 2 }) as const,
};

const splitting = defineScheme<FractionalWave>({
  ...pseudospectral,
  id: "splitting",
  name: "Time splitting",
  summary: "Explicit and second order; exact in time in a uniform medium",
  explicit: () => true,
  cost: (problem) => cost(problem, 1, 2, 20),
  load: async () => (await import("./splitting.ts")).splitting,
});

const leapFrog = defineScheme<FractionalWave>({
  ...pseudospectral,
  id: "leap-frog",
  name: "Leap-frog",
  summary: "The simplest explicit scheme; second order, with a limit on the step",
  explicit: () => true,
  cost: (problem) => cost(problem, 1, 2, 18),
  load: async () => (await import("./leap-frog.ts")).leapFrog,
});

const crankNicolson = defineScheme<FractionalWave>({
  ...pseudospectral,
  id: "crank-nicolson",
  name: "Crank–Nicolson",
  summary: "Implicit and second order; no limit on the step, but each costs ten explicit ones",
  cost(problem) {
    const products = problem.inputs.reaction.dependsOn("u") ? 12 : 7;
    return cost(problem, products, 8 * products, 140);
  },
  load: async () => (await import("./crank-nicolson.ts")).crankNicolson,
});

export const schemes = [splitting, leapFrog, crankNicolson];
