import { nameToLatex } from "../../formula/latex-names.ts";
import { defineModel } from "../../problem/description.ts";
import { orderSymbol } from "../../problem/equation.ts";
import { caputoKernel } from "../../problem/weights.ts";
import { inputs, type OdeSystem } from "./inputs.ts";
import { schemes } from "./schemes.ts";

/** A longer system is shown as one equation with an index. */
const MOST_ROWS = 4;

function equation({ inputs: { unknowns, order, rate } }: OdeSystem): string {
  const shared = new Set(order).size === 1;
  const derivative = (index: string, ...orders: typeof order) =>
    `\\partial_t^{${orderSymbol(shared ? "\\alpha" : `\\alpha_${index}`, ...orders)}}`;
  if (unknowns.length > MOST_ROWS)
    return `${derivative("i", ...order)} u_i = f_i(t, u_1, \\dots, u_{${unknowns.length}})`;

  const rows = unknowns.map((name, i) => {
    const read = rate[i].variables.map(nameToLatex).join(", ");
    return `${derivative(`${i + 1}`, order[i])} ${nameToLatex(name)} &= f_${i + 1}${read && `(${read})`}`;
  });
  return `\\begin{aligned} ${rows.join(" \\\\ ")} \\end{aligned}`;
}

export const odeSystem = defineModel<OdeSystem>({
  id: "ode-system",
  name: "System of ordinary equations",
  summary: "Up to twelve coupled unknowns with memory",
  subject: "Memory in time",
  equation,
  time: "required",
  fields: {},
  inputs,
  // There is no space, so no side ever takes this.
  boundary: { types: ["dirichlet"] },
  schemes,
  classical: { label: "α = 1", inputs: () => ({ order: 1 }) },
  kernel: {
    kind: "memory",
    weight({ inputs: { order, memory }, time }, _at, t, pastTime) {
      const read = { current: t, hidden: pastTime, lag: time.start + t - pastTime }[memory];
      return caputoKernel(order[0].valueAt({ t: read }), t - pastTime);
    },
  },
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => [],
});
