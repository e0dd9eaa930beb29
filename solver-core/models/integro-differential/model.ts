import { LongtailError } from "../../errors.ts";
import {
  exactOf,
  nanosecondsOf,
  passesOne,
  type AutoSource,
  type Conditions,
} from "../../problem/auto-source.ts";
import { classicalOrder } from "../../problem/classical-order.ts";
import { defineModel } from "../../problem/description.ts";
import { factor, orderSymbol, side, term } from "../../problem/equation.ts";
import type { Input } from "../../problem/input.ts";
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

function autoSource(problem: IntegroDifferential): AutoSource {
  // The source is read at the collocation nodes, whatever the grid.
  const { degree, timeDegree = degree } = problem.options as Record<string, number>;
  const samples = (degree + 1) * (timeDegree + 1) * (problem.inputs.integralWeight.zero ? 210 : 3000);
  return {
    costs: [{ bytes: 0, seconds: 1e-9 * samples * nanosecondsOf(exactOf(problem)) }],
    load: async () => (await import("./residual.ts")).residual(problem),
  };
}

/** As many conditions hold along an axis as the order of its highest derivative. */
function conditions(problem: IntegroDifferential): Conditions {
  const { order, capacity, inertia, mixed, diffusion, velocity, integralWeight, integrandDx, integrandDt } =
    problem.inputs;
  const [dx, dt] = [integrandDx, integrandDt].map((count) => (integralWeight.zero ? 0 : count.valueAt({})));
  const any = (...factors: Input[]) => factors.some((each) => !each.zero);
  const { left, right } = problem.boundary;
  const single =
    dx === 1 || any(velocity, ...mixed)
      ? [right.given && !left.given ? ("right" as const) : ("left" as const)]
      : [];
  return {
    sides: dx === 2 || any(diffusion, mixed[1], mixed[3]) ? undefined : single,
    rate: dt === 2 || any(inertia, mixed[2], mixed[3]) || (any(capacity) && passesOne(problem, order)),
  };
}

export const integroDifferential = defineModel<IntegroDifferential>({
  id: "integro-differential",
  name: "Integro-differential equation",
  summary: "Diffusion or waves, fed by their own past",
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
  autoSource,
  conditions,
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
