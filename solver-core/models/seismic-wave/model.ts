import { seriesCost } from "../../problem/auto-source.ts";
import { defineModel } from "../../problem/description.ts";
import { orderSymbol, side, term } from "../../problem/equation.ts";
import { laplacianKernel } from "../../problem/weights.ts";
import { constantQ, exponentOf } from "./constant-q.ts";
import { inputs, type SeismicWave } from "./inputs.ts";
import { schemes } from "./schemes.ts";

function equation({ inputs: { quality, source } }: SeismicWave): string {
  const gamma = orderSymbol("\\gamma", quality);
  const loss = side(`- D\\,(-\\Delta)^{1/2+${gamma}} u_t`, term(source, "+ f"));
  return `\\begin{aligned} u_{tt} = &- P\\,(-\\Delta)^{1+${gamma}} u \\\\ &${loss} \\end{aligned}`;
}

export const seismicWave = defineModel<SeismicWave>({
  id: "seismic-wave",
  name: "Seismic wave",
  summary: "Waves that lose a fixed share each cycle",
  subject: "Jumps in space",
  equation,
  time: "required",
  fields: { u: "Pressure" },
  inputs,
  boundary: { types: ["periodic"] },
  schemes,
  classical: { label: "Q → ∞", inputs: () => ({ quality: 1e12 }) },
  kernel: {
    kind: "jump",
    // That of the loss, which couples the rates at distant points.
    weight({ axes, inputs: given }, at, _t, offset) {
      const quality = given.quality.valueAt(at);
      const { loss } = constantQ(quality, given.speed.valueAt(at), given.frequency.valueAt({}));
      return loss * laplacianKernel(axes.length, 1 + 2 * exponentOf(quality), offset);
    },
  },
  autoSource: (problem) => ({
    costs: [seriesCost(problem, problem.inputs.quality, 2 * 2 ** problem.axes.length)],
    load: async () => (await import("./residual.ts")).residual(problem),
  }),
  examples: async () => (await import("./examples.ts")).examples,
  // Its paper and cases stand with the model fractional-wave.
  papers: async () => [],
});
