import { LongtailError } from "../../errors.ts";
import { integralCost } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { term } from "../../problem/equation.ts";
import type { Point, Scenario } from "../../problem/scenario.ts";
import { SPACE } from "../../problem/setting.ts";
import { short } from "../../problem/words.ts";
import { boxWithin, collarAlong, inputs, type NonlocalDiffusion } from "./inputs.ts";
import { schemes } from "./schemes.ts";

/** The order 1 itself is a limit that the kernel cannot take. */
const NEARLY_ONE = 0.9999;

function equation({ axes, inputs: { order, diffusion, decay, source } }: NonlocalDiffusion): string {
  const [p, q] = axes.length === 1 ? ["x", "x'"] : ["\\mathbf x", "\\mathbf x'"];
  const exponent = order.variesInSpace ? "\\order{s}+\\order{s'}" : "2\\order{s}";
  const weight = diffusion.variesInSpace ? "\\sqrt{\\kappa\\kappa'}" : "\\kappa";
  const jumps = `2\\!\\int\\!\\frac{${weight}\\,(u-u')}{|${p}-${q}|^{${axes.length}+${exponent}}}\\,d${q}`;
  return `${jumps}${term(decay, " + k\\,u")} = ${source.zero ? "0" : "f"}`;
}

/** With this κ the operator is (−Δ)^s, which tends to −Δ. */
function classicalInputs({ domain }: Scenario): { order: number; diffusion: string } {
  const [s, half] = [NEARLY_ONE, domain.y ? 1 : 0.5];
  return { order: s, diffusion: `4^${s}*${s}*gamma(${half} + ${s})/(2*pi^${half}*gamma(1 - ${s}))` };
}

/** 2γ. Past the collar s and κ keep the values that they have at its edge. */
function jumpWeight(problem: NonlocalDiffusion, at: Point, _t: number, offset: number): number {
  const { order, diffusion, shape, exterior } = problem.inputs;
  const [along, across] = problem.axes;
  const radius = along.length / 2 + collarAlong(problem, along).width;
  const height = shape === "disc" ? (at.y ?? 0) - across.at(across.intervals / 2) : 0;
  const reach = Math.sqrt(Math.max(0, radius ** 2 - height ** 2));
  const centre = along.at(along.intervals / 2);
  const fromCentre = (at.x ?? 0) + offset - centre;
  if (exterior === "collar" && Math.abs(fromCentre) > reach) return 0;
  const to = { ...at, x: centre + Math.max(-reach, Math.min(reach, fromCentre)) };
  const exponent = problem.axes.length + order.valueAt(at) + order.valueAt(to);
  return 2 * Math.sqrt(diffusion.valueAt(at) * diffusion.valueAt(to)) * Math.abs(offset) ** -exponent;
}

function check({ axes: [x, y], inputs: { shape } }: NonlocalDiffusion): void {
  if (shape !== "disc") return;
  if (!y) throw new LongtailError("inputs.shape", 'a disc needs two space axes. Add y, or use "box"');
  if (Math.abs(x.length - y.length) > 1e-9 * x.length) {
    const sides = `${short(x.length, 10)} by ${short(y.length, 10)}`;
    throw new LongtailError("domain", `a disc needs a square domain, but this one is ${sides}`);
  }
  if (x.intervals % 2 !== 0)
    throw new LongtailError("grid.x", `a disc needs an even number of intervals, not ${x.intervals}`);
  if (y.intervals !== x.intervals)
    throw new LongtailError("grid.y", `a disc needs it to equal grid.x (${x.intervals}), not ${y.intervals}`);
}

export const nonlocalDiffusion = defineModel<NonlocalDiffusion>({
  id: "nonlocal-diffusion",
  name: "Nonlocal diffusion",
  summary: "Steady jumps, weighed by both their ends",
  subject: "Jumps in space",
  equation,
  time: "none",
  fields: { u: "Steady state" },
  inputs,
  boundary: {
    types: ["dirichlet"],
    variables: SPACE,
    wholeFrom: 2,
    meaning: "The value fills the whole collar, not the edge alone",
  },
  schemes,
  classical: { label: "s → 1", inputs: classicalInputs },
  kernel: { kind: "jump", weight: jumpWeight },
  check,
  autoSource(problem) {
    const { order, diffusion } = problem.inputs;
    // Each cell has several quadrature points.
    const samples = problem.axes.length > 1 ? 12 * 2700 : 4 * 230;
    return {
      costs: [integralCost(problem, ["x", "y"], { samples, reads: [order, diffusion] })],
      box: boxWithin(problem, problem.axes),
      load: async () => (await import("./residual.ts")).residual(problem),
    };
  },
  conditions: (problem) => ({
    collar: Math.min(...problem.axes.map((axis) => collarAlong(problem, axis).width)),
  }),
  examples: async () => (await import("./examples.ts")).examples,
  papers: async () => (await import("./papers.ts")).papers,
});
