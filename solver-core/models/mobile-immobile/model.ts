import { LongtailError } from "../../errors.ts";
import { derivativeCosts, integralCost } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import { caputoKernel } from "../../problem/weights.ts";
import { inputs, type MobileImmobile } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ axes, inputs: given }: MobileImmobile): string {
  const { storage, order, capacity, diffusion, velocity, decay, reaction, source } = given;
  const memory =
    order.length > 1
      ? `\\sum_m \\beta_m\\,\\partial_t^{${orderSymbol("\\alpha_m", ...order)}} u`
      : `\\beta\\,\\partial_t^{${orderSymbol("\\alpha", ...order)}} u`;
  const [uniform, varying] =
    axes.length === 1 ? ["D\\,u_{xx}", "(D\\,u_x)_x"] : ["D\\,\\nabla^2 u", "\\nabla\\cdot(D\\,\\nabla u)"];
  const transport = [
    term(diffusion, diffusion.variesInSpace ? varying : uniform),
    term(velocity, "- v\\,u_x"),
  ];
  const left = side(
    term(storage, `${factor(storage, "S")}u_t`),
    capacity.every((each) => each.zero) ? "" : `+ ${memory}`,
  );
  const right = side(
    ...(axes.length > 0 ? transport : []),
    term(decay, "- k\\,u"),
    term(reaction, "+ R(u)"),
    term(source, "+ f"),
  );
  return `${left} = ${right}`;
}

export const mobileImmobile = defineModel<MobileImmobile>({
  id: "mobile-immobile",
  name: "Mobile–immobile transport",
  summary: "A solute that is trapped and slowly let go",
  subject: "Memory in time",
  equation,
  time: "required",
  fields: { u: "Concentration in the moving water" },
  inputs,
  boundary: { types: ["dirichlet", "neumann", "robin", "periodic"] },
  schemes,
  classical: { label: "α = 1", inputs: () => ({ order: 1 }) },
  kernel: {
    kind: "memory",
    weight: ({ inputs: { order, capacity, memory } }, at, t, pastTime) =>
      order.reduce((sum, each, m) => {
        const exponent = each.valueAt({ ...at, t: memory === "hidden" ? pastTime : t });
        return sum + capacity[m].valueAt({ ...at, t }) * caputoKernel(exponent, t - pastTime);
      }, 0),
  },
  check({ inputs: { storage, capacity } }) {
    if (storage.zero && capacity.every((each) => each.zero))
      throw new LongtailError(
        "inputs.storage",
        "storage and every capacity are 0, which leaves no time derivative",
      );
  },
  autoSource: (problem) => ({
    costs:
      problem.inputs.memory === "hidden"
        ? problem.inputs.order.map((order) => integralCost(problem, ["t"], { reads: [order] }))
        : derivativeCosts(problem, "t", problem.inputs.order),
    load: async () => (await import("./residual.ts")).residual(problem),
  }),
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
