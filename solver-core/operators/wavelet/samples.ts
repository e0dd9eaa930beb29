import type { WaveletBasis } from "./basis.ts";

/**
 * The values of an expansion of depth 2 at fixed points. Earlier cells act on a point only through the value and
 * the tempered slope at its cell's edge, so a point costs `terms` products and not a whole row.
 */
export class WaveletSamples {
  private readonly basis: WaveletBasis;
  private readonly cellOfPoint: Int32Array;
  /** Local rows: the weights of the edge's value and slope, and of the cell's coefficients. */
  private readonly rows: Float64Array;
  /** For each cell, the local rows of the value and of the slope at its far edge. */
  private readonly carries: Float64Array;
  /** The value and the slope at each edge. */
  private readonly states: Float64Array;
  private readonly width: number;

  /** `points` are distances from the start. */
  constructor(basis: WaveletBasis, points: Float64Array) {
    const { cells, terms } = basis.settings;
    const width = (this.width = terms + 2);
    this.basis = basis;
    this.cellOfPoint = Int32Array.from(points, (z) => basis.cellOf(z));
    this.rows = new Float64Array(points.length * width);
    this.carries = new Float64Array(2 * cells * width);
    this.states = new Float64Array(2 * cells);
    points.forEach((z, i) => this.fillRow(0, this.cellOfPoint[i], z, this.rows, i * width));
    for (let k = 0; k < 2 * cells; k++) {
      this.fillRow(k % 2, k >> 1, basis.edges[(k >> 1) + 1], this.carries, k * width);
    }
  }

  evaluate(unknowns: Float64Array, out: Float64Array): void {
    const { states, cellOfPoint } = this;
    states[0] = unknowns[0];
    states[1] = unknowns[1];
    for (let k = 0; k + 2 < states.length; k++) states[k + 2] = this.apply(this.carries, k, k >> 1, unknowns);
    for (let i = 0; i < cellOfPoint.length; i++) out[i] = this.apply(this.rows, i, cellOfPoint[i], unknowns);
  }

  private apply(rows: Float64Array, row: number, cell: number, unknowns: Float64Array): number {
    const { states, width } = this;
    const first = row * width;
    const shift = cell * (width - 2);
    let sum = rows[first] * states[2 * cell] + rows[first + 1] * states[2 * cell + 1];
    for (let m = 2; m < width; m++) sum += rows[first + m] * unknowns[shift + m];
    return sum;
  }

  private fillRow(derivative: number, cell: number, z: number, out: Float64Array, first: number): void {
    const { length, tempering } = this.basis.settings;
    const distance = z - this.basis.edges[cell];
    const fade = Math.exp(-tempering * distance);
    out[first + derivative] = fade;
    if (derivative === 0) out[first + 1] = (fade * distance) / length;
    this.basis.addIntegrals(1, 2 - derivative, cell, z, out, first + 2);
  }
}
