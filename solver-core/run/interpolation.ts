import type { GridMesh, Mesh, MeshAxis, TriangleMesh } from "../problem/mesh.ts";
import type { Point } from "../problem/scenario.ts";

/** A value between a mesh's points, as a weighted sum of theirs. */
export type Stencil = readonly { readonly index: number; readonly weight: number }[];

/** Linear in each cell. Undefined outside a triangle mesh. */
export function stencilAt(mesh: Mesh, point: Point): Stencil | undefined {
  return mesh.kind === "grid" ? gridStencil(mesh, point) : triangleStencil(mesh, point.x ?? 0, point.y ?? 0);
}

export function interpolate(stencil: Stencil, values: ArrayLike<number>): number {
  let sum = 0;
  for (let k = 0; k < stencil.length; k++) sum += stencil[k].weight * values[stencil[k].index];
  return sum;
}

function gridStencil({ axes }: GridMesh, point: Point): Stencil {
  let stencil: Stencil = [{ index: 0, weight: 1 }];
  let stride = 1;
  for (const axis of axes) {
    const along = lineStencil(axis, point[axis.name] ?? 0);
    stencil = stencil.flatMap((a) =>
      along.map((b) => ({ index: a.index + stride * b.index, weight: a.weight * b.weight })),
    );
    stride *= axis.coordinates.length;
  }
  return stencil;
}

/** Along one axis: the mean of the two sides at a jump, and a straight line onwards past the last point. */
export function lineStencil({ coordinates, period }: Omit<MeshAxis, "name">, x: number): Stencil {
  const last = coordinates.length - 1;
  if (last === 0) return [{ index: 0, weight: 1 }];
  const between = (low: number, high: number, share: number): Stencil => [
    { index: low, weight: 1 - share },
    { index: high, weight: share },
  ];
  if (period !== undefined && x > coordinates[last]) {
    return between(last, 0, (x - coordinates[last]) / (coordinates[0] + period - coordinates[last]));
  }

  let [low, high] = [0, last];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (coordinates[middle] <= x) low = middle;
    else high = middle;
  }
  const width = coordinates[high] - coordinates[low];
  const meets = (i: number) => Math.abs(coordinates[i] - x) <= 1e-9 * width;
  const jump = [low - 1, low, high].find((i) => meets(i) && meets(i + 1));
  return jump === undefined
    ? between(low, high, (x - coordinates[low]) / width)
    : between(jump, jump + 1, 0.5);
}

function triangleStencil({ x, y, triangles }: TriangleMesh, px: number, py: number): Stencil | undefined {
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = [triangles[k], triangles[k + 1], triangles[k + 2]];
    const area = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
    const wb = ((px - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (py - y[a])) / area;
    const wc = ((x[b] - x[a]) * (py - y[a]) - (px - x[a]) * (y[b] - y[a])) / area;
    if (Math.min(wb, wc, 1 - wb - wc) < -1e-9) continue;
    return [
      { index: a, weight: 1 - wb - wc },
      { index: b, weight: wb },
      { index: c, weight: wc },
    ];
  }
  return undefined;
}
