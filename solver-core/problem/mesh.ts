import type { Points } from "../formula/types.ts";
import type { Axis } from "./axis.ts";
import type { AxisName, SpaceAxisName } from "./scenario.ts";

export interface MeshAxis {
  readonly name: SpaceAxisName;
  /** Rising; a coordinate may stand twice, for the two sides of a jump. */
  readonly coordinates: Float64Array;
  /** Set where the axis wraps and its right end is left out. */
  readonly period?: number;
}

/** A tensor product of axes, x running fastest. With no axis it is the one point of an ordinary equation. */
export interface GridMesh {
  readonly kind: "grid";
  readonly axes: readonly MeshAxis[];
  /** The weight of a point in the l2 norm. */
  readonly cellVolume: number;
  /** 0 at the points outside the region: they are listed, but neither drawn nor measured. */
  readonly mask?: Uint8Array;
}

export interface TriangleMesh {
  readonly kind: "triangles";
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Three node numbers a triangle, anticlockwise. */
  readonly triangles: Int32Array;
}

/** Where a solution's values stand. Plain data, so that it can be sent to the page. */
export type Mesh = GridMesh | TriangleMesh;

/** The nodes of the axes, or other coordinates along them, such as the centres. */
export function gridMesh(
  axes: readonly Axis[],
  along: (axis: Axis) => Float64Array = (axis) => axis.nodes(),
): GridMesh {
  return {
    kind: "grid",
    axes: axes.map((axis) => ({ name: axis.name, coordinates: along(axis) })),
    cellVolume: axes.reduce((volume, axis) => volume * axis.spacing, 1),
  };
}

/** Every combination of the coordinates, the first axis running fastest. */
export function tensorPoints(axes: readonly { name: AxisName; coordinates: Float64Array }[]): Points {
  const size = axes.reduce((count, axis) => count * axis.coordinates.length, 1);
  const coordinates: Record<string, Float64Array> = {};
  let stride = 1;
  for (const { name, coordinates: along } of axes) {
    const flat = (coordinates[name] = new Float64Array(size));
    repeatAlong(along, stride, flat);
    stride *= along.length;
  }
  return { size, coordinates };
}

function repeatAlong(along: Float64Array, stride: number, flat: Float64Array): void {
  const period = stride * along.length;
  if (stride === 1) flat.set(along.subarray(0, flat.length));
  else for (let k = 0; k < along.length; k++) flat.fill(along[k], k * stride, (k + 1) * stride);
  for (let at = period; at < flat.length; at += period) flat.copyWithin(at, 0, period);
}

export function meshPoints(mesh: Mesh): Points {
  if (mesh.kind === "grid") return tensorPoints(mesh.axes);
  return { size: mesh.x.length, coordinates: { x: mesh.x, y: mesh.y } };
}

export function selectPoints(points: Points, indices: ArrayLike<number>): Points {
  const selected = Object.entries(points.coordinates).map(([name, values]): [string, Float64Array] => {
    const part = new Float64Array(indices.length);
    for (let k = 0; k < part.length; k++) part[k] = values[indices[k]];
    return [name, part];
  });
  return { size: indices.length, coordinates: Object.fromEntries(selected) };
}

/** The numbers below `size` that pass the test. */
export function indicesWhere(size: number, test: (i: number) => boolean): Int32Array {
  const indices = new Int32Array(size);
  let count = 0;
  for (let i = 0; i < size; i++) if (test(i)) indices[count++] = i;
  return indices.slice(0, count);
}

/** The coordinates of one point, for a message. */
export function pointAt(points: Points, i: number): Record<string, number> {
  return Object.fromEntries(Object.entries(points.coordinates).map(([name, values]) => [name, values[i]]));
}
