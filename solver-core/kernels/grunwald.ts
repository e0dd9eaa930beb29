import { binary } from "./build/grunwald.ts";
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
  addTabulated(out: number, table: number, u: number, back: number, count: number, sums: number): number;
}

/** The side of the box that a sum runs back to. */
export type Origin = "left" | "right" | "bottom";

/**
 * ahead·Σ_l g_l(order)·u_(i+1−l) + here·Σ_l g_l(order)·u_(i−l) at each inner node, with i counted from
 * `origin` and the order in [0, 1]. As g_l(p) = g_l(p−1) − g_(l−1)(p−1), the shifted sum of order p is the
 * term of order p − 1 with here = −ahead.
 */
export interface GrunwaldTerm {
  readonly origin: Origin;
  readonly order: Float64Array;
  readonly ahead: Float64Array;
  readonly here: Float64Array;
}

export interface TermPlan {
  readonly origin: Origin;
  /** The term is filled once, before its first sum. */
  readonly steady: boolean;
}

/** Grünwald terms on a line or a plane. Only a small steady term stores its weights; the rest are made as they are used. */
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

  /** The sizes count inner nodes. */
  constructor(plans: readonly TermPlan[], columns: number, rows = 1) {
    const size = columns * rows;
    // A block reads past the walls, where it must find zeros.
    const pitch = columns + 2 + BLOCK;
    const tables = plans.map(({ origin, steady }) => {
      const length =
        rows * (columns + BLOCK) * Math.ceil((origin === "bottom" ? rows : columns) / 2 + 2 * BLOCK);
      return steady && length <= LARGEST_TABLE ? length : 0;
    });
    const { exports, arrays } = instantiate<Routines, string>(binary, {
      terms: 3 * plans.length * size + BLOCK,
      u: (rows + 3) * pitch + BLOCK,
      out: size,
      reciprocals: Math.max(columns, rows) + 2 * BLOCK,
      sums: 2 * BLOCK,
      ...Object.fromEntries(tables.map((length, k) => [`table${k}`, length])),
    });
    const part = (k: number) => arrays.terms.subarray(k * size, (k + 1) * size);
    this.terms = plans.map(({ origin }, k) => {
      const term = { origin, order: part(3 * k), ahead: part(3 * k + 1), here: part(3 * k + 2) };
      if (tables[k] > 0) this.tables.set(term, { start: arrays[`table${k}`].byteOffset, filled: false });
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
    let next = table?.start ?? 0;
    for (let j = 1, at = 0; j < rows.length - 1; j++, at += 8 * columns) {
      const reach = 1 + (origin === "left" ? BLOCK : origin === "right" ? columns : j);
      const out = this.arrays.out.byteOffset + at;
      const u = rows[j].byteOffset + 8;
      if (!table?.filled) {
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
