import { LongtailError } from "../../errors.ts";
import { derivativeCosts } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import { dispersionKernel, dispersionTerm, oneSidedKernel } from "../../problem/jumps.ts";
import { inputs, type SpaceTimeDiffusion } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function advection({ advectionOrder, advectionShare }: SpaceTimeDiffusion["inputs"]): string {
  const power = `^{${orderSymbol("\\gamma", advectionOrder)}}`;
  if (advectionShare.formula.constant !== 1) return `- v\\,(\\rho D_+${power} + (1-\\rho) D_-${power})\\,u`;
  return advectionOrder.formula.constant === 1 ? "- v\\,u_x" : `- v\\,D_+${power} u`;
}

function equation({ inputs: given }: SpaceTimeDiffusion): string {
  const { order, capacity, spaceOrder, velocity, decay, source } = given;
  const memory =
    order.length > 1
      ? `\\sum_s a_s\\,\\partial_t^{${orderSymbol("\\alpha_s", ...order)}} u`
      : `${factor(capacity[0], "a")}\\partial_t^{${orderSymbol("\\alpha", ...order)}} u`;
  const right = side(
    dispersionTerm("\\beta", spaceOrder, given),
    term(velocity, advection(given)),
    term(decay, "- k\\,u"),
    term(source, "+ f"),
  );
  return `${memory} = ${right}`;
}

export const spaceTimeDiffusion = defineModel<SpaceTimeDiffusion>({
  id: "space-time-diffusion",
  name: "Space–time diffusion",
  summary: "Particles that wait long, then jump far",
  subject: "Jumps in space",
  equation,
  time: "required",
  fields: { u: "Concentration" },
  inputs,
  boundary: { types: ["dirichlet"] },
  schemes,
  classical: { label: "α = 1, β = 2", inputs: () => ({ order: 1, spaceOrder: 2, advectionOrder: 1 }) },
  kernel: {
    kind: "jump",
    weight({ inputs: given }, point, t, offset) {
      const at = { ...point, t };
      const velocity = given.velocity.valueAt(at);
      const share = given.advectionShare.valueAt(at);
      const carried = Math.abs(velocity) * (offset * velocity < 0 ? share : 1 - share);
      return (
        dispersionKernel(given.spaceOrder, given, at, offset) -
        carried * oneSidedKernel(given.advectionOrder.valueAt(at), Math.abs(offset))
      );
    },
  },
  check({ inputs: { capacity } }) {
    if (capacity.every((each) => each.zero))
      throw new LongtailError("inputs.capacity", "is 0 in every term, which leaves no time derivative");
  },
  autoSource(problem) {
    const { order, spaceOrder, advectionOrder } = problem.inputs;
    const inSpace = [spaceOrder, spaceOrder, advectionOrder, advectionOrder];
    return {
      costs: [...derivativeCosts(problem, "t", order), ...derivativeCosts(problem, "x", inSpace)],
      load: async () => (await import("./residual.ts")).residual(problem),
    };
  },
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
