import { cellSimplices, ringSimplices, type Simplices } from "../../operators/elements/simplices.ts";
import type { Axis } from "../../problem/axis.ts";
import { gridMesh, indicesWhere, type Mesh, selectPoints } from "../../problem/mesh.ts";
import { collarAlong, type NonlocalDiffusion } from "./inputs.ts";

const [DOMAIN, COLLAR] = [1, 2];

/** The domain and its collar as one mesh. */
export interface Region {
  readonly mesh: Simplices;
  /** The domain is made of the first so many elements. */
  readonly inner: number;
  /** The closed domain, to draw, and the numbers of its nodes. */
  readonly shown: Mesh;
  readonly shownNodes: Int32Array;
  /** The nodes strictly inside. */
  readonly free: Int32Array;
  /** The boundary value at the other nodes, and 0 at the free ones. */
  readonly given: Float64Array;
}

export function regionOf(problem: NonlocalDiffusion): Region {
  const { mesh, inner, shown } = problem.inputs.shape === "disc" ? disc(problem) : box(problem);
  const parts = new Uint8Array(mesh.x.length);
  mesh.corners.forEach((node, k) => (parts[node] |= k < inner * (mesh.dimension + 1) ? DOMAIN : COLLAR));

  const { left, right, all } = problem.boundary;
  const sideOf = (node: number) =>
    mesh.dimension === 2 ? all : mesh.x[node] <= problem.axes[0].start ? left : right;
  const given = new Float64Array(parts.length);
  for (const side of [left, right, all]) {
    const nodes = indicesWhere(parts.length, (node) => parts[node] !== DOMAIN && sideOf(node) === side);
    if (nodes.length === 0) continue;
    const values = side.value.on(selectPoints(mesh.nodes, nodes)).at(0);
    nodes.forEach((node, k) => (given[node] = values[k]));
  }
  const shownNodes = indicesWhere(parts.length, (node) => parts[node] !== COLLAR);
  const free = indicesWhere(parts.length, (node) => parts[node] === DOMAIN);
  return { mesh, inner, shown, shownNodes, free, given };
}

function nodesWithCollar(problem: NonlocalDiffusion, axis: Axis): Float64Array {
  const { width, cells } = collarAlong(problem, axis);
  return Float64Array.from({ length: axis.intervals + 2 * cells + 1 }, (_, k) => {
    const within = Math.max(0, Math.min(axis.intervals, k - cells));
    return axis.at(within) + ((k - cells - within) * width) / cells;
  });
}

function box(problem: NonlocalDiffusion): Pick<Region, "mesh" | "inner" | "shown"> {
  const { axes } = problem;
  const lines = axes.map((axis) => nodesWithCollar(problem, axis));
  const [row, rows = 1] = lines.map((line) => line.length - 1);
  const within = (k: number, i: number) =>
    !axes[k] || (lines[k][i] >= axes[k].start && lines[k][i] < axes[k].end);
  const inside = (cell: number) => within(0, cell % row) && within(1, Math.floor(cell / row));
  const domain = indicesWhere(row * rows, inside);
  const collar = indicesWhere(row * rows, (cell) => !inside(cell));
  const mesh = cellSimplices(lines, [...domain, ...collar]);
  return { mesh, inner: axes.length * domain.length, shown: gridMesh(axes) };
}

function disc(problem: NonlocalDiffusion): Pick<Region, "mesh" | "inner" | "shown"> {
  const [x, y] = problem.axes;
  const rings = x.intervals / 2;
  const radii = nodesWithCollar(problem, x).map((node) => node - x.at(rings));
  const mesh = ringSimplices(x.at(rings), y.at(rings), radii.subarray((radii.length + 1) / 2));
  return { mesh, inner: 6 * rings ** 2, shown: mesh.triangleMesh(6 * rings ** 2) };
}
