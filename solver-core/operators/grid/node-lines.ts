import { pencilModes, uniformBands } from "../../numerics/linear/pencil-modes.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { type AxisModes, MOST_EIGENVECTORS } from "../box/box-modes.ts";
import type { LineMatrices } from "../box/separable-system.ts";
import type { NodeGrid } from "./node-grid.ts";

/** Linear elements, or central differences with each row times the length of its cell. */
export type NodeRule = "elements" | "differences";

/** The share of a cell's mass that goes to each neighbour. */
const SPREAD = { elements: 1 / 6, differences: 0 };

function endsOf(grid: NodeGrid, axis: number) {
  return grid.walls.filter((wall) => wall.axis === axis).map((wall) => wall.boundary);
}

/** Over the nodes of one axis that no Dirichlet wall fixes. A free end has half a cell. */
export function lineMatrices(grid: NodeGrid, axis: number, rule: NodeRule): LineMatrices {
  const h = grid.axes[axis].spacing;
  const ends = endsOf(grid, axis);
  const count = grid.counts[axis] - ends.filter(({ b }) => b === 0).length;
  const bands = (row: number[], atEnd: (leak: number, normal: number) => number) =>
    uniformBands(count, row, ...ends.map(({ a, b }, end) => (b === 0 ? 0 : atEnd(a / b, 2 * end - 1))));
  const [side, own] = [h * SPREAD[rule], h * (1 - 2 * SPREAD[rule])];
  const drift = bands(
    [-1 / 2, 0, 1 / 2],
    (leak, normal) => (normal / 2) * (rule === "elements" ? 1 : -h * leak),
  );
  // At a free end, differences take u_x from the wall's condition.
  if (rule === "differences" && ends[0].b !== 0) drift.upper[0] = 0;
  if (rule === "differences" && ends[1].b !== 0) drift.lower[count - 1] = 0;
  return {
    mass: bands([side, own, side], () => -own / 2),
    stiffness: bands([-1 / h, 2 / h, -1 / h], (leak) => leak - 1 / h),
    drift,
  };
}

/** Sines or cosines between two walls of one kind, else eigenvectors; nothing if those would be too many. */
export function* axisModes(grid: NodeGrid, axis: number, rule: NodeRule): Progress<AxisModes | undefined> {
  const { intervals, spacing: h } = grid.axes[axis];
  const ends = endsOf(grid, axis);
  const { mass, stiffness } = lineMatrices(grid, axis, rule);
  const sines = ends.every(({ b }) => b === 0);
  if (sines || ends.every(({ a }) => a === 0)) {
    const squares = mass.diagonal.map(
      (_, k) => Math.sin(((k + Number(sines)) * Math.PI) / (2 * intervals)) ** 2,
    );
    return {
      transform: sines ? "dst1" : "dct1",
      mass: squares.map((s) => h * (1 - 4 * SPREAD[rule] * s)),
      stiffness: squares.map((s) => (4 * s) / h),
    };
  }
  if (intervals > MOST_EIGENVECTORS) return undefined;
  const { values, vectors } = yield* pencilModes(stiffness, mass);
  return { transform: vectors, mass: values.map(() => 1), stiffness: values };
}
