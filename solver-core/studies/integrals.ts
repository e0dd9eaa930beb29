import type { GridMesh, Mesh, MeshAxis, TriangleMesh } from "../problem/mesh.ts";
import type { Scenario } from "../problem/scenario.ts";

type Domain = Scenario["domain"];

/** The length of the domain that is nearest to each point: the trapezoid rule on nodes, the midpoint rule on centres. */
export function lineWeights(
  { coordinates, period }: Omit<MeshAxis, "name">,
  [start, end]: readonly [number, number],
): Float64Array {
  const last = coordinates.length - 1;
  if (period !== undefined) return coordinates.map(() => period / coordinates.length);
  const edge = (i: number) => Math.min(end, Math.max(start, (coordinates[i] + coordinates[i + 1]) / 2));
  return coordinates.map((_, i) => (i === last ? end : edge(i)) - (i === 0 ? start : edge(i - 1)));
}

function gridWeights({ axes, mask }: GridMesh, domain: Domain): Float64Array {
  let weights = Float64Array.of(1);
  for (const axis of axes) {
    const [inner, along] = [weights, lineWeights(axis, domain[axis.name]!)];
    weights = new Float64Array(inner.length * along.length);
    for (let i = 0; i < weights.length; i++)
      weights[i] = inner[i % inner.length] * along[Math.floor(i / inner.length)];
  }
  return mask ? weights.map((weight, i) => (mask[i] ? weight : 0)) : weights;
}

function triangleWeights({ x, y, triangles }: TriangleMesh, domain: Domain): Float64Array {
  const weights = new Float64Array(x.length);
  const within = (value: number, [start, end]: readonly [number, number]) => value > start && value < end;
  for (let k = 0; k < triangles.length; k += 3) {
    const [a, b, c] = triangles.subarray(k, k + 3);
    if (!within((x[a] + x[b] + x[c]) / 3, domain.x!) || !within((y[a] + y[b] + y[c]) / 3, domain.y!))
      continue;
    const area = Math.abs((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a])) / 2;
    for (const node of [a, b, c]) weights[node] += area / 3;
  }
  return weights;
}

/** Weights that integrate over the region. They are 0 at the points outside it. */
export function meshWeights(mesh: Mesh, domain: Domain): Float64Array {
  return mesh.kind === "grid" ? gridWeights(mesh, domain) : triangleWeights(mesh, domain);
}
