import { LongtailError } from "../../errors.ts";
import type { Points } from "../../formula/types.ts";
import { pencilModes, uniformBands } from "../../numerics/linear/pencil-modes.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { Tridiagonal } from "../../numerics/linear/tridiagonal.ts";
import type { Axis } from "../../problem/axis.ts";
import { type GridMesh, gridMesh, tensorPoints } from "../../problem/mesh.ts";
import type { Boundaries, Boundary } from "../../problem/problem.ts";
import { SIDES } from "../../problem/scenario.ts";
import { stridesOf } from "../box/box-matrix.ts";
import { type AxisModes, MOST_EIGENVECTORS } from "../box/box-modes.ts";
import type { LineMatrices } from "../box/separable-system.ts";

/** A wall sets the coefficient beyond it: c_0 = gain·value + mirror·c_1. */
export interface SplineEnd {
  readonly boundary: Boundary;
  readonly gain: number;
  readonly mirror: number;
}

function splineEnd(boundary: Boundary, axis: Axis): SplineEnd {
  const [slope, mean] = [boundary.b / axis.spacing, boundary.a / 2];
  if (Math.abs(slope + mean) < 1e-9 * Math.abs(mean))
    throw new LongtailError(
      boundary.key,
      `with a·h = −2b this condition does not determine the spline. Change grid.${axis.name}`,
    );
  return { boundary, gain: 1 / (slope + mean), mirror: (slope - mean) / (slope + mean) };
}

/** Quadratic splines along one axis, seen at the centres of its cells. */
export class SplineLine {
  readonly axis: Axis;
  readonly stride: number;
  readonly ends: readonly SplineEnd[];
  /** From the coefficients to u, −u″ and u′, for zero boundary data. The first is Θ = [1 6 1]/8. */
  readonly matrices: LineMatrices;
  /** Θ, factored. */
  readonly interpolation: Tridiagonal;

  constructor(axis: Axis, stride: number, boundary: Boundaries) {
    const { intervals, spacing: h } = axis;
    this.axis = axis;
    this.stride = stride;
    this.ends = SIDES[axis.name].map((side) => splineEnd(boundary[side], axis));
    const folded = (...row: number[]) =>
      uniformBands(intervals, row, row[0] * this.ends[0].mirror, row[2] * this.ends[1].mirror);
    this.matrices = {
      mass: folded(1 / 8, 6 / 8, 1 / 8),
      stiffness: folded(-1 / h ** 2, 2 / h ** 2, -1 / h ** 2),
      drift: folded(-1 / (2 * h), 0, 1 / (2 * h)),
    };
    this.interpolation = new Tridiagonal(intervals);
    for (const band of ["lower", "diagonal", "upper"] as const)
      this.interpolation[band].set(this.matrices.mass[band]);
    this.interpolation.factor();
  }

  /** Applies Θ along this axis of an array, in place. */
  evaluate(c: Float64Array): void {
    const { stride } = this;
    const { diagonal } = this.matrices.mass;
    const last = diagonal.length - 1;
    for (let start = 0; start < c.length; start += stride * diagonal.length)
      for (let first = start; first < start + stride; first++) {
        let before = 0;
        for (let i = 0, at = first; i <= last; i++, at += stride) {
          const here = c[at];
          c[at] = diagonal[i] * here + (before + (i < last ? c[at + stride] : 0)) / 8;
          before = here;
        }
      }
  }

  /** Sines or cosines between two walls of one kind, else eigenvectors; nothing if those would be too many. */
  *modes(): Progress<AxisModes | undefined> {
    const { intervals, spacing: h } = this.axis;
    const ones = new Float64Array(intervals).fill(1);
    // Θ = I − h²K/8 for the second difference K, so −u″ = K·Θ⁻¹·u has the eigenvectors of K.
    const modesOf = (transform: AxisModes["transform"], values: Float64Array): AxisModes => ({
      transform,
      mass: ones,
      stiffness: values.map((value) => value / (1 - (h * h * value) / 8)),
    });
    const sines = this.ends.every(({ mirror }) => mirror === -1);
    if (sines || this.ends.every(({ mirror }) => mirror === 1)) {
      const values = ones.map(
        (_, k) => ((2 / h) * Math.sin(((k + Number(sines)) * Math.PI) / (2 * intervals))) ** 2,
      );
      return modesOf(sines ? "dst2" : "dct2", values);
    }
    if (intervals > MOST_EIGENVECTORS) return undefined;
    const { values, vectors } = yield* pencilModes(
      this.matrices.stiffness,
      uniformBands(intervals, [0, 1, 0]),
    );
    return modesOf(vectors, values);
  }
}

/** The centres of the cells of a box, x running fastest, with the splines along each axis. */
export class SplineGrid {
  readonly lines: readonly SplineLine[];
  readonly counts: readonly number[];
  readonly mesh: GridMesh;
  readonly points: Points;
  readonly size: number;

  constructor({ axes, boundary }: { axes: readonly Axis[]; boundary: Boundaries }) {
    this.counts = axes.map((axis) => axis.intervals);
    const strides = stridesOf(this.counts);
    this.lines = axes.map((axis, k) => new SplineLine(axis, strides[k], boundary));
    this.mesh = gridMesh(axes, (axis) => axis.centres());
    this.points = tensorPoints(this.mesh.axes);
    this.size = this.points.size;
  }

  /** The centres, with other coordinates along one axis. */
  pointsWith(axis: number, coordinates: Float64Array): Points {
    return tensorPoints(this.mesh.axes.map((each, k) => (k === axis ? { ...each, coordinates } : each)));
  }

  /** The modes of each axis from `first` on, if all have them. */
  *modes(first: number): Progress<AxisModes[] | undefined> {
    const all: AxisModes[] = [];
    for (const line of this.lines.slice(first)) {
      const modes = yield* line.modes();
      if (!modes) return undefined;
      all.push(modes);
    }
    return all;
  }
}
