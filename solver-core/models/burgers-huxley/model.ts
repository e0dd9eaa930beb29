import { LongtailError } from "../../errors.ts";
import { derivativeCosts } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import { caputoKernel } from "../../problem/weights.ts";
import { inputs, type BurgersHuxley } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ inputs: { order, convection, diffusion, reaction, source } }: BurgersHuxley): string {
  const left = side(
    `\\partial_t^{${orderSymbol("\\alpha", order)}} u`,
    term(convection, `+ ${factor(convection, "c")}u\\,u_x`),
  );
  const right = side(`${factor(diffusion, "\\nu")}u_{xx}`, term(reaction, "+ R(u)"), term(source, "+ f"));
  return `${left} = ${right}`;
}

export const burgersHuxley = defineModel<BurgersHuxley>({
  id: "burgers-huxley",
  name: "Burgers–Huxley",
  summary: "Steepening waves and fronts that remember",
  subject: "Memory in time",
  equation,
  time: "required",
  fields: { u: "Amplitude" },
  inputs,
  boundary: { types: ["dirichlet", "periodic"] },
  schemes,
  classical: { label: "α = 1", inputs: () => ({ order: 1 }) },
  kernel: {
    kind: "memory",
    weight: ({ inputs: { order } }, at, t, pastTime) =>
      caputoKernel(order.valueAt({ ...at, t }), t - pastTime),
  },
  check({ axes: [axis], boundary }) {
    if (boundary.left.type === "periodic" && axis.intervals < 3)
      throw new LongtailError("grid.x", `must be at least 3 with periodic sides, but is ${axis.intervals}`);
  },
  autoSource: (problem) => ({
    costs: derivativeCosts(problem, "t", [problem.inputs.order]),
    load: async () => (await import("./residual.ts")).residual(problem),
  }),
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
