import { DenseKernel, type DenseRoutines } from "../../kernels/dense.ts";
import { gatherInto } from "../vector.ts";
import { requireFinite } from "./checks.ts";
import { complete, copying, type Progress } from "./progress.ts";

/** Columns that are eliminated together, and right-hand sides that are solved together. */
const PANEL = 64;
/** Rows in one call of the product. */
const STRIP = 128;
/** Rows of a triangle that are substituted one at a time. */
export const CORNER = 4;
/** Arithmetic operations between two yields: about 10 ms. */
const SLICE = 5e7;

/** A square matrix as L·U, in one row-major array, and the solves with it. L has a unit diagonal. */
export abstract class DenseFactors {
  readonly size: number;
  protected readonly factors: Float64Array;
  protected readonly inversePivots: Float64Array;
  /** Row k of the factors comes from row order[k] of the matrix. */
  protected readonly order: Int32Array;
  protected readonly routines: DenseRoutines;
  private readonly panel: Float64Array;
  /** The start of `panel`, for one right-hand side. */
  private readonly column: Float64Array;
  private readonly scratch: number;

  constructor(size: number) {
    const kernel = new DenseKernel({ factors: size * size, panel: size * PANEL, inversePivots: size });
    this.size = size;
    this.factors = kernel.arrays.factors;
    this.panel = kernel.arrays.panel;
    this.column = this.panel.subarray(0, size);
    this.routines = kernel.routines;
    this.scratch = kernel.scratch.byteOffset;
    this.inversePivots = kernel.arrays.inversePivots;
    this.order = new Int32Array(size);
  }

  /** `matrix` is row-major, and is not changed. */
  factor(matrix: Float64Array): void {
    complete(this.factoring(matrix));
  }

  *factoring(matrix: Float64Array): Progress {
    const { size, factors, order } = this;
    if (matrix.length !== factors.length) throw new RangeError(`the matrix is not ${size} by ${size}`);
    yield* copying(matrix, factors, requireFinite);
    for (let i = 0; i < size; i++) order[i] = i;
    let work = 0;
    for (let from = 0; from < size; from += PANEL) {
      const to = Math.min(size, from + PANEL);
      this.factorPanel(from, to);
      for (let row = to; row < size; row += STRIP) {
        this.update(row, Math.min(size, row + STRIP), this.firstUpdatedColumn(row, to), size, from, to);
        work += 2 * STRIP * PANEL * (size - to);
        if (work < SLICE) continue;
        work = 0;
        yield 1 - (1 - from / size) ** 3;
      }
    }
  }

  /** Replaces the right-hand side by the solution. */
  solve(x: Float64Array): void {
    const { size, factors, inversePivots, order, routines, column: y } = this;
    gatherInto(x, order, y);
    routines.substitute(size, factors.byteOffset, inversePivots.byteOffset, y.byteOffset);
    x.set(y);
  }

  /** Solves in place for each column of the row-major array `x`, which has `size` rows. */
  *solvingMany(x: Float64Array): Progress {
    const { size, order, panel } = this;
    const columns = x.length / size;
    const batch = Math.min(PANEL, 4 * Math.ceil(SLICE / (4 * size * size)));
    for (let first = 0; first < columns; first += batch) {
      if (first > 0) yield first / columns;
      const width = Math.min(batch, columns - first);
      for (let i = 0; i < size; i++)
        for (let j = 0, from = order[i] * columns + first; j < width; j++) panel[i * width + j] = x[from + j];
      this.forward(0, size, panel.byteOffset, 8 * width, width);
      this.backward(0, size, panel.byteOffset, 8 * width, width);
      for (let i = 0; i < size; i++)
        for (let j = 0; j < width; j++) x[i * columns + first + j] = panel[i * width + j];
    }
  }

  invert(out: Float64Array): void {
    complete(this.inverting(out));
  }

  inverting(out: Float64Array): Progress {
    out.fill(0);
    for (let i = 0; i < this.size; i++) out[i * this.size + i] = 1;
    return this.solvingMany(out);
  }

  /** Completes the columns [from, to) of L and the same rows of U. */
  protected abstract factorPanel(from: number, to: number): void;

  /** Where the strip that starts at `row` is updated from, once the columns before `done` are finished. */
  protected abstract firstUpdatedColumn(row: number, done: number): number;

  protected at(row: number, column: number): number {
    return this.factors.byteOffset + 8 * (row * this.size + column);
  }

  /** Applies the pivots [from, to) to the block of rows [top, bottom) and columns [left, right). */
  protected update(top: number, bottom: number, left: number, right: number, from: number, to: number): void {
    this.subtract(top, bottom, from, to, this.at(0, left), 8 * this.size, right - left);
  }

  /** X = L⁻¹X on the rows [from, to). X starts at `x`, its rows `down` bytes apart. */
  protected forward(from: number, to: number, x: number, down: number, width: number): void {
    if (to - from <= CORNER) {
      for (let i = from + 1; i < to; i++)
        for (let j = from; j < i; j++)
          this.routines.addScaled(x + i * down, -this.factors[i * this.size + j], x + j * down, width);
      return;
    }
    const middle = split(from, to);
    this.forward(from, middle, x, down, width);
    this.subtract(middle, to, from, middle, x, down, width);
    this.forward(middle, to, x, down, width);
  }

  private backward(from: number, to: number, x: number, down: number, width: number): void {
    if (to - from <= CORNER) {
      for (let i = to - 1; i >= from; i--) {
        for (let j = i + 1; j < to; j++)
          this.routines.addScaled(x + i * down, -this.factors[i * this.size + j], x + j * down, width);
        this.routines.scale(x + i * down, this.inversePivots[i], width);
      }
      return;
    }
    const middle = split(from, to);
    this.backward(middle, to, x, down, width);
    this.subtract(from, middle, middle, to, x, down, width);
    this.backward(from, middle, x, down, width);
  }

  /** X[top, bottom) −= factors[top, bottom)[from, to)·X[from, to). */
  private subtract(
    top: number,
    bottom: number,
    from: number,
    to: number,
    x: number,
    down: number,
    width: number,
  ): void {
    const block = this.at(top, from);
    this.routines.addProduct(
      bottom - top,
      width,
      to - from,
      -1,
      block,
      8 * this.size,
      8,
      x + from * down,
      down,
      8,
      x + top * down,
      down,
      this.scratch,
    );
  }
}

/** Near the middle, on a whole number of the product's tiles. */
export function split(from: number, to: number): number {
  return from + CORNER * Math.ceil((to - from) / (2 * CORNER));
}
