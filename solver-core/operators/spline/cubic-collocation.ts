import { BandedLu } from "../../numerics/linear/banded.ts";
import { Tridiagonal } from "../../numerics/linear/tridiagonal.ts";
import type { Axis } from "../../problem/axis.ts";
import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import { selectPoints } from "../../problem/mesh.ts";
import type { Report } from "../../problem/report.ts";
import type { DirichletNodes } from "../grid/dirichlet.ts";
import type { NodeGrid } from "../grid/node-grid.ts";
import { largestPeclet, warnOfWiggles } from "../grid/peclet.ts";
import type { PointSystem } from "../grid/point-system.ts";

/** div(d·grad u) − velocity·u_x at the knots, as d·u″ − w·u′. */
export class KnotTransport {
  readonly steady: boolean;
  /** w = velocity − d_x */
  readonly drift: Float64Array;
  diffusion: Float64Array;
  private readonly axis: Axis;
  private readonly fields: readonly Field[];
  private readonly report: Report;
  private assembled = false;

  constructor(grid: NodeGrid, diffusion: Input, velocity: Input, report: Report) {
    this.axis = grid.axes[0];
    this.report = report;
    this.fields = [diffusion.on(grid.points), velocity.on(grid.points)];
    this.steady = this.fields.every((field) => field.steady);
    this.diffusion = this.drift = new Float64Array(grid.size);
  }

  update(t: number): void {
    if (this.assembled && this.steady) return;
    this.assembled = true;
    const { axis, drift } = this;
    const d = (this.diffusion = this.fields[0].at(t));
    const velocity = this.fields[1].at(t);
    const [last, twoCells] = [axis.intervals, 2 * axis.spacing];
    for (let i = 1; i < last; i++) drift[i] = velocity[i] - (d[i + 1] - d[i - 1]) / twoCells;
    drift[0] = velocity[0] + (3 * d[0] - 4 * d[1] + d[2]) / twoCells;
    drift[last] = velocity[last] - (3 * d[last] - 4 * d[last - 1] + d[last - 2]) / twoCells;
    warnOfWiggles(this.report, axis, largestPeclet(axis, drift, d));
  }
}

/**
 * The equation at every knot and a condition at each end, for the coefficients c_(−1)..c_(M+1) of a cubic spline:
 * u_i = c_(i−1) + 4c_i + c_(i+1), u′_i = 3(c_(i+1) − c_(i−1))/h, u″_i = 6(c_(i−1) − 2c_i + c_(i+1))/h².
 */
export function cubicCollocation(grid: NodeGrid, transport: KnotTransport): PointSystem {
  const h = grid.axes[0].spacing;
  const matrix = new BandedLu(grid.size + 2, 2, 2);
  const c = new Float64Array(matrix.size);
  const ends = grid.walls.map(({ boundary, nodes, normal }) => ({
    boundary,
    normal,
    knot: nodes[0],
    row: nodes[0] + 1 + normal,
    value: boundary.value.on(selectPoints(grid.points, nodes)),
    scale: 1,
  }));
  return {
    steady: transport.steady,
    factor(s, t) {
      transport.update(t);
      const { diffusion, drift } = transport;
      const { entries } = matrix;
      for (let i = 0; i < s.length; i++) {
        const spread = (6 * diffusion[i]) / (h * h);
        const carried = (3 * drift[i]) / h;
        const at = matrix.index(i + 1, i);
        entries[at] = s[i] - carried - spread;
        entries[at + 1] = 4 * s[i] + 2 * spread;
        entries[at + 2] = s[i] + carried - spread;
      }
      for (const end of ends) {
        const { boundary, normal, knot, row } = end;
        const slope = (3 * boundary.b) / h;
        // An end row as large as its neighbours keeps the pivoting sound.
        const size = Math.abs(s[knot]) + (6 * diffusion[knot]) / (h * h);
        end.scale = size / (Math.abs(boundary.a) + Math.abs(slope));
        entries[matrix.index(row, row)] = end.scale * (boundary.a + slope);
        entries[matrix.index(row, row - normal)] = end.scale * 4 * boundary.a;
        entries[matrix.index(row, row - 2 * normal)] = end.scale * (boundary.a - slope);
      }
      matrix.factor();
    },
    solve(f, t, u) {
      c.set(f, 1);
      for (const { row, value, scale } of ends) c[row] = scale * value.valueAt(t);
      matrix.solve(c);
      for (let i = 0; i < u.length; i++) u[i] = c[i] + 4 * c[i + 1] + c[i + 2];
    },
  };
}

/**
 * The same knot values without the coefficients, for uniform d and w between Dirichlet ends. With ψ = s·u − f,
 * (ψ_(i−1) + 4ψ_i + ψ_(i+1))/6 = d·(u_(i−1) − 2u_i + u_(i+1))/h² − w·(u_(i+1) − u_(i−1))/(2h).
 */
export function reducedCollocation(
  grid: NodeGrid,
  transport: KnotTransport,
  ends: DirichletNodes,
): PointSystem {
  const { spacing: h, intervals: last } = grid.axes[0];
  const matrix = new Tridiagonal(grid.size);
  const { lower, diagonal, upper } = matrix;
  diagonal[0] = diagonal[last] = 1;
  return {
    steady: transport.steady,
    factor(s, t) {
      transport.update(t);
      const spread = transport.diffusion[1] / (h * h);
      const carried = transport.drift[1] / (2 * h);
      for (let i = 1; i < last; i++) {
        lower[i] = s[i - 1] / 6 - spread - carried;
        diagonal[i] = (2 * s[i]) / 3 + 2 * spread;
        upper[i] = s[i + 1] / 6 - spread + carried;
      }
      matrix.factor();
    },
    solve(f, t, u) {
      for (let i = 1; i < last; i++) u[i] = (f[i - 1] + 4 * f[i] + f[i + 1]) / 6;
      ends.impose(t, u);
      matrix.solve(u);
    },
  };
}
