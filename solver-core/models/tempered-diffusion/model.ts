import { integralCost } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import type { Input } from "../../problem/input.ts";
import { caputoKernel } from "../../problem/weights.ts";
import { inputs, type TemperedDiffusion } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ inputs: given }: TemperedDiffusion): string {
  const { tempering, spaceTempering, diffusion, velocity, decay, reaction, source } = given;
  const inSpace = (symbol: string, order: Input) =>
    `\\partial_x^{${orderSymbol(symbol, order)}${term(spaceTempering, ",\\mu")}} u`;
  const right = side(
    `${factor(diffusion, "D")}${inSpace("\\beta", given.spaceOrder)}`,
    term(
      velocity,
      `- v${velocity.dependsOn("u") ? "(u)" : ""}\\,${inSpace("\\gamma", given.advectionOrder)}`,
    ),
    term(decay, "- k\\,u"),
    term(reaction, "+ R(u)"),
    term(source, "+ f"),
  );
  return `\\partial_t^{${orderSymbol("\\alpha", given.order)}${term(tempering, ",\\lambda")}} u = ${right}`;
}

export const temperedDiffusion = defineModel<TemperedDiffusion>({
  id: "tempered-diffusion",
  name: "Tempered diffusion",
  summary: "Long waits and jumps, each with a cut-off",
  subject: "Memory in time",
  equation,
  time: "required",
  fields: { u: "Concentration" },
  inputs,
  boundary: { types: ["dirichlet", "neumann", "robin"] },
  schemes,
  classical: {
    label: "whole orders, λ = μ = 0",
    inputs: () => ({ order: 1, spaceOrder: 2, advectionOrder: 1, tempering: 0, spaceTempering: 0 }),
  },
  kernel: {
    kind: "memory",
    weight: ({ inputs: { order, tempering } }, at, t, pastTime) =>
      Math.exp(-tempering.valueAt({}) * (t - pastTime)) *
      caputoKernel(order.valueAt({ ...at, t }), t - pastTime),
  },
  autoSource: (problem) => ({
    costs: [integralCost(problem, ["t"]), integralCost(problem, ["x"], { samples: 420 })],
    load: async () => (await import("./residual.ts")).residual(problem),
  }),
  examples: async () => (await import("./examples.ts")).examples,
  // Its paper and cases are listed with the model tempered-ode.
  papers: async () => [],
});
