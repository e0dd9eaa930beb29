import { LongtailError } from "../../errors.ts";
import { splitFormula } from "../../formula/split.ts";
import { exactOf, impractical, integralCost, type AutoSource } from "../../problem/auto-source.ts";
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

function autoSource(problem: FractionalLaplacian): AutoSource {
  const { axes, options, inputs: given } = problem;
  if (options.apply) return { costs: [] };
  if (axes.length > 2) throw impractical("for the fractional Laplacian in three dimensions");
  if (given.inside.variesInSpace)
    throw impractical("for the fractional Laplacian in a region cut by inputs.inside");
  if (axes.length > 1 && splitFormula(exactOf(problem), ["x", "y"]).some(({ own }) => own.dependsOn("t"))) {
    throw impractical(
      "for the fractional Laplacian in the plane unless exact separates",
      "Write exact as a sum of products f(x, y)·g(t)",
    );
  }
  return {
    costs: [integralCost(problem, ["x", "y"], { samples: axes.length > 1 ? 2600 : 220 })],
    load: async () => (await import("./residual.ts")).residual(problem),
  };
}

export const fractionalLaplacian = defineModel<FractionalLaplacian>({
  id: "fractional-laplacian",
  name: "Fractional Laplacian",
  summary: "Jumps in all directions, in any region",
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
  autoSource,
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
