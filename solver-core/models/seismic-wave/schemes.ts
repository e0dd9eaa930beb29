import { defineScheme } from "../../problem/description.ts";
import { extremesOver } from "../../problem/extremes.ts";
import { expansionOptions, periodicCost } from "../../problem/order-expansion.ts";
import { exponentOf } from "./constant-q.ts";
import type { SeismicWave } from "./inputs.ts";

const leapFrog = defineScheme<SeismicWave>({
  id: "leap-frog",
  name: "Leap-frog",
  summary: "Explicit and second order, with a limit on the step",
  citation: "Zhang, Zhao and Zhou (preprint)",
  dimensions: [1, 2, 3],
  options: expansionOptions,
  rates: () => ({ space: "spectral", time: 2 }),
  cost(problem) {
    const { quality } = problem.inputs;
    const [lossiest, clearest] = extremesOver(problem, [quality]).map(exponentOf);
    const spread = quality.variesInSpace ? Math.max(2 * (lossiest - clearest), 0.01) : 0;
    return periodicCost(problem, problem.options, { spread, products: 2, transforms: 3, doubles: 20 });
  },
  load: async () => (await import("./leap-frog.ts")).leapFrog,
});

export const schemes = [leapFrog];
