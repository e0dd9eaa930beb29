import { LongtailError } from "../../errors.ts";
import type { Points } from "../../formula/types.ts";
import { fastLength } from "../../numerics/fourier/fast-length.ts";
import { pointCount, type Shape } from "../../numerics/fourier/lines.ts";
import type { Axis } from "../../problem/axis.ts";
import type { Input } from "../../problem/input.ts";
import { gridMesh, indicesWhere, selectPoints, tensorPoints, type GridMesh } from "../../problem/mesh.ts";
import type { Solution } from "../../problem/steps.ts";

/** The interior nodes of a box at which `inside` is not 0: the unknowns of a problem of any shape. */
export class Region {
  readonly axes: readonly Axis[];
  readonly size: number;
  readonly points: Points;
  /** A block of nodes that holds all the unknowns, and where each stands in it. Transforms need no more. */
  readonly extent: Shape;
  readonly places: Int32Array;
  /** Each unknown's position in the block, along each axis. */
  readonly positions: readonly Int32Array[];
  private readonly nodes: Int32Array;
  private readonly mesh: GridMesh;

  constructor(axes: readonly Axis[], inside: Input) {
    const interior = tensorPoints(
      axes.map((axis) => ({ name: axis.name, coordinates: axis.nodes().subarray(1, -1) })),
    );
    const flags = inside.on(interior).at(0);
    const chosen = indicesWhere(interior.size, (i) => flags[i] !== 0);
    if (chosen.length === 0) {
      const reason = "is 0 at every interior node, so the region is empty. Widen it, or use a finer grid";
      throw new LongtailError(inside.key, reason);
    }
    this.axes = axes;
    this.size = chosen.length;
    this.points = chosen.length === interior.size ? interior : selectPoints(interior, chosen);

    const counts = axes.map((axis) => axis.intervals - 1);
    const along = counts.map((count, axis) => {
      const stride = pointCount(counts.slice(0, axis));
      return chosen.map((i) => Math.floor(i / stride) % count);
    });
    const windows = along.map((positions, axis) => windowAround(positions, counts[axis]));
    this.extent = windows.map(({ length }) => length);
    this.positions = along.map((positions, axis) => positions.map((at) => at - windows[axis].first));
    this.places = flatten(this.positions, this.extent, 0);

    const nodeCounts = axes.map((axis) => axis.intervals + 1);
    const mask = new Uint8Array(pointCount(nodeCounts));
    this.nodes = flatten(along, nodeCounts, 1);
    for (const node of this.nodes) mask[node] = 1;
    this.mesh = { ...gridMesh(axes), mask };
  }

  /** The field u on the whole box: `outside` + w at the unknowns, and `outside` at the other nodes. */
  solution(w: Float64Array, outside: number): Solution {
    const { mesh, nodes } = this;
    const u = new Float64Array(mesh.mask!.length).fill(outside);
    const refresh = () => {
      for (let i = 0; i < nodes.length; i++) u[nodes[i]] = outside + w[i];
    };
    return { mesh, fields: { u }, refresh };
  }
}

/** The span of some positions, widened within `count` to a length whose sine transform is quick. */
function windowAround(positions: Int32Array, count: number): { first: number; length: number } {
  const least = positions.reduce((a, b) => Math.min(a, b));
  const span = positions.reduce((a, b) => Math.max(a, b)) - least + 1;
  const length = Math.min(count, fastLength(span + 1) - 1);
  return { first: Math.min(least, count - length), length };
}

function flatten(positions: readonly Int32Array[], shape: Shape, shift: number): Int32Array {
  const indices = new Int32Array(positions[0].length);
  positions.forEach((along, axis) => {
    const stride = pointCount(shape.slice(0, axis));
    for (let i = 0; i < indices.length; i++) indices[i] += stride * (along[i] + shift);
  });
  return indices;
}
