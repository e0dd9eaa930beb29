/** Row i has the entries [starts[i], starts[i+1]) of `columns`. */
export interface Pattern {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
}

/** Rows in compressed form. The pattern grows as entries are added; a row's diagonal entry is its first. */
export class SparseMatrix {
  readonly size: number;
  pattern: Pattern;
  values: Float64Array;
  /** Row, column and value of each entry that is not yet in the pattern. */
  private pending = new Float64Array(0);
  private pendingLength = 0;

  constructor(size: number) {
    this.size = size;
    const starts = new Int32Array(size + 1).map((_, i) => i);
    this.pattern = { starts, columns: starts.slice(0, size) };
    this.values = new Float64Array(size);
  }

  /** Zeroes the entries and keeps the pattern. */
  clear(): void {
    this.compress();
    this.values.fill(0);
  }

  add(row: number, column: number, value: number): void {
    const { starts, columns } = this.pattern;
    for (let k = starts[row], end = starts[row + 1]; k < end; k++) {
      if (columns[k] !== column) continue;
      this.values[k] += value;
      return;
    }
    if (!(row >= 0 && row < this.size && column >= 0 && column < this.size))
      throw new RangeError(`entry (${row}, ${column}) is outside the matrix`);
    const at = this.pendingLength;
    if (at === this.pending.length) {
      const longer = new Float64Array(Math.max(2 * at, 12 * this.size));
      longer.set(this.pending);
      this.pending = longer;
    }
    this.pending[at] = row;
    this.pending[at + 1] = column;
    this.pending[at + 2] = value;
    this.pendingLength = at + 3;
  }

  /** out = matrix·x, for distinct arrays. */
  multiply(x: Float64Array, out: Float64Array): void {
    this.compress();
    const { size, values } = this;
    const { starts, columns } = this.pattern;
    for (let i = 0, k = 0; i < size; i++) {
      let sum = 0;
      for (const end = starts[i + 1]; k < end; k++) sum += values[k] * x[columns[k]];
      out[i] = sum;
    }
  }

  /** Brings `pattern` and `values` up to date, replacing both if there are new entries. */
  compress(): void {
    if (this.pendingLength === 0) return;
    const { size, pattern: old } = this;
    const pending = this.pending.subarray(0, this.pendingLength);
    const starts = new Int32Array(size + 1);
    for (let p = 0; p < pending.length; p += 3) starts[pending[p] + 1]++;
    for (let i = 0; i < size; i++) starts[i + 1] += starts[i] + old.starts[i + 1] - old.starts[i];
    const columns = new Int32Array(starts[size]);
    const values = new Float64Array(starts[size]);
    const ends = starts.slice(0, size);
    const insert = (row: number, column: number, value: number) => {
      let k = starts[row];
      while (k < ends[row] && columns[k] !== column) k++;
      if (k === ends[row]) columns[ends[row]++] = column;
      values[k] += value;
    };
    for (let i = 0; i < size; i++)
      for (let k = old.starts[i]; k < old.starts[i + 1]; k++) insert(i, old.columns[k], this.values[k]);
    for (let p = 0; p < pending.length; p += 3) insert(pending[p], pending[p + 1], pending[p + 2]);

    // Close the gaps that repeated entries left.
    let count = 0;
    for (let i = 0; i < size; i++) {
      const from = starts[i];
      starts[i] = count;
      for (let k = from; k < ends[i]; k++, count++) {
        columns[count] = columns[k];
        values[count] = values[k];
      }
    }
    starts[size] = count;
    this.pattern = { starts, columns: columns.slice(0, count) };
    this.values = values.slice(0, count);
    this.pending = new Float64Array(0);
    this.pendingLength = 0;
  }
}

/** The graph of A + Aᵀ, without loops. */
export function symmetricGraph({ starts, columns }: Pattern): Pattern {
  const size = starts.length - 1;
  const has = (row: number, column: number) => {
    for (let k = starts[row]; k < starts[row + 1]; k++) if (columns[k] === column) return true;
    return false;
  };
  const eachEdge = (visit: (from: number, to: number) => void) => {
    for (let i = 0; i < size; i++) {
      for (let k = starts[i] + 1; k < starts[i + 1]; k++) {
        visit(i, columns[k]);
        if (!has(columns[k], i)) visit(columns[k], i);
      }
    }
  };
  const firsts = new Int32Array(size + 1);
  eachEdge((from) => firsts[from + 1]++);
  for (let i = 0; i < size; i++) firsts[i + 1] += firsts[i];
  const neighbours = new Int32Array(firsts[size]);
  const next = firsts.slice();
  eachEdge((from, to) => (neighbours[next[from]++] = to));
  return { starts: firsts, columns: neighbours };
}
