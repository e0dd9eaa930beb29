import { integralCost } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import { caputoKernel } from "../../problem/weights.ts";
import { inputs, type DampedWave } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ axes, inputs: { order, damping, source } }: DampedWave): string {
  const memory = `+ ${factor(damping, "\\kappa")}\\partial_t^{${orderSymbol("\\beta", order)}} u`;
  const laplacian = axes.length === 1 ? "u_{xx}" : "\\nabla^2 u";
  return `${side("u_{tt}", term(damping, memory))} = ${side(`c^2\\,${laplacian}`, term(source, "+ f"))}`;
}

export const dampedWave = defineModel<DampedWave>({
  id: "damped-wave",
  name: "Damped wave",
  summary: "Waves that a medium with memory damps",
  subject: "Memory in time",
  equation,
  time: "required",
  fields: { u: "Displacement" },
  inputs,
  boundary: { types: ["dirichlet"] },
  schemes,
  classical: { label: "β = 1", inputs: () => ({ order: 1 }) },
  kernel: {
    kind: "memory",
    // Here it weighs past accelerations.
    weight: ({ inputs: { order, damping } }, _at, t, pastTime) =>
      damping.valueAt({ t }) * caputoKernel(order.valueAt({ t }) - 1, t - pastTime),
  },
  autoSource: (problem) => ({
    costs: [integralCost(problem, ["t"])],
    load: async () => (await import("./residual.ts")).residual(problem),
  }),
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
