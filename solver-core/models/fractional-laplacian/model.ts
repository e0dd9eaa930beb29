import { LongtailError } from "../../errors.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import { laplacianKernel } from "../../problem/weights.ts";
import { inputs, type FractionalLaplacian } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ time, options, inputs: given }: FractionalLaplacian): string {
  const { order, diffusion, decay, reaction, source } = given;
  const operator = `(-\\Delta)^{${orderSymbol("\\alpha", order)}/2}`;
  if (options.apply) return `u = ${operator} u_0`;
  const left = side(
    time ? "u_t" : "",
    `+ ${factor(diffusion, "\\kappa")}${operator} u`,
    term(decay, "+ b\\,u"),
  );
  return `${left} = ${side(term(reaction, "R(u)"), term(source, "+ f"))}`;
}

export const fractionalLaplacian = defineModel<FractionalLaplacian>({
  id: "fractional-laplacian",
  name: "Fractional Laplacian",
  summary: "Jumps in every direction, in a region of any shape",
  subject: "Jumps in space",
  equation,
  time: "optional",
  fields: { u: "Concentration" },
  inputs,
  boundary: {
    types: ["dirichlet"],
    variables: [],
    wholeFrom: 1,
    meaning: "One constant holds everywhere outside the region, since a jump can land anywhere",
  },
  schemes,
  classical: { label: "α = 2", inputs: () => ({ order: 2 }) },
  kernel: {
    kind: "jump",
    weight: ({ axes, inputs: { order, diffusion } }, at, _t, offset) =>
      diffusion.valueAt(at) * laplacianKernel(axes.length, order.valueAt(at), offset),
  },
  check({ time, inputs: { reaction } }) {
    if (time || reaction.zero) return;
    throw new LongtailError(
      reaction.key,
      "a steady problem takes no reaction: remove it, or add t to domain",
    );
  },
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
