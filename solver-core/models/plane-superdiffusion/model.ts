import { derivativeCosts } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { orderSymbol, side, term } from "../../problem/equation.ts";
import { oneSidedKernel } from "../../problem/jumps.ts";
import { byAxis, inputs, type PlaneSuperdiffusion } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ inputs: given }: PlaneSuperdiffusion): string {
  const [alongX, alongY] = byAxis(given).map(({ order, diffusion, velocity }, k) => {
    const [axis, symbol] = k === 0 ? ["x", "\\alpha"] : ["y", "\\beta"];
    return [
      term(diffusion, `+ \\kappa_${axis} D_${axis}^{${orderSymbol(symbol, order)}} u`),
      term(velocity, `- v_${axis} D_${axis}^{${orderSymbol(symbol)}-1} u`),
    ];
  });
  const rest = [...alongY, term(given.source, "+ f")];
  if ([...alongX, ...rest].filter(Boolean).length <= 3) return `u_t = ${side(...alongX, ...rest)}`;
  return `\\begin{aligned} u_t = {} & ${side(...alongX)} \\\\ & ${rest.join(" ")} \\end{aligned}`;
}

export const planeSuperdiffusion = defineModel<PlaneSuperdiffusion>({
  id: "plane-superdiffusion",
  name: "Superdiffusion in the plane",
  summary: "Long jumps to the right and upward",
  subject: "Jumps in space",
  equation,
  time: "required",
  fields: { u: "Concentration" },
  inputs,
  boundary: { types: ["dirichlet"] },
  schemes,
  classical: { label: "α = β = 2", inputs: () => ({ order: 2, orderY: 2 }) },
  kernel: {
    kind: "jump",
    weight({ inputs: { order, diffusion, velocity } }, point, t, offset) {
      if (offset > 0) return 0;
      const at = { ...point, t };
      const exponent = order.valueAt(at);
      return (
        diffusion.valueAt(at) * oneSidedKernel(exponent, -offset) -
        velocity.valueAt(at) * oneSidedKernel(exponent - 1, -offset)
      );
    },
  },
  autoSource: (problem) => ({
    costs: byAxis(problem.inputs).flatMap(({ order, velocity }, k) =>
      derivativeCosts(problem, problem.axes[k].name, velocity.zero ? [order] : [order, order]),
    ),
    load: async () => (await import("./residual.ts")).residual(problem),
  }),
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
