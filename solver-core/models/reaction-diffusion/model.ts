import { LongtailError } from "../../errors.ts";
import { derivativeCosts } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import { SIDES } from "../../problem/scenario.ts";
import { laplacianKernel } from "../../problem/weights.ts";
import { coefficients, inputs, type ReactionDiffusion } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation(problem: ReactionDiffusion): string {
  const jumps = coefficients(problem).map(({ order, diffusion }, axis) => {
    const [name, symbol, weight] = axis === 0 ? ["x", "\\alpha", "D"] : ["y", "\\beta", "D_y"];
    return term(
      diffusion,
      `+ ${factor(diffusion, weight)}\\partial_{|${name}|}^{${orderSymbol(symbol, order)}} u`,
    );
  });
  const { reaction, source } = problem.inputs;
  return `u_t = ${side(...jumps, term(reaction, "+ R(u)"), term(source, "+ f"))}`;
}

export const reactionDiffusion = defineModel<ReactionDiffusion>({
  id: "reaction-diffusion",
  name: "Reaction and diffusion",
  summary: "Patterns and invasions with long jumps",
  subject: "Jumps in space",
  equation,
  time: "required",
  fields: { u: "Concentration" },
  inputs,
  boundary: {
    types: ["dirichlet"],
    variables: [],
    meaning: "u is 0 on the boundary and everywhere beyond it",
  },
  schemes,
  classical: { label: "α = 2", inputs: ({ domain }) => ({ order: 2, ...(domain.y && { orderY: 2 }) }) },
  kernel: {
    kind: "jump",
    weight: ({ inputs: { order, diffusion } }, at, t, offset) =>
      diffusion.valueAt({ ...at, t }) * laplacianKernel(1, order.valueAt({ ...at, t }), offset),
  },
  check({ axes, boundary }) {
    const wall = axes
      .flatMap((axis) => SIDES[axis.name].map((name) => boundary[name]))
      .find(({ value }) => !value.zero);
    if (wall)
      throw new LongtailError(`${wall.key}.value`, "must be 0: in this model u vanishes outside the domain");
  },
  autoSource: (problem) => ({
    costs: coefficients(problem).flatMap(({ order }, k) =>
      derivativeCosts(problem, problem.axes[k].name, [order, order]),
    ),
    load: async () => (await import("./residual.ts")).residual(problem),
  }),
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
