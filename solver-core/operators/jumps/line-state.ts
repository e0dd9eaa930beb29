import type { Points } from "../../formula/types.ts";
import type { GrunwaldTerm } from "../../kernels/grunwald-term.ts";
import { maxNorm } from "../../numerics/vector.ts";
import type { Axis } from "../../problem/axis.ts";
import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import { gridMesh } from "../../problem/mesh.ts";
import type { Boundary, Evolution } from "../../problem/problem.ts";
import type { Report } from "../../problem/report.ts";
import type { Solution } from "../../problem/steps.ts";
import { innerPoints } from "./coefficients.ts";
import { isSingularAt, singularWall } from "./singular-wall.ts";

/** The solution on an interval whose two end nodes hold Dirichlet values. */
export class LineState {
  readonly u: Float64Array;
  /** The part of `u` that is unknown, and where it stands. */
  readonly inner: Float64Array;
  readonly points: Points;
  readonly solution: Solution;
  private readonly ends: readonly { boundary: Boundary; value: Field }[];
  private readonly report: Report;

  constructor({ boundary, time, report }: Evolution, axis: Axis, initial: Input) {
    this.u = new Float64Array(axis.intervals + 1);
    this.inner = this.u.subarray(1, axis.intervals);
    this.points = innerPoints(axis);
    this.solution = { mesh: gridMesh([axis]), fields: { u: this.u } };
    this.report = report;
    this.ends = [boundary.left, boundary.right].map((each, end) => ({
      boundary: each,
      value: each.value.on({
        size: 1,
        coordinates: { x: Float64Array.of(end === 0 ? axis.start : axis.end) },
      }),
    }));
    this.inner.set(initial.on(this.points).at(time.start));
    this.impose(time.start);
  }

  get left(): number {
    return this.u[0];
  }

  get right(): number {
    return this.u[this.u.length - 1];
  }

  /** Puts the boundary values of time t on the end nodes. */
  impose(t: number): void {
    this.u[0] = this.ends[0].value.valueAt(t);
    this.u[this.u.length - 1] = this.ends[1].value.valueAt(t);
  }

  /** Warns where an end holds a value and one of the terms is singular there. */
  checkEnds(terms: readonly GrunwaldTerm[]): void {
    if (this.left !== 0) this.checkEnd(terms, "left", this.left);
    if (this.right !== 0) this.checkEnd(terms, "right", this.right);
  }

  private checkEnd(terms: readonly GrunwaldTerm[], side: "left" | "right", value: number): void {
    const node = side === "left" ? 0 : this.inner.length - 1;
    if (isSingularAt(terms, side, node))
      singularWall(this.report, side, this.ends[side === "left" ? 0 : 1].boundary, value, maxNorm(this.u));
  }
}
