import type { GridMesh, Mesh, TriangleMesh } from "../../solver-core/index.ts";
import type { MapPicture } from "./picture.ts";

type Segment = readonly [x0: number, y0: number, x1: number, y1: number];

/** The edges that belong to one triangle alone. */
function freeEdges({ x, y, triangles }: TriangleMesh): Segment[] {
  const edges = new Set<number>();
  triangles.forEach((from, k) => {
    const to = triangles[k % 3 === 2 ? k - 2 : k + 1];
    if (!edges.delete(to * x.length + from)) edges.add(from * x.length + to);
  });
  return Array.from(edges, (edge) => {
    const [from, to] = [Math.floor(edge / x.length), edge % x.length];
    return [x[from], y[from], x[to], y[to]];
  });
}

/** Marching squares, half-way between the nodes inside and those outside. */
function maskEdges({ axes: [{ coordinates: x }, { coordinates: y }], mask }: GridMesh): Segment[] {
  const segments: Segment[] = [];
  const inside = ([i, j]: number[]) => mask![j * x.length + i] !== 0;
  for (let j = 0; mask && j + 1 < y.length; j++) {
    for (let i = 0; i + 1 < x.length; i++) {
      const p = j * x.length + i;
      if (mask[p] === mask[p + 1] && mask[p] === mask[p + x.length] && mask[p] === mask[p + x.length + 1])
        continue;
      const corners = [
        [i, j],
        [i + 1, j],
        [i + 1, j + 1],
        [i, j + 1],
      ];
      const crossings = corners.flatMap((from, k) => {
        const to = corners[(k + 1) % 4];
        return inside(from) === inside(to) ? [] : [(x[from[0]] + x[to[0]]) / 2, (y[from[1]] + y[to[1]]) / 2];
      });
      for (let k = 0; k < crossings.length; k += 4)
        segments.push(crossings.slice(k, k + 4) as unknown as Segment);
    }
  }
  return segments;
}

const outlines = new WeakMap<Mesh, MapPicture["outline"]>();

/** The edge of a plane region, as one line with gaps; undefined for a plain box. */
export function outlineOf(mesh: Mesh): MapPicture["outline"] {
  if (!outlines.has(mesh)) {
    const segments = mesh.kind === "grid" ? maskEdges(mesh) : freeEdges(mesh);
    const along = (k: 0 | 1) => segments.flatMap((segment) => [segment[k], segment[k + 2], Number.NaN]);
    outlines.set(mesh, segments.length > 0 ? { x: along(0), y: along(1) } : undefined);
  }
  return outlines.get(mesh);
}
