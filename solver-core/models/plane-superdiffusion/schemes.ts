import { steppingCost } from "../../problem/cost.ts";
import { defineScheme, type Cost } from "../../problem/description.ts";
import { largestOver } from "../../problem/extremes.ts";
import type { Settings } from "../../problem/setting.ts";
import { byAxis, type PlaneSuperdiffusion } from "./inputs.ts";

const options = {
  tolerance: {
    kind: "number",
    label: "Tolerance",
    meaning: "The relative residual at which the iteration of a step stops",
    range: { min: 1e-14, max: 1e-2 },
    default: 1e-10,
  },
} as const satisfies Settings;

export type ImplicitEulerProblem = PlaneSuperdiffusion<typeof options>;

/** The products in a step grow like the fourth root of its stiffness, τ·κ/h^order. */
function cost(problem: ImplicitEulerProblem): Cost {
  const { axes, inputs, time } = problem;
  const stiffness = byAxis(inputs).map(({ order, diffusion }, k) => {
    const rate = largestOver(problem, [diffusion]) * axes[k].spacing ** -largestOver(problem, [order]);
    return rate > 0 ? time.tau(1) * rate : 0;
  });
  const firstProducts = Math.min(60, 4 + 6 * Math.min(...stiffness) ** 0.25);
  // Later steps start from a good guess.
  const products = 2 + firstProducts * Math.min(1, 40 / time.count);
  const product = 50 + 0.3 * (axes[0].intervals + axes[1].intervals);
  return steppingCost(problem, { doubles: 170, nanoseconds: 30 + products * product });
}

const implicitEuler = defineScheme<ImplicitEulerProblem>({
  id: "implicit-euler",
  name: "Implicit Euler",
  summary: "Stable for any step; first order",
  citation: "Wen and Tang (undated)",
  dimensions: [2],
  options,
  rates: () => ({ space: 1, time: 1 }),
  cost,
  load: async () => (await import("./implicit-euler.ts")).implicitEuler,
});

export const schemes = [implicitEuler];
