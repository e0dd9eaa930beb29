import { binary } from "./build/grunwald.ts";
import { addWeights, reachesFarAt, type GrunwaldTerm, type Origin } from "./grunwald-term.ts";
import { instantiate } from "./instance.ts";

const BLOCK = 8;
/** A larger table of weights would leave the cache, and be slower to read than to make anew. */
const LARGEST_TABLE = 1.5e6;

interface Routines {
  addSums(
    out: number,
    order: number,
    ahead: number,
    here: number,
    u: number,
    back: number,
    count: number,
    reach: number,
    growth: number,
    reciprocals: number,
    sums: number,
  ): void;
  tabulate(
    table: number,
    order: number,
    ahead: number,
    here: number,
    count: number,
    reach: number,
    growth: number,
    reciprocals: number,
  ): void;
  addShared(
    out: number,
    weights: number,
    known: number,
    u: number,
    back: number,
    count: number,
    reach: number,
    growth: number,
    sums: number,
  ): void;
  addTabulated(out: number, table: number, u: number, back: number, count: number, sums: number): number;
}

export interface TermPlan {
  readonly origin: Origin;
  /** The term is filled once, before its first sum. */
  readonly steady: boolean;
  /** It is the same at every node. */
  readonly uniform: boolean;
}

/** Grünwald terms on a line or a plane. A uniform term has one row of weights, a small steady one a table of them, and any other makes them as they are used. */
export class GrunwaldKernel {
  /** For the caller to fill. */
  readonly terms: readonly GrunwaldTerm[];
  /** For the caller to fill: u on each row of nodes, the walls included. A line is row 1 of three. */
  readonly rows: readonly Float64Array[];
  private readonly columns: number;
  private readonly pitch: number;
  private readonly routines: Routines;
  private readonly arrays: Readonly<Record<string, Float64Array>>;
  private readonly tables = new Map<GrunwaldTerm, { readonly start: number; filled: boolean }>();
  private readonly uniform = new Set<GrunwaldTerm>();

  /** The sizes count inner nodes. */
  constructor(plans: readonly TermPlan[], columns: number, rows = 1) {
    const size = columns * rows;
    // A block reads past the walls, where it must find zeros.
    const pitch = columns + 2 + BLOCK;
    const tables = plans.map(({ origin, steady, uniform }) => {
      const length =
        rows * (columns + BLOCK) * Math.ceil((origin === "bottom" ? rows : columns) / 2 + 2 * BLOCK);
      return steady && !uniform && length <= LARGEST_TABLE ? length : 0;
    });
    const { exports, arrays } = instantiate<Routines, string>(binary, {
      terms: 3 * plans.length * size + BLOCK,
      u: (rows + 3) * pitch + BLOCK,
      out: size,
      reciprocals: Math.max(columns, rows) + 2 * BLOCK,
      weights: Math.max(columns, rows) + 2 * BLOCK,
      sums: 2 * BLOCK,
      ...Object.fromEntries(tables.map((length, k) => [`table${k}`, length])),
    });
    const part = (k: number) => arrays.terms.subarray(k * size, (k + 1) * size);
    this.terms = plans.map(({ origin, uniform }, k) => {
      const term = { origin, order: part(3 * k), ahead: part(3 * k + 1), here: part(3 * k + 2) };
      if (tables[k] > 0) this.tables.set(term, { start: arrays[`table${k}`].byteOffset, filled: false });
      if (uniform) this.uniform.add(term);
      return term;
    });
    this.rows = Array.from({ length: rows + 2 }, (_, j) =>
      arrays.u.subarray((j + 1) * pitch, (j + 2) * pitch - BLOCK),
    );
    for (let l = 0; l < arrays.reciprocals.length; l++) arrays.reciprocals[l] = 1 / (l + 1);
    this.columns = columns;
    this.pitch = pitch;
    this.routines = exports;
    this.arrays = arrays;
  }

  /** The sum of some of the terms at the inner nodes. The array is overwritten by the next call. */
  sum(terms = this.terms): Float64Array {
    this.arrays.out.fill(0);
    for (const term of terms) this.add(term);
    return this.arrays.out;
  }

  private add(term: GrunwaldTerm): void {
    const { columns, rows, routines } = this;
    const { origin } = term;
    const back = origin === "left" ? -8 : origin === "right" ? 8 : -8 * this.pitch;
    const growth = origin === "left" ? BLOCK : origin === "right" ? -BLOCK : 0;
    const reciprocals = this.arrays.reciprocals.byteOffset;
    const sums = this.arrays.sums.byteOffset;
    const table = this.tables.get(term);
    const { weights } = this.arrays;
    const shared = !this.uniform.has(term) ? 0 : reachesFarAt(term, 0) ? weights.length : 3;
    if (shared > 0) addWeights(term, 0, 1, shared, weights.fill(0), 0, 1);
    let next = table?.start ?? 0;
    for (let j = 1, at = 0; j < rows.length - 1; j++, at += 8 * columns) {
      const reach = 1 + (origin === "left" ? BLOCK : origin === "right" ? columns : j);
      const out = this.arrays.out.byteOffset + at;
      const u = rows[j].byteOffset + 8;
      if (shared > 0)
        routines.addShared(out, weights.byteOffset, shared, u, back, columns, reach, growth, sums);
      else if (!table?.filled) {
        const order = term.order.byteOffset + at;
        const ahead = term.ahead.byteOffset + at;
        const here = term.here.byteOffset + at;
        if (table) routines.tabulate(next, order, ahead, here, columns, reach, growth, reciprocals);
        else routines.addSums(out, order, ahead, here, u, back, columns, reach, growth, reciprocals, sums);
      }
      if (table) next = routines.addTabulated(out, next, u, back, columns, sums);
    }
    if (table) table.filled = true;
  }
}
