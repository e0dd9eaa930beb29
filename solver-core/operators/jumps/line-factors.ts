import { addWeights, type GrunwaldTerm } from "../../kernels/grunwald-term.ts";
import { invertPivot } from "../../numerics/linear/checks.ts";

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
  /** By place on the line, then diagonal, then line. The diagonals: U's, 1/L's main one, and L's others. */
  private readonly entries: Float64Array;

  constructor(term: GrunwaldTerm, columns: number, rows: number, reach: number) {
    this.reach = reach;
    this.term = term;
    [this.length, this.along, this.lines, this.across] =
      term.origin === "left" ? [columns, 1, rows, columns] : [rows, columns, columns, 1];
    this.entries = new Float64Array(columns * rows * (reach + 2));
  }

  factor(shifts: Float64Array, tau: number): void {
    const { entries, lines } = this;
    const block = lines * (this.reach + 2);
    entries.fill(0);
    for (let i = 0; i < this.length; i++) {
      const behind = Math.min(i, this.reach);
      for (let line = 0; line < lines; line++) {
        const upper = i * block + line;
        const own = upper + lines;
        const node = i * this.along + line * this.across;
        addWeights(this.term, node, -tau, behind + 2, entries, upper, lines);
        for (let k = behind; k > 0; k--)
          entries[own + (k - 1) * lines] -= entries[own + k * lines] * entries[upper - k * block];
        entries[own] = invertPivot(entries[own] + shifts[node]);
        entries[upper] *= entries[own];
      }
    }
  }

  /** Replaces the right-hand side by the solution. */
  solve(x: Float64Array): void {
    const { entries, length, along, lines, across, reach } = this;
    const block = lines * (reach + 2);
    for (let i = 0; i < length; i++) {
      const behind = Math.min(i, reach);
      for (let own = i * block + lines, end = own + lines, at = i * along; own < end; own++, at += across) {
        let sum = x[at];
        for (let k = 1; k <= behind; k++) sum -= entries[own + k * lines] * x[at - k * along];
        x[at] = sum * entries[own];
      }
    }
    for (let i = length - 2; i >= 0; i--)
      for (let upper = i * block, end = upper + lines, at = i * along; upper < end; upper++, at += across)
        x[at] -= entries[upper] * x[at + along];
  }
}
