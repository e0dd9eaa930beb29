import type { Points } from "../../formula/types.ts";
import type { Axis } from "../../problem/axis.ts";
import { gridMesh, tensorPoints, type GridMesh } from "../../problem/mesh.ts";
import type { Boundaries, Boundary } from "../../problem/problem.ts";
import { SIDES } from "../../problem/scenario.ts";
import type { Solution } from "../../problem/steps.ts";

/** One side of the box that does not wrap. */
export interface Wall {
  readonly axis: number;
  /** The outward normal along its axis. */
  readonly normal: -1 | 1;
  readonly boundary: Boundary;
  readonly nodes: Int32Array;
}

/** The nodes of a box in 0 to 3 dimensions, x running fastest. A periodic axis leaves out its last node. */
export class NodeGrid {
  readonly axes: readonly Axis[];
  readonly periodic: readonly boolean[];
  readonly counts: readonly number[];
  readonly strides: readonly number[];
  readonly size: number;
  readonly points: Points;
  /** In the order left, right, bottom, top, back, front. */
  readonly walls: readonly Wall[];
  /** All the nodes, the repeated ones too. */
  readonly mesh: GridMesh;

  constructor({ axes, boundary }: { axes: readonly Axis[]; boundary: Boundaries }) {
    this.axes = axes;
    this.periodic = axes.map((axis) => boundary[SIDES[axis.name][0]].type === "periodic");
    this.counts = axes.map((axis, k) => axis.intervals + (this.periodic[k] ? 0 : 1));
    this.strides = axes.map((_, k) => this.counts.slice(0, k).reduce((product, count) => product * count, 1));
    this.points = tensorPoints(
      axes.map((axis, k) => ({ name: axis.name, coordinates: axis.nodes().subarray(0, this.counts[k]) })),
    );
    this.size = this.points.size;
    this.mesh = gridMesh(axes);
    this.walls = axes.flatMap((axis, k) =>
      (this.periodic[k] ? [] : SIDES[axis.name]).map((side, end): Wall => ({
        axis: k,
        normal: end === 0 ? -1 : 1,
        boundary: boundary[side],
        nodes: this.layer(k, end * axis.intervals),
      })),
    );
  }

  /** Node i's position along an axis. */
  along(axis: number, i: number): number {
    return Math.floor(i / this.strides[axis]) % this.counts[axis];
  }

  /** Each node's neighbour along an axis; past a wall, the node itself. */
  neighbours(axis: number, direction: -1 | 1): Int32Array {
    const [count, stride] = [this.counts[axis], this.strides[axis]];
    const neighbours = new Int32Array(this.size);
    for (let i = 0; i < neighbours.length; i++) neighbours[i] = i + direction * stride;
    const past = this.periodic[axis] ? -direction * (count - 1) * stride : 0;
    for (const i of this.layer(axis, direction < 0 ? 0 : count - 1)) neighbours[i] = i + past;
    return neighbours;
  }

  /** The nodes at one position along an axis. */
  private layer(axis: number, position: number): Int32Array {
    const [count, stride] = [this.counts[axis], this.strides[axis]];
    const nodes = new Int32Array(this.size / count);
    for (let k = 0, first = position * stride; k < nodes.length; first += count * stride)
      for (let i = 0; i < stride; i++) nodes[k++] = first + i;
    return nodes;
  }

  /** The solution whose field `u` shows these values, with the first node of a periodic axis repeated. */
  solution(u: Float64Array): Solution {
    const { mesh, axes } = this;
    if (!this.periodic.includes(true)) return { mesh, fields: { u } };
    const wrapped = axes.map((axis, k) => ({
      name: axis.name,
      coordinates: Float64Array.from(
        { length: axis.intervals + 1 },
        (_, i) => (i % this.counts[k]) * this.strides[k],
      ),
    }));
    const offsets = tensorPoints(wrapped);
    const from = Int32Array.from({ length: offsets.size }, (_, i) =>
      axes.reduce((sum, axis) => sum + offsets.coordinates[axis.name][i], 0),
    );
    const shown = new Float64Array(from.length);
    const refresh = () => {
      for (let i = 0; i < from.length; i++) shown[i] = u[from[i]];
    };
    return { mesh, fields: { u: shown }, refresh };
  }
}
