import { LongtailError } from "../../errors.ts";
import { integralCost } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol } from "../../problem/equation.ts";
import type { ComplexInput } from "../../problem/setting.ts";
import { inputs, type Schrodinger } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ axes, inputs: { order, diffusion, potential, source } }: Schrodinger): string {
  const present = ({ re, im }: ComplexInput, latex: string) => (re.zero && im.zero ? "" : latex);
  const memory = `i\\,{}^{\\mathrm{CF}}\\partial_t^{${orderSymbol("\\alpha", order)}}\\psi`;
  const kinetic = factor(diffusion, "D") + (axes.length === 1 ? "\\psi_{xx}" : "\\nabla^2\\psi");
  return `${memory} = -${kinetic}${present(potential, " + V\\psi")}${present(source, " + g")}`;
}

export const schrodinger = defineModel<Schrodinger>({
  id: "schrodinger",
  name: "Schrödinger equation",
  summary: "Quantum waves with a fading memory",
  subject: "Memory in time",
  equation,
  time: "required",
  fields: { re: "Real part of ψ", im: "Imaginary part of ψ" },
  inputs,
  boundary: { types: ["dirichlet"], meaning: "The walls that the region cuts take the value for all sides" },
  schemes,
  classical: { label: "α = 1", inputs: () => ({ order: 1 }) },
  kernel: {
    kind: "memory",
    weight({ inputs: { order } }, _at, t, pastTime) {
      const alpha = order.valueAt({ t });
      return alpha === 1 ? 0 : Math.exp((-alpha * (t - pastTime)) / (1 - alpha)) / (1 - alpha);
    },
  },
  check({ inputs: { inside }, boundary: { all } }) {
    if (inside.zero) throw new LongtailError("inputs.inside", "is 0 everywhere, which leaves no region");
    if (all.type !== "dirichlet") {
      const reason = `the model schrodinger takes dirichlet boundaries, not ${all.type}`;
      throw new LongtailError("boundary.all.type", reason);
    }
  },
  autoSource: (problem) => ({
    // Each cell has several quadrature points.
    costs: [integralCost(problem, ["t"], { samples: 500 * problem.axes.length })],
    load: async () => (await import("./residual.ts")).residual(problem),
  }),
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
