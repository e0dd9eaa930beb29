import type { Progress } from "../../numerics/linear/progress.ts";
import type { Simplices } from "../elements/simplices.ts";
import type { Medium } from "./medium.ts";

/** Elements sorted, or pairs visited, between two yields. */
const SLICE = 20_000;

export interface Cluster {
  readonly elements: Int32Array;
  /** The box around its elements' vertices: [low, high] along x and y. */
  readonly box: readonly (readonly [number, number])[];
  readonly diagonal: number;
  /** It holds an element of the domain. */
  readonly inner: boolean;
  /** Two or none. */
  readonly children: Cluster[];
}

export interface ClusterTree {
  /** Parents come before their children. */
  readonly clusters: readonly Cluster[];
  /** Each unordered pair once. */
  readonly far: readonly (readonly [Cluster, Cluster])[];
  /** For a leaf, the other leaves that are too close for interpolation. Each unordered pair once. */
  readonly near: ReadonlyMap<Cluster, readonly Cluster[]>;
}

/** Halves the elements again and again, and pairs each cluster with the largest ones that are far from it. */
export function* clusterTree(medium: Medium, leafSize: number, admissibility: number): Progress<ClusterTree> {
  const clusters = yield* splitting(medium, leafSize);
  const far: [Cluster, Cluster][] = [];
  const near = new Map<Cluster, Cluster[]>();
  for (const cluster of clusters) if (cluster.children.length === 0) near.set(cluster, []);

  const waiting: [Cluster, Cluster][] = [[clusters[0], clusters[0]]];
  for (let pair = waiting.pop(), visits = 1; pair; pair = waiting.pop(), visits++) {
    const [a, b] = pair;
    if (visits % SLICE === 0) yield 1;
    if (!a.inner && !b.inner) continue;
    if (a === b) {
      const [u, v] = a.children;
      if (u) waiting.push([u, u], [u, v], [v, v]);
    } else if (admissibility * distance(a, b) >= (a.diagonal + b.diagonal) / 2) far.push(pair);
    else if (near.has(a) && near.has(b)) near.get(a)!.push(b);
    else if (near.has(b) || (!near.has(a) && a.diagonal >= b.diagonal))
      for (const half of a.children) waiting.push([half, b]);
    else for (const half of b.children) waiting.push([a, half]);
  }
  return { clusters, far, near };
}

/** The same tree, with some far pairs given over to the near field, leaf by leaf. */
export function withNearPairs(tree: ClusterTree, isNear: (a: Cluster, b: Cluster) => boolean): ClusterTree {
  const near = new Map([...tree.near].map(([leaf, others]) => [leaf, [...others]]));
  const far: ClusterTree["far"][number][] = [];
  for (const pair of tree.far) {
    if (!isNear(...pair)) far.push(pair);
    else for (const leaf of leavesOf(pair[0])) near.get(leaf)!.push(...leavesOf(pair[1]));
  }
  return { clusters: tree.clusters, far, near };
}

function leavesOf(cluster: Cluster): Cluster[] {
  return cluster.children.length === 0 ? [cluster] : cluster.children.flatMap(leavesOf);
}

function distance({ box: [ax, ay] }: Cluster, { box: [bx, by] }: Cluster): number {
  return Math.hypot(ax[0] + ax[1] - bx[0] - bx[1], ay[0] + ay[1] - by[0] - by[1]) / 2;
}

function* splitting({ mesh, inner }: Medium, leafSize: number): Progress<Cluster[]> {
  const centroids = [mesh.x, mesh.y].map((along) =>
    mesh.sizes.map((_, e) => {
      let sum = 0;
      for (let i = 0; i <= mesh.dimension; i++) sum += along[mesh.corner(e, i)];
      return sum / (mesh.dimension + 1);
    }),
  );
  const clusterOf = (elements: Int32Array): Cluster => {
    const nodes = cornersOf(mesh, elements);
    const box = [extent(mesh.x, nodes), extent(mesh.y, nodes)];
    const diagonal = Math.hypot(...box.map(([low, high]) => high - low));
    return { elements, box, diagonal, inner: elements.some((e) => e < inner), children: [] };
  };

  const clusters = [clusterOf(new Int32Array(mesh.count).map((_, e) => e))];
  for (let k = 0, work = 0; k < clusters.length; k++) {
    const { elements, children } = clusters[k];
    if (elements.length <= leafSize) continue;
    const [[left, right], [bottom, top]] = centroids.map((along) => extent(along, elements));
    const along = centroids[top - bottom > right - left ? 1 : 0];
    elements.sort((a, b) => along[a] - along[b]);
    const half = elements.length >> 1;
    children.push(clusterOf(elements.subarray(0, half)), clusterOf(elements.subarray(half)));
    clusters.push(...children);
    if ((work += elements.length) < SLICE) continue;
    work = 0;
    yield Math.log(mesh.count / elements.length) / Math.log(mesh.count / leafSize);
  }
  return clusters;
}

function extent(values: Float64Array, indices: Int32Array): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let k = 0; k < indices.length; k++) {
    low = Math.min(low, values[indices[k]]);
    high = Math.max(high, values[indices[k]]);
  }
  return [low, high];
}

/** Element by element, with repeats. */
function cornersOf(mesh: Simplices, elements: Int32Array): Int32Array {
  const width = mesh.dimension + 1;
  const corners = new Int32Array(width * elements.length);
  for (let k = 0; k < corners.length; k++)
    corners[k] = mesh.corner(elements[Math.floor(k / width)], k % width);
  return corners;
}

/** In the order in which they first appear. */
export function nodesOf(mesh: Simplices, elements: Int32Array): Int32Array {
  const corners = cornersOf(mesh, elements);
  const seen = new Set<number>();
  let count = 0;
  for (let k = 0; k < corners.length; k++)
    if (seen.add(corners[k]).size > count) corners[count++] = corners[k];
  return corners.slice(0, count);
}
