import { binary } from "./build/grunwald.ts";
import { instantiate } from "./instance.ts";

const BLOCK = 8;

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

/** Grünwald terms on a line or a plane. The weights are made as they are used, so memory is that of the grid. */
export class GrunwaldKernel {
  /** For the caller to fill. */
  readonly terms: readonly GrunwaldTerm[];
  /** For the caller to fill: u on each row of nodes, the walls included. A line is row 1 of three. */
  readonly rows: readonly Float64Array[];
  private readonly columns: number;
  private readonly pitch: number;
  private readonly routines: Routines;
  private readonly arrays: Readonly<Record<"out" | "reciprocals" | "sums", Float64Array>>;

  /** The sizes count inner nodes. */
  constructor(origins: readonly Origin[], columns: number, rows = 1) {
    const size = columns * rows;
    // A block reads past the walls, where it must find zeros.
    const pitch = columns + 2 + BLOCK;
    const { exports, arrays } = instantiate<Routines, "terms" | "u" | "out" | "reciprocals" | "sums">(
      binary,
      {
        terms: 3 * origins.length * size + BLOCK,
        u: (rows + 3) * pitch + BLOCK,
        out: size,
        reciprocals: Math.max(columns, rows) + 2 * BLOCK,
        sums: 2 * BLOCK,
      },
    );
    const part = (k: number) => arrays.terms.subarray(k * size, (k + 1) * size);
    this.terms = origins.map((origin, k) => ({
      origin,
      order: part(3 * k),
      ahead: part(3 * k + 1),
      here: part(3 * k + 2),
    }));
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
    const { columns, rows } = this;
    const { out, reciprocals, sums } = this.arrays;
    out.fill(0);
    for (const { origin, order, ahead, here } of terms) {
      const back = origin === "left" ? -8 : origin === "right" ? 8 : -8 * this.pitch;
      const growth = origin === "left" ? BLOCK : origin === "right" ? -BLOCK : 0;
      for (let j = 1, at = 0; j < rows.length - 1; j++, at += 8 * columns) {
        this.routines.addSums(
          out.byteOffset + at,
          order.byteOffset + at,
          ahead.byteOffset + at,
          here.byteOffset + at,
          rows[j].byteOffset + 8,
          back,
          columns,
          1 + (origin === "left" ? BLOCK : origin === "right" ? columns : j),
          growth,
          reciprocals.byteOffset,
          sums.byteOffset,
        );
      }
    }
    return out;
  }
}
