import { derivativeCosts } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import { caputoKernel } from "../../problem/weights.ts";
import { inputs, type Cable } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ inputs: { order, diffusion, decay, source } }: Cable): string {
  const [alongX, alongY] = diffusion;
  const spread =
    alongY && alongX.constant !== alongY.constant
      ? "A_x\\,u_{xx} + A_y\\,u_{yy}"
      : `${factor(alongX, "A")}${alongY ? "\\nabla^2 u" : "u_{xx}"}`;
  const right = side(spread, term(decay, "- \\mu\\,u"), term(source, "+ f"));
  return `\\partial_t^{${orderSymbol("\\gamma", order)}} u = ${right}`;
}

export const cable = defineModel<Cable>({
  id: "cable",
  name: "Cable equation",
  summary: "A leaky nerve fibre that remembers",
  subject: "Memory in time",
  equation,
  time: "required",
  fields: { u: "Voltage" },
  inputs,
  boundary: { types: ["dirichlet", "neumann"] },
  schemes,
  classical: { label: "γ = 1", inputs: () => ({ order: 1 }) },
  kernel: {
    kind: "memory",
    weight: ({ inputs: { order } }, at, t, pastTime) =>
      caputoKernel(order.valueAt({ ...at, t }), t - pastTime),
  },
  autoSource: (problem) => ({
    costs: derivativeCosts(problem, "t", [problem.inputs.order]),
    load: async () => (await import("./residual.ts")).residual(problem),
  }),
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
