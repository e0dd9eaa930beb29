import { seriesCost } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import { laplacianKernel } from "../../problem/weights.ts";
import { inputs, type FractionalWave } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ inputs: { order, speed, reaction, source } }: FractionalWave): string {
  const restoring = `-${factor(speed, "c^2")}(-\\Delta)^{${orderSymbol("\\alpha", order)}/2} u`;
  return `u_{tt} = ${side(restoring, term(reaction, "+ R(u)"), term(source, "+ f"))}`;
}

export const fractionalWave = defineModel<FractionalWave>({
  id: "fractional-wave",
  name: "Fractional wave",
  summary: "Waves whose speed depends on their length",
  subject: "Jumps in space",
  equation,
  time: "required",
  fields: { u: "Displacement" },
  inputs,
  boundary: { types: ["periodic"] },
  schemes,
  classical: { label: "α = 2", inputs: () => ({ order: 2 }) },
  kernel: {
    kind: "jump",
    weight: ({ axes, inputs: { order, speed } }, at, _t, offset) =>
      speed.valueAt(at) ** 2 * laplacianKernel(axes.length, order.valueAt(at), offset),
  },
  autoSource: (problem) => ({
    costs: [seriesCost(problem, problem.inputs.order, 2 ** problem.axes.length)],
    load: async () => (await import("./residual.ts")).residual(problem),
  }),
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
