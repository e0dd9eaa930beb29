import { impractical } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { side, term } from "../../problem/equation.ts";
import { inputs, type DeadZone } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ inputs: given }: DeadZone): string {
  const { velocity, diffusion, exchange, decay, storageDecay = decay, lateralInflow, area } = given;
  const plain = diffusion.variesInSpace ? "(D\\,u_x)_x" : "D\\,u_{xx}";
  const transport = [
    term(diffusion, area.variesInSpace ? "\\tfrac1A(A D\\,u_x)_x" : plain),
    term(velocity, "- v\\,u_x"),
    term(exchange, "+ \\alpha\\,(s - u)"),
  ];
  const local = [term(decay, "- k\\,u"), term(lateralInflow, "+ q\\,(u_L - u)"), term(given.source, "+ f")];
  const wraps = [...transport, ...local].filter(Boolean).length > 4;
  const channel = side(...transport, wraps ? "\\\\ &\\quad" : "", ...local);
  if (exchange.zero) return `\\begin{aligned} u_t &= ${channel} \\end{aligned}`;
  const storage = side(
    "\\tfrac{\\alpha}{\\beta}\\,(u - s)",
    term(storageDecay, "- k_s\\,s"),
    term(given.storageSource, "+ f_s"),
  );
  return `\\begin{aligned} u_t &= ${channel} \\\\ s_t &= ${storage} \\end{aligned}`;
}

export const deadZone = defineModel<DeadZone>({
  id: "dead-zone",
  name: "River with dead zones",
  summary: "A tracer that lingers in pools and gravel",
  subject: "Rivers",
  equation,
  time: "required",
  fields: { u: "Concentration in the channel", storage: "Concentration in the dead zones" },
  measured: ["u"],
  inputs,
  boundary: { types: ["dirichlet", "neumann", "robin"], defaults: { right: "neumann" } },
  schemes,
  supplies: ["initial", "inflow", "lateral", "produced"],
  reaches: true,
  classical: { label: "no exchange", inputs: () => ({ exchange: 0 }) },
  kernel: {
    kind: "memory",
    // With s eliminated, a past change of u weighs exchange·e^(−m·lag); the rates are frozen at t.
    weight({ inputs: { exchange, capacity, decay, storageDecay = decay } }, at, t, pastTime) {
      const now = { ...at, t };
      const rate = exchange.valueAt(now);
      const release = rate / capacity.valueAt(now) + storageDecay.valueAt(now);
      return rate * Math.exp(-release * (t - pastTime));
    },
  },
  autoSource(problem, scheme) {
    if (scheme === "laplace")
      throw impractical("in the scheme laplace, which takes constant inputs only", "Use another scheme");
    return { costs: [], load: async () => (await import("./residual.ts")).residual(problem) };
  },
  // A measured curve is added to the value on the left, so no formula stands for that side.
  conditions: (problem) => ({ sides: problem.inputs.inflowSeries && ["right"] }),
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
