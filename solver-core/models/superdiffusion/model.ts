import { derivativeCosts, seriesCost } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { orderSymbol, side, term } from "../../problem/equation.ts";
import { dispersionKernel, dispersionTerm } from "../../problem/jumps.ts";
import { inputs, type Superdiffusion } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ inputs: given }: Superdiffusion, scheme: string): string {
  const spectral = `- \\kappa\\,(-\\Delta)_{\\mathrm{spec}}^{${orderSymbol("\\alpha", given.order)}/2} u`;
  const right = side(
    scheme === "matrix-transfer"
      ? term(given.diffusion, spectral)
      : dispersionTerm("\\alpha", given.order, given),
    term(given.velocity, "- v\\,u_x"),
    term(given.reaction, "+ R(u)"),
    term(given.source, "+ f"),
  );
  return `u_t = ${right}`;
}

export const superdiffusion = defineModel<Superdiffusion>({
  id: "superdiffusion",
  name: "Superdiffusion",
  summary: "Plumes and fronts that spread by leaps",
  subject: "Jumps in space",
  equation,
  time: "required",
  fields: { u: "Concentration" },
  inputs,
  boundary: { types: ["dirichlet"] },
  schemes,
  classical: {
    label: "α = 2",
    // Order 2 is κ·u_xx only if the weights add up to 1, as those of the Riesz derivative do.
    inputs: ({ inputs: given = {} }) => ({
      order: 2,
      ...((given.leftWeight ?? given.rightWeight) !== undefined && { leftWeight: 0.5, rightWeight: 0.5 }),
    }),
  },
  kernel: {
    kind: "jump",
    weight: ({ inputs: given }, at, t, offset) => dispersionKernel(given.order, given, { ...at, t }, offset),
  },
  autoSource(problem, scheme) {
    const { order } = problem.inputs;
    const spectral = scheme === "matrix-transfer";
    return {
      costs: spectral ? [seriesCost(problem, order, 64)] : derivativeCosts(problem, "x", [order, order]),
      load: async () => (await import("./residual.ts")).residual(problem, spectral),
    };
  },
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
