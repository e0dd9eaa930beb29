import { defineScheme } from "../../problem/description.ts";
import { periodicCost, scatteredValues } from "../../problem/laplacian-cost.ts";
import { expansionOptions } from "../../problem/order-expansion.ts";
import { exponentOf } from "./constant-q.ts";
import type { SeismicWave } from "./inputs.ts";

const leapFrog = defineScheme<SeismicWave>({
  id: "leap-frog",
  name: "Leap-frog",
  summary: "Explicit and second order, with a limit on the step",
  citation: "Zhang, Zhao and Zhou (preprint)",
  dimensions: [1, 2, 3],
  options: expansionOptions,
  explicit: () => true,
  rates: () => ({ space: "spectral", time: 2 }),
  cost(problem) {
    const orders = scatteredValues(problem, problem.inputs.quality).map((quality) => 2 * exponentOf(quality));
    return periodicCost(problem, problem.options, orders, { products: 2, transforms: 3, doubles: 20 });
  },
  load: async () => (await import("./leap-frog.ts")).leapFrog,
});

export const schemes = [leapFrog];
