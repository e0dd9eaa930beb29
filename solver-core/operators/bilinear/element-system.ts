import { type Bands, pencilModes, uniformBands } from "../../numerics/linear/pencil-modes.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { gatherInto, scatterInto } from "../../numerics/vector.ts";
import { BoxSystem } from "../box/box-matrix.ts";
import { type AxisModes, MOST_EIGENVECTORS } from "../box/box-modes.ts";
import { type LineMatrices, SeparableSystem } from "../box/separable-system.ts";
import { AT_ONCE, type StepSystem } from "../box/step-system.ts";
import type { NodeGrid } from "../grid/node-grid.ts";
import type { ElementTransport } from "./element-transport.ts";

/** Solves (M·diag(d) + A)·Δ = rhs at the free nodes, with Δ = 0 at the Dirichlet nodes. */
export function* elementSystem(transport: ElementTransport, uniformDiagonal: boolean): Progress<StepSystem> {
  const { grid, diffusion, velocity } = transport;
  const separable = grid.axes.length === 2 && uniformDiagonal && diffusion.uniform && velocity.uniform;
  const across = separable ? yield* axisModes(grid, 1) : undefined;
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
  const system = new SeparableSystem(lineMatrices(grid, 0), [across]);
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

function endsOf(grid: NodeGrid, axis: number) {
  return grid.walls.filter((wall) => wall.axis === axis).map((wall) => wall.boundary);
}

/** Over the nodes of one axis that no Dirichlet wall fixes. A free end has half the hat of an inner node. */
function lineMatrices(grid: NodeGrid, axis: number): LineMatrices {
  const h = grid.axes[axis].spacing;
  const ends = endsOf(grid, axis);
  const count = grid.counts[axis] - ends.filter(({ b }) => b === 0).length;
  const bands = (row: number[], atEnd: (end: number) => number): Bands =>
    uniformBands(count, row, ...ends.map(({ b }, end) => (b === 0 ? 0 : atEnd(end))));
  return {
    mass: bands([h / 6, (2 * h) / 3, h / 6], () => -h / 3),
    stiffness: bands([-1 / h, 2 / h, -1 / h], (end) => ends[end].a / ends[end].b - 1 / h),
    drift: bands([-1 / 2, 0, 1 / 2], (end) => end - 1 / 2),
  };
}

/** Sines or cosines between two walls of one kind, else eigenvectors; nothing if those would be too many. */
export function* axisModes(grid: NodeGrid, axis: number): Progress<AxisModes | undefined> {
  const { intervals, spacing: h } = grid.axes[axis];
  const ends = endsOf(grid, axis);
  const { mass, stiffness } = lineMatrices(grid, axis);
  const sines = ends.every(({ b }) => b === 0);
  if (sines || ends.every(({ a }) => a === 0)) {
    const squares = mass.diagonal.map(
      (_, k) => Math.sin(((k + Number(sines)) * Math.PI) / (2 * intervals)) ** 2,
    );
    return {
      transform: sines ? "dst1" : "dct1",
      mass: squares.map((s) => h * (1 - (2 * s) / 3)),
      stiffness: squares.map((s) => (4 * s) / h),
    };
  }
  if (intervals > MOST_EIGENVECTORS) return undefined;
  const { values, vectors } = yield* pencilModes(stiffness, mass);
  return { transform: vectors, mass: values.map(() => 1), stiffness: values };
}
