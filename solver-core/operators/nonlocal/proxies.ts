import { POINT } from "../../kernels/power-law.ts";
import { ChebyshevBasis } from "../../numerics/chebyshev-basis.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { extremes } from "../../numerics/vector.ts";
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

/** Above the Lebesgue constant of any grid here: 2.8² for 16 × 16 points. */
const LEBESGUE = 8;

/**
 * The points that stand for a cluster when it is seen from afar, with their Lagrange functions: a Chebyshev
 * grid on its box. Where the order is too rough to be interpolated in space, it is one more axis of the grid.
 */
export class Proxies {
  /** As the power-law kernel reads them: x runs fastest, then y, then the level of the order. */
  readonly points: Float64Array;
  /** The number of points at each level. */
  readonly plane: number;
  private readonly axes: readonly ChebyshevBasis[];
  /** The Lagrange functions along x, y and the exponent. */
  private readonly factors: readonly Float64Array[];

  constructor(alongX: ChebyshevBasis, alongY: ChebyshevBasis, alongExponent: ChebyshevBasis) {
    const [xs, ys, exponents] = [alongX.nodes, alongY.nodes, alongExponent.nodes];
    this.axes = [alongX, alongY, alongExponent];
    this.factors = [xs.slice(), ys.slice(), exponents.slice()];
    this.plane = xs.length * ys.length;
    const points = (this.points = new Float64Array(POINT * this.plane * exponents.length));
    for (let mu = 0; POINT * mu < points.length; mu++) {
      points[POINT * mu] = xs[mu % xs.length];
      points[POINT * mu + 1] = ys[Math.floor(mu / xs.length) % ys.length];
      points[POINT * mu + 2] = exponents[Math.floor(mu / this.plane)];
      points[POINT * mu + 3] = 1;
    }
  }

  get size(): number {
    return this.points.length / POINT;
  }

  get levels(): number {
    return this.size / this.plane;
  }

  /** Writes every Lagrange function, from out[start] on, at the kernel point that starts at points[at]. */
  evaluate(points: Float64Array, at: number, out: Float64Array, start: number): void {
    this.locate(points, at);
    const { factors } = this;
    for (let k = 0; k < factors[2].length; k++) this.fillPlane(factors[2][k], out, start + k * this.plane);
  }

  /** The interpolant at that point of one value for each proxy, from values[start] on. */
  interpolate(points: Float64Array, at: number, values: Float64Array, start: number): number {
    this.locate(points, at);
    const alongX = this.factors[0];
    const alongY = this.factors[1];
    const alongOrder = this.factors[2];
    let total = 0;
    for (let k = 0, mu = start; k < alongOrder.length; k++) {
      for (let j = 0; j < alongY.length; j++) {
        let sum = 0;
        for (let i = 0; i < alongX.length; i++) sum += alongX[i] * values[mu++];
        total += alongOrder[k] * alongY[j] * sum;
      }
    }
    return total;
  }

  /** Its Lagrange functions at a child's proxies, in the two parts that the kernel's `descend` reads. */
  writeTransfer(child: Proxies, out: Float64Array, start: number): void {
    const { plane, factors, levels } = this;
    const { points, size } = child;
    for (let nu = 0; nu < size; nu++) {
      this.locate(points, POINT * nu);
      if (nu < plane) this.fillPlane(1, out, start + nu * plane);
      for (let k = 0; k < levels; k++) out[start + plane * plane + k * size + nu] = factors[2][k];
    }
  }

  private locate(points: Float64Array, at: number): void {
    for (let k = 0; k < 3; k++) this.axes[k].evaluate(points[at + k], this.factors[k]);
  }

  private fillPlane(factor: number, out: Float64Array, start: number): void {
    const alongX = this.factors[0];
    const alongY = this.factors[1];
    for (let j = 0, mu = start; j < alongY.length; j++) {
      const outer = factor * alongY[j];
      for (let i = 0; i < alongX.length; i++) out[mu++] = outer * alongX[i];
    }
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
  { mesh, order }: Medium,
  tree: ClusterTree,
  middle: SampledRule,
  { points: count, unit, sensitivity }: Interpolation,
): Progress<ReadonlyMap<Cluster, Proxies>> {
  const tolerance = 5 ** -count;
  const [x, y] = [0, 1].map(() => new Float64Array(count ** mesh.dimension));
  const { coordinates } = mesh.points(x, y);
  // A box may reach past the mesh, where the order need not be in range or even finite.
  const orderAt = order.formula.over({ size: x.length, coordinates: {} });

  /** Gives each proxy the order at its place, and says whether that serves all the cluster's points. */
  function followOrder(proxies: Proxies, samples: Int32Array, least: number, most: number): boolean {
    const { points } = proxies;
    for (let mu = 0; mu < x.length; mu++) {
      x[mu] = unit * points[POINT * mu];
      y[mu] = unit * points[POINT * mu + 1];
    }
    const exponents = orderAt(0, coordinates).map((s) => mesh.dimension / 2 + s);
    if (!exponents.every(Number.isFinite)) return false;
    exponents.forEach((exponent, mu) => (points[POINT * mu + 2] = exponent));
    const [low, high] = extremes(exponents);
    if (LEBESGUE * Math.expm1(sensitivity * Math.max(high - least, most - low)) <= tolerance) return true;
    const growth = exponents.map((exponent) => Math.exp(sensitivity * exponent));
    return samples.every((z) => {
      const share =
        proxies.interpolate(middle.points, z, growth, 0) * Math.exp(-sensitivity * middle.points[z + 2]);
      return Math.abs(share - 1) <= tolerance;
    });
  }

  const placed = new Map<Cluster, Proxies>();
  for (const cluster of seenFromAfar(tree)) {
    const samples = eachPoint(cluster, middle);
    const [least, most] = exponentRange(middle.points, samples);
    const [alongX, alongY] = cluster.box.map(
      ([low, high], k) => new ChebyshevBasis(k < mesh.dimension ? count : 1, low / unit, high / unit),
    );
    const withLevels = (levels: number) =>
      new Proxies(alongX, alongY, new ChebyshevBasis(levels, least, most));
    const flat = withLevels(1);
    const smooth = least === most || followOrder(flat, samples, least, most);
    placed.set(
      cluster,
      smooth ? flat : withLevels(orderLevels((sensitivity * (most - least)) / 4, tolerance)),
    );
    yield placed.size / tree.clusters.length;
  }
  return placed;
}

function exponentRange(points: Float64Array, samples: Int32Array): [least: number, most: number] {
  const exponents = new Float64Array(samples.length);
  for (let k = 0; k < samples.length; k++) exponents[k] = points[samples[k] + 2];
  return extremes(exponents);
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
