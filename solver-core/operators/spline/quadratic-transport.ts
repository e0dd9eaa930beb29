import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import { indicesWhere, pointAt } from "../../problem/mesh.ts";
import type { Report } from "../../problem/report.ts";
import type { Step, TimeAxis } from "../../problem/time.ts";
import { place } from "../../problem/words.ts";
import { largestPeclet, warnOfWiggles } from "../grid/peclet.ts";
import type { SplineGrid, SplineLine } from "./quadratic-grid.ts";
import { StepMean } from "./step-mean.ts";

interface SplineWall {
  /** The centres beside it. */
  readonly cells: Int32Array;
  readonly value: StepMean | undefined;
  /** The weight in 𝓛u of the coefficient beyond the wall. */
  readonly outer: Float64Array;
}

interface AxisPart {
  readonly line: SplineLine;
  /** The diffusion at the faces, unless it is level along this axis. */
  readonly faces: Field | undefined;
  /** The weights of c_(i−1), c_i and c_(i+1), with the coefficients beyond the walls folded in. */
  readonly weights: readonly Float64Array[];
  readonly walls: readonly SplineWall[];
}

/** 𝓛u = Σ_axes (p·u″ + p′·u′) − velocity·u_x at the cell centres, from the quadratic spline along each grid line. */
export class SplineTransport {
  readonly grid: SplineGrid;
  readonly parts: readonly AxisPart[];
  readonly diffusion: Field;
  readonly velocity: Field;
  /** The weights are the same at every time. */
  readonly steady: boolean;
  /** Whether the diffusion has changed so much within a cell that the collocation may have growing modes. */
  jumps = false;
  private readonly report: Report;
  private readonly coefficients: Float64Array;
  private assembled = false;

  constructor(
    grid: SplineGrid,
    { diffusion, velocity }: Readonly<Record<"diffusion" | "velocity", Input>>,
    time: TimeAxis,
    report: Report,
  ) {
    this.grid = grid;
    this.report = report;
    this.diffusion = diffusion.on(grid.points);
    this.velocity = velocity.on(grid.points);
    this.steady = this.diffusion.steady && this.velocity.steady;
    this.coefficients = new Float64Array(grid.size);
    this.parts = grid.lines.map((line, k) => {
      const { axis, stride } = line;
      const walls = line.ends.map(({ boundary: { value } }, end) => {
        const beside = end * (axis.intervals - 1);
        const cells = indicesWhere(grid.size, (i) => Math.floor(i / stride) % axis.intervals === beside);
        const points = grid.pointsWith(k, Float64Array.of(end ? axis.end : axis.start));
        const mean = value.zero ? undefined : new StepMean(value.on(points), time);
        return { cells, value: mean, outer: new Float64Array(cells.length) };
      });
      const faces = diffusion.dependsOn(axis.name)
        ? diffusion.on(grid.pointsWith(k, axis.nodes()))
        : undefined;
      return { line, faces, walls, weights: [0, 1, 2].map(() => new Float64Array(grid.size)) };
    });
  }

  /** Takes the coefficients at time t. */
  update(t: number): void {
    if (this.assembled && this.steady) return;
    this.assembled = true;
    const diffusion = this.diffusion.at(t);
    const velocity = this.velocity.zero ? undefined : this.velocity.at(t);
    this.parts.forEach((part, k) =>
      weigh(part, diffusion, part.faces?.at(t), k === 0 ? velocity : undefined),
    );
    for (const part of this.parts) this.lookForJump(part, diffusion, t);
    const { axis } = this.grid.lines[0];
    if (velocity) warnOfWiggles(this.report, axis, largestPeclet(axis, velocity, diffusion));
  }

  /** p′ acts as a drift, whose cell Péclet number is the change of p across a cell over p at its centre. */
  private lookForJump({ line, faces }: AxisPart, diffusion: Float64Array, t: number): void {
    if (!faces || this.jumps) return;
    const { stride, axis } = line;
    const values = faces.at(t);
    const cell = diffusion.findIndex((centre, i) => {
      const along = Math.floor(i / stride) % axis.intervals;
      // The diffusion may fade to 0 at a wall.
      if (along === 0 || along === axis.intervals - 1) return false;
      const face = faceBefore(line, i);
      return Math.abs(values[face + stride] - values[face]) > 2 * centre;
    });
    if (cell < 0) return;
    this.jumps = true;
    const other = this.parts.length < 3 ? ", or use l1-central" : "";
    this.report.warn("jump", {
      key: "inputs.diffusion",
      reason: `jumps within the cell at ${place(pointAt(this.grid.points, cell))}, which a smooth spline cannot follow, so the result may be far off. Spread the jump over several cells${other}`,
    });
  }

  /** out += weight·𝓛u, with the mean boundary data of a step, or with zero data if no step is given. */
  addImage(weight: number, u: Float64Array, out: Float64Array, step?: Step): void {
    const c = this.coefficients;
    for (const { line, weights, walls } of this.parts) {
      c.set(u);
      for (let end = 0; step && end < 2; end++) {
        const { cells, value, outer } = walls[end];
        const values = value?.over(step);
        for (let k = 0; values && k < cells.length; k++) {
          const beyond = line.ends[end].gain * values[k];
          c[cells[k]] -= beyond / 8;
          out[cells[k]] += weight * outer[k] * beyond;
        }
      }
      line.interpolation.solveLines(c, line.stride);
      addThreePoints(weight, weights, c, line.stride, out);
    }
  }
}

/** Along its own axis there is one face more than there are cells. */
function faceBefore({ stride, axis }: SplineLine, cell: number): number {
  return cell + stride * Math.floor(cell / (stride * axis.intervals));
}

function weigh(
  { line, weights, walls }: AxisPart,
  diffusion: Float64Array,
  faces: Float64Array | undefined,
  velocity: Float64Array | undefined,
): void {
  const [lower, own, upper] = weights;
  const { stride, ends } = line;
  const h = line.axis.spacing;
  for (let i = 0; i < own.length; i++) {
    const face = faceBefore(line, i);
    const slope = (faces ? (faces[face + stride] - faces[face]) / h : 0) - (velocity ? velocity[i] : 0);
    const spread = diffusion[i] / (h * h);
    lower[i] = spread - slope / (2 * h);
    own[i] = -2 * spread;
    upper[i] = spread + slope / (2 * h);
  }
  walls.forEach(({ cells, outer }, end) => {
    const outward = end ? upper : lower;
    for (let k = 0; k < cells.length; k++) {
      outer[k] = outward[cells[k]];
      own[cells[k]] += ends[end].mirror * outer[k];
      outward[cells[k]] = 0;
    }
  });
}

function addThreePoints(
  weight: number,
  [lower, own, upper]: readonly Float64Array[],
  c: Float64Array,
  stride: number,
  out: Float64Array,
): void {
  for (let i = 0; i < c.length; i++) {
    const before = i < stride ? 0 : c[i - stride];
    const after = i + stride < c.length ? c[i + stride] : 0;
    out[i] += weight * (lower[i] * before + own[i] * c[i] + upper[i] * after);
  }
}
