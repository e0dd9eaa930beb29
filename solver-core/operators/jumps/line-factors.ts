import { addWeights, type GrunwaldTerm } from "../../kernels/grunwald-term.ts";
import { LineFactorsKernel } from "../../kernels/line-factors.ts";
import { invertPivot } from "../../numerics/linear/checks.ts";
import type { Progress } from "../../numerics/linear/progress.ts";

/** Places along the lines between two yields. */
const SLICE = 32;

/**
 * The Hessenberg LU of diag(shifts) − τ·term on every line of one axis of a plane, cut to `reach` nodes behind. U has
 * a unit diagonal and one more. All lines advance together, so no operation waits for the one before.
 */
export class LineFactors {
  readonly reach: number;
  private readonly term: GrunwaldTerm;
  /** The nodes on a line and the count of lines, each with its stride in the plane. */
  private readonly length: number;
  private readonly along: number;
  private readonly lines: number;
  private readonly across: number;
  private readonly kernel: LineFactorsKernel;

  constructor(term: GrunwaldTerm, columns: number, rows: number, reach: number) {
    this.reach = reach;
    this.term = term;
    [this.length, this.along, this.lines, this.across] =
      term.origin === "left" ? [columns, 1, rows, columns] : [rows, columns, columns, 1];
    this.kernel = new LineFactorsKernel(this.length, this.lines, reach);
  }

  *factoring(shifts: Float64Array, tau: number): Progress {
    const { entries, width } = this.kernel;
    const block = width * (this.reach + 2);
    for (let i = 0; i < this.length; i++) {
      entries.fill(0, i * block, (i + 1) * block);
      this.eliminate(i, shifts, tau);
      if (i % SLICE === SLICE - 1) yield 0;
    }
  }

  /** Replaces the right-hand side by the solution. */
  solve(plane: Float64Array): void {
    const { length, along, lines, across } = this;
    const { x, width } = this.kernel;
    for (let i = 0; i < length; i++)
      for (let line = 0, node = i * along; line < lines; line++, node += across)
        x[i * width + line] = plane[node];
    this.kernel.sweep();
    for (let i = 0; i < length; i++)
      for (let line = 0, node = i * along; line < lines; line++, node += across)
        plane[node] = x[i * width + line];
  }

  /** Place i of every line. */
  private eliminate(i: number, shifts: Float64Array, tau: number): void {
    const { entries, width } = this.kernel;
    const block = width * (this.reach + 2);
    const behind = Math.min(i, this.reach);
    for (let line = 0; line < this.lines; line++) {
      const upper = i * block + line;
      const own = upper + width;
      const node = i * this.along + line * this.across;
      addWeights(this.term, node, -tau, behind + 2, entries, upper, width);
      for (let k = behind; k > 0; k--)
        entries[own + (k - 1) * width] -= entries[own + k * width] * entries[upper - k * block];
      entries[own] = invertPivot(entries[own] + shifts[node]);
      entries[upper] *= entries[own];
    }
  }
}
