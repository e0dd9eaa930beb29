import { LongtailError } from "../../errors.ts";
import { classicalOrder } from "../../problem/classical-order.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import type { Source } from "../../problem/scenario.ts";
import { caputoKernel } from "../../problem/weights.ts";
import { inputs, type IntegroDifferential } from "./inputs.ts";
import { schemes } from "./schemes.ts";

const MIXED = ["xt", "xxt", "xtt", "xxtt"];

function integral({ inputs: given }: IntegroDifferential): string {
  const derivatives =
    "\\xi ".repeat(given.integrandDx.valueAt({})) + "s".repeat(given.integrandDt.valueAt({}));
  const integrand = `u${derivatives && `_{${derivatives}}`}\\,ds\\,d\\xi`;
  const kernel = term(given.kernelPowerX, "(x-\\xi)^\\theta") + term(given.kernelPowerT, "(t-s)^\\vartheta");
  return `\\int^x\\!\\!\\int^{h(t)}\\! ${kernel ? `\\frac{${integrand}}{${kernel}}` : integrand}`;
}

function equation(problem: IntegroDifferential): string {
  const { order, capacity, storage, inertia, mixed, diffusion, velocity, decay } = problem.inputs;
  const left = side(
    term(inertia, `${factor(inertia, "m")}u_{tt}`),
    term(storage, `+ ${factor(storage, "S")}u_t`),
    term(capacity, `+ ${factor(capacity, "c")}\\partial_t^{${orderSymbol("\\alpha", order)}} u`),
    ...mixed.map((each, k) => term(each, `+ b_${k + 1}\\,u_{${MIXED[k]}}`)),
  );
  const right = side(
    term(diffusion, "D\\,u_{xx}"),
    term(velocity, "- v\\,u_x"),
    term(decay, "- k\\,u"),
    term(problem.inputs.integralWeight, `+ w${integral(problem)}`),
    term(problem.inputs.source, "+ f"),
  );
  return `${left} = ${right}`;
}

export const integroDifferential = defineModel<IntegroDifferential>({
  id: "integro-differential",
  name: "Integro-differential equation",
  summary: "From diffusion to waves, with feedback from the past",
  subject: "Memory in time",
  equation,
  time: "required",
  fields: { u: "Value" },
  inputs,
  boundary: { types: ["dirichlet", "neumann", "robin"] },
  schemes,
  classical: {
    label: "whole order, no integral",
    inputs: (scenario) => ({
      order: classicalOrder(scenario, (scenario.inputs?.order ?? inputs.order.default) as Source),
      integralWeight: 0,
    }),
  },
  kernel: {
    kind: "memory",
    weight({ inputs: { order, capacity } }, at, t, pastTime) {
      // Above 1 the kernel weighs the second derivative.
      const exponent = order.valueAt({ ...at, t });
      return (
        capacity.valueAt({ ...at, t }) * caputoKernel(exponent > 1 ? exponent - 1 : exponent, t - pastTime)
      );
    },
  },
  check({ inputs: { integrandDx, integrandDt } }) {
    for (const input of [integrandDx, integrandDt]) {
      const count = input.valueAt({});
      if (!Number.isInteger(count)) throw new LongtailError(input.key, `must be 0, 1 or 2, but is ${count}`);
    }
  },
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
