import { Tridiagonal } from "../../numerics/linear/tridiagonal.ts";
import type { Axis } from "../../problem/axis.ts";
import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import { selectPoints } from "../../problem/mesh.ts";
import type { Report } from "../../problem/report.ts";
import type { DirichletNodes } from "../grid/dirichlet.ts";
import type { NodeGrid, Wall } from "../grid/node-grid.ts";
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
 * One end of the spline. Its condition and the equation at its knot both hold the outermost coefficient. The row in
 * which that weighs more eliminates it from the other, since either may lack it.
 */
class SplineEnd {
  readonly knot: number;
  readonly inner: number;
  readonly value: Field;
  /** Factors of the outermost coefficient, the knot's own and the inner one, and then the right-hand side. */
  private readonly condition: Float64Array;
  private readonly equation = new Float64Array(4);
  private pivot: Float64Array;
  private other: Float64Array;

  constructor({ boundary, nodes, normal }: Wall, grid: NodeGrid) {
    const slope = (3 * boundary.b) / grid.axes[0].spacing;
    this.knot = nodes[0];
    this.inner = nodes[0] - normal;
    this.value = boundary.value.on(selectPoints(grid.points, nodes));
    this.pivot = this.condition = Float64Array.of(boundary.a + slope, 4 * boundary.a, boundary.a - slope, 0);
    this.other = this.equation;
  }

  /** Turns the knot's row of the matrix into one without the outermost coefficient. */
  eliminate(outward: Float64Array, diagonal: Float64Array, inward: Float64Array): void {
    const { knot, condition, equation } = this;
    equation[0] = outward[knot];
    equation[1] = diagonal[knot];
    equation[2] = inward[knot];
    const byCondition = leadingShare(condition) >= leadingShare(equation);
    this.pivot = byCondition ? condition : equation;
    this.other = byCondition ? equation : condition;
    diagonal[knot] = this.remainder(1);
    inward[knot] = this.remainder(2);
  }

  rightHandSide(f: number, t: number): number {
    this.equation[3] = f;
    this.condition[3] = this.value.valueAt(t);
    return this.remainder(3);
  }

  knotValue(c: Float64Array): number {
    const { pivot, knot, inner } = this;
    return (pivot[3] - pivot[1] * c[knot] - pivot[2] * c[inner]) / pivot[0] + 4 * c[knot] + c[inner];
  }

  private remainder(column: number): number {
    const { pivot, other } = this;
    return other[column] - (other[0] / pivot[0]) * pivot[column];
  }
}

function leadingShare(row: Float64Array): number {
  return Math.abs(row[0]) / (Math.abs(row[0]) + Math.abs(row[1]) + Math.abs(row[2]));
}

/** u_i = factor·(c_(i−1) + 4c_i + c_(i+1)), except at the two ends. */
function innerKnots(c: Float64Array, factor: number, u: Float64Array): void {
  for (let i = 1; i < u.length - 1; i++) u[i] = factor * (c[i - 1] + 4 * c[i] + c[i + 1]);
}

/**
 * The equation at every knot and a condition at each end, for the coefficients c_(−1)..c_(M+1) of a cubic spline:
 * u_i = c_(i−1) + 4c_i + c_(i+1), u′_i = 3(c_(i+1) − c_(i−1))/h, u″_i = 6(c_(i−1) − 2c_i + c_(i+1))/h².
 */
export class CubicCollocation implements PointSystem {
  readonly steady: boolean;
  private readonly transport: KnotTransport;
  private readonly spacing: number;
  private readonly matrix: Tridiagonal;
  private readonly left: SplineEnd;
  private readonly right: SplineEnd;

  constructor(grid: NodeGrid, transport: KnotTransport) {
    this.steady = transport.steady;
    this.transport = transport;
    this.spacing = grid.axes[0].spacing;
    this.matrix = new Tridiagonal(grid.size);
    [this.left, this.right] = grid.walls.map((wall) => new SplineEnd(wall, grid));
  }

  factor(s: Float64Array, t: number): void {
    const { transport, matrix, spacing: h } = this;
    transport.update(t);
    const { diffusion, drift } = transport;
    const { lower, diagonal, upper } = matrix;
    const bySpread = 6 / (h * h);
    const byDrift = 3 / h;
    for (let i = 0; i < s.length; i++) {
      const spread = bySpread * diffusion[i];
      const carried = byDrift * drift[i];
      lower[i] = s[i] - carried - spread;
      diagonal[i] = 4 * s[i] + 2 * spread;
      upper[i] = s[i] + carried - spread;
    }
    this.left.eliminate(lower, diagonal, upper);
    this.right.eliminate(upper, diagonal, lower);
    matrix.factor();
  }

  solve(c: Float64Array, t: number, u: Float64Array): void {
    const { left, right } = this;
    const last = right.knot;
    c[0] = left.rightHandSide(c[0], t);
    c[last] = right.rightHandSide(c[last], t);
    this.matrix.solve(c);
    innerKnots(c, 1, u);
    u[0] = left.knotValue(c);
    u[last] = right.knotValue(c);
  }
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
      innerKnots(f, 1 / 6, u);
      ends.impose(t, u);
      matrix.solve(u);
    },
  };
}
