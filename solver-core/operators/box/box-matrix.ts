import type { Progress } from "../../numerics/linear/progress.ts";
import { SparseSystem } from "../../numerics/linear/sparse.ts";
import { Tridiagonal } from "../../numerics/linear/tridiagonal.ts";

/** The distance between neighbours along each axis of an array whose first axis runs fastest, then its size. */
export function stridesOf(counts: readonly number[]): number[] {
  const strides = [1];
  for (const count of counts) strides.push(strides.at(-1)! * count);
  return strides;
}

/** A matrix that links each point of a box to the 3, 9 or 27 points around it, itself included. */
export class BoxMatrix {
  readonly size: number;
  /** Band Σ_k 3^k·(s_k + 1) has each row's entry for the neighbour s_k steps along each axis; 0 past a wall. */
  readonly bands: readonly Float64Array[];
  /** The band of the main diagonal. */
  readonly centre: number;
  /** For each band, its column less its row. */
  readonly offsets: readonly number[];
  private readonly counts: readonly number[];
  private readonly strides: readonly number[];
  private readonly padded: Float64Array;

  constructor(counts: readonly number[]) {
    this.counts = counts;
    this.strides = stridesOf(counts);
    this.size = this.strides[counts.length];
    this.bands = Array.from({ length: 3 ** counts.length }, () => new Float64Array(this.size));
    this.centre = (this.bands.length - 1) / 2;
    this.offsets = this.bands.map((_, band) =>
      counts.reduce((offset, _count, k) => offset + this.stepOf(band, k) * this.strides[k], 0),
    );
    this.padded = new Float64Array(this.size - 2 * this.offsets[0]);
  }

  /** −1, 0 or 1: where a band's neighbour lies along an axis. */
  stepOf(band: number, axis: number): number {
    return (Math.floor(band / 3 ** axis) % 3) - 1;
  }

  /** The rows whose neighbour in this band is inside the box. */
  rowsOf(band: number): Int32Array {
    const { counts, strides } = this;
    let rows = Int32Array.of(0);
    counts.forEach((count, k) => {
      const step = this.stepOf(band, k);
      const inner = rows;
      rows = new Int32Array(inner.length * (count - Math.abs(step)));
      for (let at = 0, place = step < 0 ? 1 : 0; at < rows.length; place++)
        for (let i = 0; i < inner.length; i++) rows[at++] = inner[i] + place * strides[k];
    });
    return rows;
  }

  clear(): void {
    for (const band of this.bands) band.fill(0);
  }

  /** out −= matrix·x. */
  subtractProduct(x: Float64Array, out: Float64Array): void {
    const { bands, offsets, padded, size } = this;
    const margin = -offsets[0];
    padded.set(x, margin);
    for (let band = 0; band < bands.length; band += 3) {
      const lower = bands[band];
      const middle = bands[band + 1];
      const upper = bands[band + 2];
      const first = margin + offsets[band];
      let before = padded[first];
      let here = padded[first + 1];
      for (let i = 0; i < size; i++) {
        const after = padded[first + i + 2];
        out[i] -= lower[i] * before + middle[i] * here + upper[i] * after;
        before = here;
        here = after;
      }
    }
  }
}

/** Solves with a BoxMatrix: by elimination along a line, or else by a sparse LU that is reused while it serves. */
export class BoxSystem {
  readonly matrix: BoxMatrix;
  readonly summary: string;
  private readonly solver: Tridiagonal | SparseSystem;
  private readonly rows: readonly Int32Array[];
  /** The first loading sets the pattern. The second finds each band's places in it. */
  private loaded = false;
  private readonly places: Int32Array[] = [];

  constructor(counts: readonly number[]) {
    const matrix = (this.matrix = new BoxMatrix(counts));
    const line = counts.length === 1;
    this.summary = line ? "tridiagonal solve" : "sparse LU";
    this.solver = line ? new Tridiagonal(matrix.size) : new SparseSystem(matrix.size);
    this.rows = line ? [] : matrix.bands.map((_, band) => matrix.rowsOf(band));
  }

  /** Call it when `matrix` has been filled. */
  *loading(): Progress {
    const { solver, rows } = this;
    const { bands, offsets } = this.matrix;
    if (solver instanceof Tridiagonal) {
      solver.lower.set(bands[0]);
      solver.diagonal.set(bands[1]);
      solver.upper.set(bands[2]);
      return solver.factor();
    }
    solver.clear();
    for (let band = 0; band < bands.length; band++) {
      const [entries, offset, present] = [bands[band], offsets[band], rows[band]];
      if (this.loaded)
        solver.addAt((this.places[band] ??= solver.placesOf(present, offset)), present, entries);
      else for (const row of present) solver.add(row, row + offset, entries[row]);
      yield band / bands.length;
    }
    this.loaded = true;
  }

  /** x holds a first guess. */
  *solving(rhs: Float64Array, x: Float64Array): Progress {
    const { solver } = this;
    if (solver instanceof SparseSystem) return yield* solver.solving(rhs, x);
    x.set(rhs);
    solver.solve(x);
  }
}
