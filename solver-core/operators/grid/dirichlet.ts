import type { Points } from "../../formula/types.ts";
import type { Field } from "../../problem/field.ts";
import { selectPoints } from "../../problem/mesh.ts";
import type { NodeGrid } from "./node-grid.ts";

/** The nodes whose value a boundary gives. Where two such walls meet, x wins over y, and y over z. */
export class DirichletNodes {
  /** 1 at each such node. */
  readonly fixed: Uint8Array;
  private readonly grid: NodeGrid;
  private readonly parts: { nodes: Int32Array; value: Field; scale: number }[] = [];

  constructor(grid: NodeGrid) {
    this.grid = grid;
    this.fixed = new Uint8Array(grid.size);
    for (const { boundary, nodes: all } of grid.walls) {
      if (boundary.b !== 0) continue;
      const nodes = all.filter((i) => !this.fixed[i]);
      for (const i of nodes) this.fixed[i] = 1;
      this.parts.push({
        nodes,
        value: boundary.value.on(selectPoints(grid.points, nodes)),
        scale: 1 / boundary.a,
      });
    }
  }

  /** Writes the boundary values at time t into `target`, less `base` if that is given. */
  impose(t: number, target: Float64Array, base?: Float64Array): void {
    for (const { nodes, value, scale } of this.parts) {
      const values = value.at(t);
      for (let k = 0; k < nodes.length; k++)
        target[nodes[k]] = scale * values[k] - (base ? base[nodes[k]] : 0);
    }
  }

  /**
   * The grid's points, with each Dirichlet node moved onto its inner neighbour. An input sampled there
   * may be singular on a wall where the equation is not imposed.
   */
  equationPoints(): Points {
    const { grid } = this;
    const from = new Int32Array(grid.size);
    for (let i = 0; i < from.length; i++) from[i] = i;
    for (const { axis, normal, boundary, nodes } of grid.walls) {
      if (boundary.b === 0) for (const i of nodes) from[i] -= normal * grid.strides[axis];
    }
    return selectPoints(grid.points, from);
  }
}
