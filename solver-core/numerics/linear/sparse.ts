import { NumericalError } from "../../errors.ts";
import { FrontalKernel } from "../../kernels/frontal.ts";
import { refreshCopy } from "../vector.ts";
import { dissect } from "./dissection.ts";
import { planFronts } from "./fronts.ts";
import { complete, type Progress, stage } from "./progress.ts";
import { ScaledLu } from "./scaled-lu.ts";
import { SparseMatrix, symmetricGraph } from "./sparse-matrix.ts";

/** For factors that are fresh but inexact. */
const MOST_REFINEMENTS = 60;

/**
 * Solves (A + diag(shift))·x = rhs for a sparse A from a grid or mesh, by a multifrontal LU in nested
 * dissection order. It notices what has changed since the last solve. If nothing has, it reuses the
 * factors. Otherwise they precondition GMRES, until factoring again is the cheaper course. That choice
 * rests on counts and never on the clock, so results repeat exactly.
 */
export class SparseSystem {
  readonly size: number;
  /** Added to the diagonal. */
  readonly shift: Float64Array;
  /** How many times the matrix has been factored. */
  factorisations = 0;
  private readonly matrix: SparseMatrix;
  private lu: ScaledLu | undefined;
  private touched = true;
  private readonly lastShift: Float64Array;
  private lastValues = new Float64Array(0);
  /** Whether the factors are those of this matrix, of an earlier one, or not worth keeping. */
  private state: "fresh" | "stale" | "spent" = "spent";
  /** Since the last factoring: solves, their iterations, and those since the matrix last changed. */
  private solves = 0;
  private iterations = 0;
  private idleIterations = 0;
  /** When old factors fail at once, the next changes go straight to factoring, for twice as long each time. */
  private pause = 0;
  private nextPause = 1;

  /** The unknowns may be numbered in any way. */
  constructor(size: number, _ordering?: Int32Array) {
    this.size = size;
    this.matrix = new SparseMatrix(size);
    this.shift = new Float64Array(size);
    this.lastShift = new Float64Array(size);
  }

  /** Zeroes the entries, but not the shift. */
  clear(): void {
    this.matrix.clear();
    this.touched = true;
  }

  /** An entry in a new place is allowed at any time, but costs a new ordering. */
  add(row: number, column: number, value: number): void {
    this.matrix.add(row, column, value);
    this.touched = true;
  }

  /** Where the entries (row, row + offset) lie, for `addAt`. It holds until an entry is added in a new place. */
  placesOf(rows: Int32Array, offset: number): Int32Array {
    this.matrix.compress();
    const { starts, columns } = this.matrix.pattern;
    return rows.map((row) => columns.indexOf(row + offset, starts[row]));
  }

  /** Adds entries[row] at each row's place, without the search that `add` makes. */
  addAt(places: Int32Array, rows: Int32Array, entries: Float64Array): void {
    const { values } = this.matrix;
    for (let k = 0; k < rows.length; k++) values[places[k]] += entries[rows[k]];
    this.touched = true;
  }

  /** out = A·x, without the shift. */
  multiply(x: Float64Array, out: Float64Array): void {
    this.matrix.multiply(x, out);
  }

  /** x holds a first guess, and may be `rhs` itself. */
  solve(rhs: Float64Array, x: Float64Array): void {
    complete(this.solving(rhs, x));
  }

  /** `solve`, yielding now and then if it takes long. */
  *solving(rhs: Float64Array, x: Float64Array): Progress {
    const { matrix } = this;
    matrix.compress();
    let begun = 0;
    if (this.lu?.pattern !== matrix.pattern) {
      yield 0;
      const graph = symmetricGraph(matrix.pattern);
      yield 0;
      const dissection = yield* stage(dissect(graph), 0, 0.3);
      const plan = yield* stage(planFronts(matrix.pattern, graph, dissection), 0.3, (begun = 0.4));
      this.lu = new ScaledLu(matrix, this.shift, new FrontalKernel(this.size, plan), plan.slots);
      this.lastValues = new Float64Array(matrix.values.length);
      this.state = "spent";
      yield begun;
    }
    const { lu } = this;
    this.noticeChanges();
    if (this.state === "fresh" && lu.exact) return lu.solve(rhs, x);

    // A failed iteration overwrites x, which may be the right-hand side.
    lu.savedRhs.set(rhs);
    if (this.state === "stale" && (yield* this.tryOldFactors(lu, x))) return;
    if (this.state !== "fresh") {
      this.state = "spent";
      yield* stage(lu.factoring(), begun, 1);
      this.state = "fresh";
      this.factorisations++;
      this.solves = 1;
      this.iterations = this.idleIterations = 0;
    }
    if (lu.exact) lu.solve(lu.savedRhs, x);
    else yield* stage(lu.iterating(x, MOST_REFINEMENTS), 1, 1);
  }

  private noticeChanges(): void {
    const entries = this.touched && refreshCopy(this.matrix.values, this.lastValues);
    this.touched = false;
    if (!refreshCopy(this.shift, this.lastShift) && !entries) return;
    this.idleIterations = 0;
    if (this.state !== "fresh") return;
    this.state = this.pause > 0 ? "spent" : "stale";
    this.pause = Math.max(0, this.pause - 1);
  }

  private *tryOldFactors(lu: ScaledLu, x: Float64Array): Progress<boolean> {
    let count: number;
    try {
      count = yield* stage(lu.iterating(x, Math.ceil(lu.price)), 0, 0);
    } catch (error) {
      if (!(error instanceof NumericalError)) throw error;
      // Fresh factors will either succeed or name the fault.
      if (this.iterations === 0) this.nextPause = 2 * (this.pause = Math.min(this.nextPause, 32));
      return false;
    }
    if (count > 0) this.nextPause = 1;
    this.solves++;
    this.iterations += count;
    this.idleIterations += count;
    // The mean cost of a solve, factoring included, is least if we stop when a solve costs more than it.
    const mean = (lu.price + this.iterations) / this.solves;
    if (count > mean || this.idleIterations > lu.price + count) this.state = "spent";
    return true;
  }
}
