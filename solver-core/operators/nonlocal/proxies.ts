import { POINT } from "../../kernels/power-law.ts";
import { ChebyshevBasis } from "../../numerics/chebyshev-basis.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { dot } from "../../numerics/vector.ts";
import type { Cluster, ClusterTree } from "./cluster-tree.ts";
import type { Medium, SampledRule } from "./medium.ts";

export interface Interpolation {
  /** Chebyshev points along each axis. */
  readonly points: number;
  /** The unit of length R of the kernel's points. */
  readonly unit: number;
  /** Λ: K changes with the order no faster than e^(Λs). */
  readonly sensitivity: number;
}

/**
 * The points that stand for a cluster when it is seen from afar, with their Lagrange functions: a Chebyshev
 * grid on its box. Where the order is too rough to be interpolated in space, it is one more axis of the grid.
 */
export class Proxies {
  /** As the power-law kernel reads them. */
  points: Float64Array;
  private readonly axes: ChebyshevBasis[];
  /** The Lagrange functions along x, y and the exponent. */
  private readonly factors: Float64Array[];

  constructor(medium: Medium, cluster: Cluster, middle: SampledRule, interpolation: Interpolation) {
    const { mesh } = medium;
    const { points: count, unit, sensitivity } = interpolation;
    const tolerance = 5 ** -count;
    const samples = eachPoint(cluster, middle);
    let [least, most] = [Infinity, -Infinity];
    for (let k = 0; k < samples.length; k++) {
      least = Math.min(least, middle.points[samples[k] + 2]);
      most = Math.max(most, middle.points[samples[k] + 2]);
    }

    this.axes = cluster.box.map(
      ([low, high], k) => new ChebyshevBasis(k < mesh.dimension ? count : 1, low / unit, high / unit),
    );
    this.axes.push(new ChebyshevBasis(1, least, most));
    this.factors = this.axes.map(({ nodes }) => new Float64Array(nodes.length));
    this.points = this.grid();
    const levels = orderLevels((sensitivity * (most - least)) / 4, tolerance);
    if (least === most) return;

    // A box may reach past the mesh, where the order need not be in range or even finite.
    const [x, y] = [0, 1].map((k) => this.points.filter((_, p) => p % POINT === k).map((v) => v * unit));
    const orders = medium.order.formula.over(mesh.points(x, y))(0);
    orders.forEach((s, mu) => (this.points[POINT * mu + 2] = mesh.dimension / 2 + s));
    const growth = orders.map((s) => Math.exp(sensitivity * (mesh.dimension / 2 + s)));
    const values = new Float64Array(this.size);
    const smooth = samples.every((z) => {
      this.evaluate(middle.points, z, values);
      return Math.abs(dot(values, growth) * Math.exp(-sensitivity * middle.points[z + 2]) - 1) <= tolerance;
    });
    if (smooth) return;
    this.axes[2] = new ChebyshevBasis(levels, least, most);
    this.factors[2] = new Float64Array(levels);
    this.points = this.grid();
  }

  get size(): number {
    return this.points.length / POINT;
  }

  /** Writes every Lagrange function at the kernel point that starts at points[at]. */
  evaluate(points: Float64Array, at: number, out: Float64Array): void {
    const { axes, factors } = this;
    for (let k = 0; k < 3; k++) axes[k].evaluate(points[at + k], factors[k]);
    const alongX = factors[0];
    const alongY = factors[1];
    const alongOrder = factors[2];
    for (let k = 0, mu = 0; k < alongOrder.length; k++) {
      for (let j = 0; j < alongY.length; j++) {
        const outer = alongOrder[k] * alongY[j];
        for (let i = 0; i < alongX.length; i++) out[mu++] = outer * alongX[i];
      }
    }
  }

  private grid(): Float64Array {
    const points: number[] = [];
    const [xs, ys, exponents] = this.axes.map((axis) => axis.nodes);
    for (const exponent of exponents) for (const y of ys) for (const x of xs) points.push(x, y, exponent, 1);
    return Float64Array.from(points);
  }
}

/** The clusters that need proxies: those in a far pair, or below one. Parents come first. */
export function seenFromAfar({ clusters, far }: ClusterTree): Cluster[] {
  const seen = new Set(far.flat());
  for (const cluster of clusters)
    if (seen.has(cluster)) for (const child of cluster.children) seen.add(child);
  return clusters.filter((cluster) => seen.has(cluster));
}

export function* placingProxies(
  medium: Medium,
  tree: ClusterTree,
  middle: SampledRule,
  interpolation: Interpolation,
): Progress<ReadonlyMap<Cluster, Proxies>> {
  const proxies = new Map<Cluster, Proxies>();
  for (const cluster of seenFromAfar(tree)) {
    proxies.set(cluster, new Proxies(medium, cluster, middle, interpolation));
    yield proxies.size / tree.clusters.length;
  }
  return proxies;
}

/** Where each of a cluster's quadrature points starts. */
function eachPoint({ elements }: Cluster, { quadrature: { perElement } }: SampledRule): Int32Array {
  const starts = new Int32Array(elements.length * perElement);
  for (let k = 0, z = 0; k < elements.length; k++)
    for (let a = 0; a < perElement; a++) starts[z++] = POINT * (elements[k] * perElement + a);
  return starts;
}

/** The least n with 2·reach^n/n! ≤ tolerance, which bounds the error of n Chebyshev points on e^(2·reach·v). */
function orderLevels(reach: number, tolerance: number): number {
  let levels = 1;
  for (let error = 2 * reach; error > tolerance; error *= reach / levels) levels++;
  return levels;
}
