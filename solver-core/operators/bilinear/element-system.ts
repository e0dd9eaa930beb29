import type { Progress } from "../../numerics/linear/progress.ts";
import { gatherInto, scatterInto } from "../../numerics/vector.ts";
import { BoxSystem } from "../box/box-matrix.ts";
import type { AxisModes } from "../box/box-modes.ts";
import { SeparableSystem } from "../box/separable-system.ts";
import { AT_ONCE, type StepSystem } from "../box/step-system.ts";
import { axisModes, lineMatrices } from "../grid/node-lines.ts";
import type { ElementTransport } from "./element-transport.ts";

/** Solves (M·diag(d) + A)·Δ = rhs at the free nodes, with Δ = 0 at the Dirichlet nodes. */
export function* elementSystem(transport: ElementTransport, uniformDiagonal: boolean): Progress<StepSystem> {
  const { grid, diffusion, velocity } = transport;
  const separable = grid.axes.length === 2 && uniformDiagonal && diffusion.uniform && velocity.uniform;
  const across = separable ? yield* axisModes(grid, 1, "elements") : undefined;
  return across ? separableSystem(transport, across) : assembledSystem(transport);
}

function assembledSystem({ grid, mass, stiffness, fixed }: ElementTransport): StepSystem {
  const system = new BoxSystem(grid.counts);
  const { bands, offsets, centre } = system.matrix;
  return {
    summary: system.summary,
    factoring(d) {
      for (let band = 0; band < bands.length; band++) {
        const [out, offset] = [bands[band], offsets[band]];
        const [ofMass, ofStiffness] = [mass.bands[band], stiffness.bands[band]];
        for (let i = Math.max(0, -offset), end = Math.min(d.length, d.length - offset); i < end; i++)
          out[i] = ofMass[i] * d[i + offset] + ofStiffness[i];
        for (const i of fixed) out[i] = band === centre ? 1 : 0;
      }
      return system.loading();
    },
    solving(rhs, increment) {
      for (const i of fixed) rhs[i] = 0;
      return system.solving(rhs, increment);
    },
  };
}

function separableSystem(
  { grid, diffusion, velocity, free }: ElementTransport,
  across: AxisModes,
): StepSystem {
  const system = new SeparableSystem(lineMatrices(grid, 0, "elements"), [across]);
  const { field } = system;
  return {
    summary: system.summary,
    factoring(d, t) {
      system.factor(d[0], diffusion.valueAt(t), velocity.valueAt(t));
      return AT_ONCE;
    },
    solving(rhs, increment) {
      gatherInto(rhs, free, field);
      system.solve();
      increment.fill(0);
      scatterInto(field, free, increment);
      return AT_ONCE;
    },
  };
}
