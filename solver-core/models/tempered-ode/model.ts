import { LongtailError } from "../../errors.ts";
import { integralCost, passesOne } from "../../problem/auto-source.ts";
import { classicalOrder } from "../../problem/classical-order.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import type { Scenario, Source } from "../../problem/scenario.ts";
import { caputoKernel } from "../../problem/weights.ts";
import { inputs, termsOf, type TemperedOde } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ time, inputs: given }: TemperedOde): string {
  const { order, capacity, tempering, decay, reaction, source } = given;
  const derivative = (symbol: string) =>
    `\\partial_${time ? "t" : "x"}^{${orderSymbol(symbol, ...order)}${tempering.zero ? "" : ",\\lambda"}} u`;
  const left =
    order.length > 1
      ? `\\sum_m c_m\\,${derivative("\\alpha_m")}`
      : `${factor(capacity[0], "c")}${derivative("\\alpha")}`;
  return `${left} = ${side(term(decay, "- k\\,u"), term(reaction, "+ R(u)"), term(source, "+ f"))}`;
}

function check(problem: TemperedOde): void {
  if (problem.time && problem.axes.length > 0) {
    throw new LongtailError(
      "domain",
      "the model tempered-ode takes t or x, not both. The model tempered-diffusion takes both",
    );
  }
  const terms = termsOf(problem);
  if (terms.length === 0) throw new LongtailError("inputs.capacity", "is 0, which leaves no derivative");
  if (!problem.time && terms.every(({ order }) => (order.constant ?? 2) <= 1)) {
    throw new LongtailError("inputs.order", "two boundary conditions need a largest order above 1");
  }
  const { boundary, inputs: given } = problem;
  const floats = given.tempering.zero && given.decay.zero && !given.reaction.dependsOn("u");
  if (!problem.time && floats && boundary.left.a === 0 && boundary.right.a === 0) {
    throw new LongtailError(
      "boundary",
      "slopes at both ends fix u only up to a constant. Give a value at one end, or some decay",
    );
  }
}

function classicalInputs(scenario: Scenario): NonNullable<Scenario["inputs"]> {
  const order = (scenario.inputs?.order ?? inputs.order.default) as Source | Source[];
  const whole = (each: Source) => classicalOrder(scenario, each);
  return { order: Array.isArray(order) ? order.map(whole) : whole(order), tempering: 0 };
}

export const temperedOde = defineModel<TemperedOde>({
  id: "tempered-ode",
  name: "Tempered relaxation",
  summary: "Relaxing or swinging, with a fading memory",
  subject: "Memory in time",
  equation,
  time: "optional",
  fields: { u: "Value" },
  inputs,
  boundary: { types: ["dirichlet", "neumann", "robin"] },
  schemes,
  classical: { label: "whole order, λ = 0", inputs: classicalInputs },
  kernel: {
    kind: "memory",
    weight(problem, at, t, pastTime) {
      const [now, lag] = [{ ...at, t }, t - pastTime];
      const sum = termsOf(problem).reduce((total, { order, capacity }) => {
        // Above 1 the kernel weighs the second derivative.
        const exponent = order.valueAt(now);
        return total + capacity.valueAt(now) * caputoKernel(exponent > 1 ? exponent - 1 : exponent, lag);
      }, 0);
      return sum * Math.exp(-problem.inputs.tempering.valueAt({}) * lag);
    },
  },
  check,
  autoSource: (problem) => ({
    costs: termsOf(problem).map(() => integralCost(problem, [problem.time ? "t" : "x"])),
    load: async () => (await import("./residual.ts")).residual(problem),
  }),
  conditions: (problem) => ({ rate: termsOf(problem).some(({ order }) => passesOne(problem, order)) }),
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
