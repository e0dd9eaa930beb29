import type { Points } from "../../formula/types.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { gaussLegendre } from "../../numerics/quadrature/gauss.ts";
import type { QuadratureRule } from "../../numerics/quadrature/rule.ts";
import { addOuterProduct, axpy } from "../../numerics/vector.ts";
import { tensorPoints } from "../../problem/mesh.ts";
import { type BoxMatrix, stridesOf } from "../box/box-matrix.ts";
import type { NodeGrid, Wall } from "../grid/node-grid.ts";

/** From so many points on, assembly pauses. */
const MANY_POINTS = 10_000;

/** Σ_k i_k·step_k for every i with 0 ≤ i_k < count_k, the first running fastest. */
function lattice(counts: readonly number[], steps: readonly number[], origin = 0): Int32Array {
  let sums = Int32Array.of(origin);
  counts.forEach((count, k) => {
    const inner = sums;
    sums = new Int32Array(inner.length * count);
    for (let place = 0, at = 0; place < count; place++)
      for (let i = 0; i < inner.length; i++) sums[at++] = inner[i] + place * steps[k];
  });
  return sums;
}

/** The hat functions ψ_i of a grid, and a Gauss rule on each element of the whole box or of one wall. */
export class HatPatch {
  readonly points: Points;
  private readonly grid: NodeGrid;
  private readonly rule: QuadratureRule;
  /** The axes along which the patch extends. */
  private readonly along: readonly number[];
  /** Each element's first node and first point, and the places of the others relative to those. */
  private readonly firstNodes: Int32Array;
  private readonly firstPoints: Int32Array;
  private readonly corners: Int32Array;
  private readonly spots: Int32Array;
  /** The weight of each of an element's points. */
  private readonly weights: Float64Array;
  private readonly hats: Float64Array;
  private readonly nodes: Int32Array | undefined;
  /** The load, as one axis after another goes from points to nodes. */
  private readonly stages: readonly Float64Array[];
  private readonly lineLoads: readonly Float64Array[];

  constructor(grid: NodeGrid, gaussPoints: number, wall?: Wall) {
    const rule = (this.rule = gaussLegendre(gaussPoints));
    const along = (this.along = grid.axes.map((_, k) => k).filter((k) => k !== wall?.axis));
    this.grid = grid;
    this.nodes = wall?.nodes;
    this.points = tensorPoints(
      grid.axes.map((axis, k) => ({
        name: axis.name,
        coordinates:
          k === wall?.axis
            ? Float64Array.of(wall.normal < 0 ? axis.start : axis.end)
            : Float64Array.from({ length: gaussPoints * axis.intervals }, (_, i) =>
                axis.at(Math.floor(i / gaussPoints) + rule.nodes[i % gaussPoints]),
              ),
      })),
    );
    const elements = along.map((k) => grid.axes[k].intervals);
    const nodeSteps = along.map((k) => grid.strides[k]);
    const pointSteps = stridesOf(elements.map((count) => gaussPoints * count));
    const elementSteps = pointSteps.map((step) => gaussPoints * step);
    const each = (count: number) => along.map(() => count);
    this.firstNodes = lattice(elements, nodeSteps, wall?.nodes[0]);
    this.firstPoints = lattice(elements, elementSteps);
    this.corners = lattice(each(2), nodeSteps);
    this.spots = lattice(each(gaussPoints), pointSteps);
    this.weights = Float64Array.from(this.spots, (_, q) =>
      along.reduce((weight, k, j) => weight * grid.axes[k].spacing * rule.weights[this.digit(q, j)], 1),
    );
    this.lineLoads = elements.map((count) => new Float64Array(count + 1));
    this.hats = this.shapes();
    let length = this.points.size;
    this.stages = elements.map(
      (count) => new Float64Array((length = (length / (gaussPoints * count)) * (count + 1))),
    );
  }

  /** out_i += weight·∫ f·ψ_i, from f at `points`, for the rule of two points. */
  addLoad(f: Float64Array, weight: number, out: Float64Array): void {
    const { along, stages, nodes } = this;
    let values = f;
    for (let j = 0, stride = 1; j < along.length; stride *= this.grid.counts[along[j++]]) {
      this.integrate(along[j], values, stages[j], stride);
      values = stages[j];
    }
    if (nodes) for (let i = 0; i < nodes.length; i++) out[nodes[i]] += weight * values[i];
    else axpy(weight, values, out);
  }

  /** The same over the whole box, for an f that is a product of one factor along each axis. */
  addProductLoad(factors: readonly Float64Array[], out: Float64Array): void {
    const { lineLoads } = this;
    for (let k = 0; k < factors.length; k++) this.integrate(k, factors[k], lineLoads[k], 1);
    addOuterProduct(lineLoads, out);
  }

  /** matrix_ij += weight·∫ f·ψ_i·ψ_j, with ψ_i differentiated along the axis `test` and ψ_j along `trial`, if given. */
  *addingMatrix(matrix: BoxMatrix, f: Float64Array, weight: number, test?: number, trial?: number): Progress {
    const { along, corners, spots, weights } = this;
    const [tests, trials] = [this.shapes(test), this.shapes(trial)];
    for (let a = 0; a < corners.length; a++)
      for (let b = 0; b < corners.length; b++) {
        const band = along.reduce(
          (sum, k, j) => sum + 3 ** k * (((b >> j) & 1) - ((a >> j) & 1)),
          matrix.centre,
        );
        for (let q = 0; q < spots.length; q++) {
          const product =
            weight * weights[q] * tests[q * corners.length + a] * trials[q * corners.length + b];
          this.scatter(product, f, spots[q], matrix.bands[band], corners[a]);
        }
        if (f.length >= MANY_POINTS) yield a / corners.length;
      }
  }

  /** ∫ (Σ u_i·ψ_i − f)², from f at `points`. */
  squaredDistance(u: Float64Array, f: Float64Array): number {
    const { firstNodes, firstPoints, corners, spots, weights, hats } = this;
    let sum = 0;
    for (let e = 0; e < firstNodes.length; e++)
      for (let q = 0, at = 0; q < spots.length; q++) {
        let gap = -f[firstPoints[e] + spots[q]];
        for (let a = 0; a < corners.length; a++) gap += hats[at++] * u[firstNodes[e] + corners[a]];
        sum += weights[q] * gap * gap;
      }
    return sum;
  }

  private integrate(axis: number, from: Float64Array, to: Float64Array, stride: number): void {
    const { intervals, spacing } = this.grid.axes[axis];
    const { nodes } = this.rule;
    gather(from, to, intervals, stride, (spacing / 2) * nodes[1], (spacing / 2) * nodes[0]);
  }

  private scatter(weight: number, f: Float64Array, spot: number, out: Float64Array, corner: number): void {
    const { firstNodes, firstPoints } = this;
    for (let e = 0; e < firstNodes.length; e++)
      out[firstNodes[e] + corner] += weight * f[firstPoints[e] + spot];
  }

  /** For each point of an element and each corner: the corner's hat function, or its slope along an axis. */
  private shapes(slopeAxis?: number): Float64Array {
    const { along, corners, rule } = this;
    return Float64Array.from({ length: this.spots.length * corners.length }, (_, at) =>
      along.reduce((product, k, j) => {
        const rising = ((at % corners.length) >> j) & 1;
        if (k === slopeAxis) return (product * (2 * rising - 1)) / this.grid.axes[k].spacing;
        return (
          product * (rising ? rule.nodes : rule.complements)[this.digit(Math.floor(at / corners.length), j)]
        );
      }, 1),
    );
  }

  /** Which of the rule's nodes an element's point q is at, along the patch's axis j. */
  private digit(q: number, j: number): number {
    const base = this.rule.nodes.length;
    return Math.floor(q / base ** j) % base;
  }
}

/** Along one axis, gives each node the two points of each element beside it, weighted by `near` and `far`. */
function gather(
  from: Float64Array,
  to: Float64Array,
  elements: number,
  stride: number,
  near: number,
  far: number,
): void {
  for (let source = 0, target = 0; source < from.length; target += stride) {
    if (stride === 1) {
      let carried = 0;
      for (const end = target + elements; target < end; source += 2, target++) {
        const first = from[source];
        const second = from[source + 1];
        to[target] = carried + near * first + far * second;
        carried = far * first + near * second;
      }
      to[target] = carried;
      continue;
    }
    to.fill(0, target, target + stride);
    for (let e = 0; e < elements; e++, source += stride)
      for (const end = target + stride; target < end; source++, target++) {
        const first = from[source];
        const second = from[source + stride];
        to[target] += near * first + far * second;
        to[target + stride] = far * first + near * second;
      }
  }
}
