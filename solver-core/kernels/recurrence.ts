import { binary } from "./build/recurrence.ts";
import { instantiate } from "./instance.ts";

export type SettledLoop = (
  state: number,
  size: number,
  modes: number,
  increment: number,
  keep: number,
  weights: number,
  scale: number,
  past: number,
) => void;

/** The loops of `assembly/recurrence.ts`. Arrays are given by their byte offsets. */
export interface RecurrenceLoops {
  advance(
    state: number,
    size: number,
    stride: number,
    span: number,
    increment: number,
    decay: number,
    feed: number,
    weights: number,
    pitch: number,
    scale: number,
    past: number,
  ): void;
  readonly advanceShared: SettledLoop;
  readonly advanceOwn: SettledLoop;
  read(
    state: number,
    size: number,
    stride: number,
    span: number,
    weights: number,
    pitch: number,
    scale: number,
    past: number,
  ): void;
  blend(table: number, stride: number, span: number, place: number, factor: number, weights: number): void;
  interpolate(
    job: number,
    state: number,
    size: number,
    stride: number,
    span: number,
    increment: number,
    decay: number,
    feed: number,
    table: number,
    intervals: number,
    orders: number,
    gain: number,
    scale: number,
    past: number,
  ): void;
}

/** Once settled, the points are kept in blocks of this many. The kernel's arrays are aligned to as much. */
export const BLOCK = 8;

export const TABLE_JOBS = { read: 0, advance: 1, hidden: 2 } as const;

/**
 * Where a pass finds its weights: one row for all points, one row a point, or a table over the order. Those three
 * read one common set of modes. A hidden pass has a set of its own, and weights what it stores.
 */
export type PassKind = "shared" | "rows" | "table" | "hidden-shared" | "hidden-table";

/** Weights for the orders −1/intervals, 0, …, 1 + 2/intervals, each row `paddedModes` long. */
export interface OrderTable {
  readonly intervals: number;
  readonly rows: Float64Array;
}

export interface Pass {
  /** One row, or one a point. For "hidden-shared" it stands in for `feed`. */
  readonly weights: Float64Array;
  /** Table passes: each point's order, in [0, 1]. */
  readonly orders: Float64Array;
  /** "hidden-table": each point's factor on what is stored. */
  readonly gain: Float64Array;
  /** Each point's factor on what is read; 1 at first. */
  readonly scale: Float64Array;
}

export interface RecurrenceLayout {
  readonly size: number;
  readonly modes: number;
  readonly kinds: readonly PassKind[];
  readonly table?: OrderTable | undefined;
}

/** The length of a row of modes: whole vectors. */
export function paddedModes(modes: number): number {
  return modes + (modes & 1);
}

/** Turns [point][mode] into [block][mode][point] in place, for the first `count` modes, each times its factor. */
function intoBlocks(values: Float64Array, factors: Float64Array, count: number): void {
  const width = factors.length;
  for (let from = 0, to = 0; from < values.length; from += BLOCK * width) {
    const rows = values.slice(from, from + BLOCK * width);
    for (let j = 0; j < count; j++)
      for (let p = 0; p < BLOCK; p++) values[to++] = factors[j] * rows[p * width + j];
  }
}

/**
 * Exponential modes at many points. A step is H_j += decay_j·H_j + feed_j·increment, then
 * past = Σ_passes scale·Σ_j weight_j·H_j. Sums below 1e-190 are read as zero.
 */
export class Recurrence {
  readonly increment: Float64Array;
  readonly past: Float64Array;
  readonly decay: Float64Array;
  readonly feed: Float64Array;
  readonly passes: readonly Pass[];
  /** weights += factor × the table's row at `order`, for a pass whose one row serves all points. */
  readonly blend: (order: number, factor: number, modes: number, weights: Float64Array) => void;
  /**
   * Promises that `decay`, `feed` and the count of modes will not change again, nor weights that differ by point.
   * A lone shared or rows pass then keeps H/feed, which is a third quicker, but rounds 1 + decay: over N steps the
   * kernel may be off by N·2⁻⁵⁴.
   */
  readonly settle: () => void;
  private readonly runs: ((span: number) => void)[];

  /** `loopsOver` puts other loops, such as the plain twin, to work on the same memory. */
  constructor(layout: RecurrenceLayout, loopsOver?: (memory: Float64Array) => RecurrenceLoops) {
    const { size, kinds, table } = layout;
    const width = paddedModes(layout.modes);
    const blocked = BLOCK * Math.ceil(size / BLOCK);
    const firstCurrent = kinds.findIndex((kind) => !kind.startsWith("hidden"));
    const ownsModes = (index: number) => index === firstCurrent || kinds[index].startsWith("hidden");

    const lengths: Record<string, number> = {
      increment: size,
      past: size,
      decay: width,
      feed: width,
      ones: width,
      keep: width,
      fedWeights: width,
      table: table?.rows.length ?? 0,
    };
    kinds.forEach((kind, index) => {
      lengths[`state${index}`] = ownsModes(index) ? blocked * width : 0;
      lengths[`weights${index}`] = kind === "rows" ? blocked * width : width;
      lengths[`orders${index}`] = kind.endsWith("table") ? size : 0;
      lengths[`gain${index}`] = kind === "hidden-table" ? size : 0;
      lengths[`scale${index}`] = size;
    });
    const { exports, arrays } = instantiate<RecurrenceLoops, string>(binary, lengths);
    this.increment = arrays.increment;
    this.past = arrays.past;
    this.decay = arrays.decay;
    this.feed = arrays.feed;
    arrays.ones.fill(1);
    if (table) arrays.table.set(table.rows);
    this.passes = kinds.map((_, index) => ({
      weights: arrays[`weights${index}`],
      orders: arrays[`orders${index}`],
      gain: arrays[`gain${index}`],
      scale: arrays[`scale${index}`].fill(1),
    }));

    const { advance, advanceShared, advanceOwn, read, blend, interpolate } =
      loopsOver?.(new Float64Array(this.past.buffer)) ?? exports;
    const at = (name: string) => arrays[name].byteOffset;
    const [increment, past, decay, feed] = [at("increment"), at("past"), at("decay"), at("feed")];
    const [ones, rows, intervals, stride] = [at("ones"), at("table"), table?.intervals ?? 0, 8 * width];
    this.blend = (order, factor, modes, weights) =>
      blend(rows, stride, 8 * paddedModes(modes), order * intervals, factor, weights.byteOffset);
    this.runs = kinds.map((kind, index) => {
      const state = at(`state${ownsModes(index) ? index : firstCurrent}`);
      const [weights, scale] = [at(`weights${index}`), at(`scale${index}`)];
      if (kind.endsWith("table")) {
        const job = TABLE_JOBS[kind === "hidden-table" ? "hidden" : ownsModes(index) ? "advance" : "read"];
        const [orders, gain] = [at(`orders${index}`), at(`gain${index}`)];
        return (span) =>
          interpolate(
            job,
            state,
            size,
            stride,
            span,
            increment,
            decay,
            feed,
            rows,
            intervals,
            orders,
            gain,
            scale,
            past,
          );
      }
      const pitch = kind === "rows" ? stride : 0;
      if (!ownsModes(index)) return (span) => read(state, size, stride, span, weights, pitch, scale, past);
      const [stored, summed] = kind === "hidden-shared" ? [weights, ones] : [feed, weights];
      return (span) =>
        advance(state, size, stride, span, increment, decay, stored, summed, pitch, scale, past);
    });
    this.settle = () => {
      if (kinds.length > 1 || (kinds[0] !== "shared" && kinds[0] !== "rows")) return;
      const { state0: modes, weights0: weights, fedWeights, feed: feeds } = arrays;
      const [state, keep, summed, scale] = ["state0", "keep", "fedWeights", "scale0"].map(at);
      const count = layout.modes;
      arrays.keep.set(arrays.decay.map((rate) => 1 + rate));
      intoBlocks(
        modes,
        feeds.map((factor) => 1 / (factor || 1)),
        count,
      );
      if (kinds[0] === "rows") {
        intoBlocks(weights, feeds, count);
        const own = weights.byteOffset;
        this.runs[0] = () => advanceOwn(state, size, count, increment, keep, own, scale, past);
        return;
      }
      this.runs[0] = () => {
        for (let j = 0; j < count; j++) fedWeights[j] = weights[j] * feeds[j];
        advanceShared(state, size, count, increment, keep, summed, scale, past);
      };
    };
  }

  /** Steps the first `modes` modes, rounded up to whole vectors, and adds what they hold to `past`. */
  step(modes: number): void {
    const span = 8 * paddedModes(modes);
    for (let index = 0; index < this.runs.length; index++) this.runs[index](span);
  }
}
