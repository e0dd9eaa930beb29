import { integers } from "../../kernels/instance.ts";
import { POINT, type PowerLawKernel, powerLawKernel, SEPARATE_SCRATCH } from "../../kernels/power-law.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import { addDensity, type Medium, type SampledRule } from "./medium.ts";

/** A pair whose centroids are at most so many diameters apart takes the close rule, or the middle one. */
const CLOSE = 1.6;
const MIDDLE = 4.1;

type Arrays = "points" | "density" | "hats" | "corners" | "partners" | "cross" | "scratch";

/**
 * Pairs of elements that do not touch. With G_ab = w_a·w_b·γ(a, b), a pair adds 2·Σ φ_i(a)·φ_j(a)·G_ab on each
 * of its elements, and −2·Σ φ_i(a)·G_ab·φ_j(b) across. The two nearly cancel, so they use the same G.
 */
export class SeparatePairs {
  /** Entry 3j + i sums φ_i(a)·G_ab·φ_j(b) for corner i of an element and any node j. The caller clears it. */
  readonly cross: Float64Array;
  private readonly medium: Medium;
  private readonly kernel: PowerLawKernel<Arrays>;
  /** Close, middle and far, each with the place of its first point and of its first hat. */
  private readonly rules: (SampledRule & { start: number; hatStart: number })[] = [];
  /** The centroid and the squared diameter of each element. */
  private readonly shapes: Float64Array;

  private readonly touched: Int32Array;
  private readonly partners: Int32Array;
  private readonly counts = new Int32Array(3);

  constructor(medium: Medium, rules: readonly SampledRule[]) {
    const { mesh } = medium;
    const { dimension, count } = mesh;
    const perElement = rules.reduce((sum, rule) => sum + rule.quadrature.perElement, 0);
    this.medium = medium;
    this.kernel = powerLawKernel({
      points: POINT * perElement * count,
      density: perElement * count,
      hats: 3 * perElement,
      corners: 2 * count,
      partners: 2 * count,
      cross: 3 * mesh.x.length,
      scratch: SEPARATE_SCRATCH,
    });
    const { points, hats, partners, cross } = this.kernel.arrays;
    this.cross = cross;
    this.partners = integers(partners);

    this.touched = new Int32Array(count).fill(-1);

    // The kernel knows triangles alone: a segment's third corner repeats its second, with a hat of 0.
    let hatStart = 0;
    for (const rule of rules) {
      this.rules.push({ ...rule, start: hatStart * count, hatStart });
      points.set(rule.points, POINT * hatStart * count);
      for (let a = 0; a < rule.quadrature.perElement; a++)
        hats.set(
          rule.quadrature.hats.subarray(a * (dimension + 1), (a + 1) * (dimension + 1)),
          3 * hatStart++,
        );
    }
    const corners = integers(this.kernel.arrays.corners);
    this.shapes = new Float64Array(3 * count);
    for (let e = 0; e < count; e++) {
      for (let i = 0; i < 3; i++) corners[3 * e + i] = mesh.corner(e, Math.min(i, dimension));
      for (let i = 0; i <= dimension; i++) {
        const from = mesh.corner(e, i);
        const to = mesh.corner(e, (i + 1) % (dimension + 1));
        const edge = (mesh.x[to] - mesh.x[from]) ** 2 + (mesh.y[to] - mesh.y[from]) ** 2;
        this.shapes[3 * e] += mesh.x[from] / (dimension + 1);
        this.shapes[3 * e + 1] += mesh.y[from] / (dimension + 1);
        this.shapes[3 * e + 2] = Math.max(this.shapes[3 * e + 2], edge);
      }
    }
  }

  /** Pairs an element with the candidates from `from` on, but for those that touch it or share the collar with it. */
  add(element: number, candidates: Int32Array, from: number): void {
    const { routines, at } = this.kernel;
    this.sortByRule(element, candidates, from);
    this.rules.forEach(({ start, hatStart, quadrature }, k) =>
      routines.addSeparate(
        at.c,
        at.points + 8 * POINT * start,
        at.density + 8 * start,
        at.hats + 24 * hatStart,
        quadrature.perElement,
        at.corners,
        element,
        at.partners + 4 * k * this.medium.mesh.count,
        this.counts[k],
        at.cross,
        at.scratch,
      ),
    );
  }

  /** The terms on each element itself, for all the pairs so far. */
  *addingDensity(matrix: SparseMatrix): Progress {
    for (const [k, rule] of this.rules.entries()) {
      addDensity(rule, this.kernel.arrays.density.subarray(rule.start), matrix);
      yield k / this.rules.length;
    }
  }

  private sortByRule(element: number, candidates: Int32Array, from: number): void {
    const { shapes, touched, partners, counts } = this;
    const { mesh, inner } = this.medium;
    const { starts, columns } = mesh.elementsAround;
    for (let i = 0; i <= mesh.dimension; i++) {
      const node = mesh.corner(element, i);
      for (let p = starts[node]; p < starts[node + 1]; p++) touched[columns[p]] = element;
    }
    const x = shapes[3 * element];
    const y = shapes[3 * element + 1];
    const diameter = shapes[3 * element + 2];
    const { count } = mesh;
    const limit = element < inner ? count : inner;
    counts.fill(0);
    for (let k = from; k < candidates.length; k++) {
      const other = candidates[k];
      if (other >= limit || touched[other] === element) continue;
      const dx = shapes[3 * other] - x;
      const dy = shapes[3 * other + 1] - y;
      const distance = dx * dx + dy * dy;
      const larger = diameter > shapes[3 * other + 2] ? diameter : shapes[3 * other + 2];
      const rule = distance > MIDDLE * MIDDLE * larger ? 2 : distance > CLOSE * CLOSE * larger ? 1 : 0;
      partners[rule * count + counts[rule]++] = other;
    }
  }
}
