import { binary } from "./build/recurrence.ts";
import { ADVANCE, HIDDEN, READ } from "./common/recurrence-constants.ts";
import { instantiate } from "./instance.ts";
import { BLOCK, type RecurrenceLoops } from "./recurrence-loops.ts";

interface Routines extends RecurrenceLoops {
  intoBlocks(
    values: number,
    size: number,
    stride: number,
    modes: number,
    factors: number,
    spare: number,
  ): void;
}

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

/** A pass, and the address of the modes that it reads. */
class PlacedPass implements Pass {
  readonly kind: PassKind;
  /** Otherwise it reads modes that an earlier pass has advanced. */
  readonly advances: boolean;
  readonly weights: Float64Array;
  readonly orders: Float64Array;
  readonly gain: Float64Array;
  readonly scale: Float64Array;
  readonly state: number;

  constructor(kind: PassKind, arrays: Readonly<Record<string, Float64Array>>, index: number, owner: number) {
    this.kind = kind;
    this.advances = index === owner;
    this.weights = arrays[`weights${index}`];
    this.orders = arrays[`orders${index}`];
    this.gain = arrays[`gain${index}`];
    this.scale = arrays[`scale${index}`].fill(1);
    this.state = arrays[`state${owner}`].byteOffset;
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
  readonly passes: readonly PlacedPass[];
  private readonly size: number;
  private readonly modes: number;
  private readonly intervals: number;
  private readonly routines: Routines;
  private readonly loops: RecurrenceLoops;
  private readonly table: Float64Array;
  private readonly ones: Float64Array;
  private readonly keep: Float64Array;
  private readonly fedWeights: Float64Array;
  private readonly spare: Float64Array;
  private settled = false;

  /** `loopsOver` puts other loops, such as the plain twin, to work on the same memory. */
  constructor(layout: RecurrenceLayout, loopsOver?: (memory: Float64Array) => RecurrenceLoops) {
    const { size, modes, kinds, table } = layout;
    const width = paddedModes(modes);
    const blocked = BLOCK * Math.ceil(size / BLOCK);
    const firstCurrent = kinds.findIndex((kind) => !kind.startsWith("hidden"));
    const owners = kinds.map((kind, index) => (kind.startsWith("hidden") ? index : firstCurrent));

    const lengths: Record<string, number> = {
      increment: size,
      past: size,
      decay: width,
      feed: width,
      ones: width,
      keep: width,
      fedWeights: width,
      spare: BLOCK * width,
      table: table?.rows.length ?? 0,
    };
    kinds.forEach((kind, index) => {
      lengths[`state${index}`] = owners[index] === index ? blocked * width : 0;
      lengths[`weights${index}`] = kind === "rows" ? blocked * width : width;
      lengths[`orders${index}`] = kind.endsWith("table") ? size : 0;
      lengths[`gain${index}`] = kind === "hidden-table" ? size : 0;
      lengths[`scale${index}`] = size;
    });
    const { exports, arrays } = instantiate<Routines, string>(binary, lengths);
    this.increment = arrays.increment;
    this.past = arrays.past;
    this.decay = arrays.decay;
    this.feed = arrays.feed;
    this.passes = kinds.map((kind, index) => new PlacedPass(kind, arrays, index, owners[index]));
    this.size = size;
    this.modes = modes;
    this.intervals = table?.intervals ?? 0;
    this.routines = exports;
    this.loops = loopsOver?.(new Float64Array(this.past.buffer)) ?? exports;
    this.table = arrays.table;
    this.ones = arrays.ones.fill(1);
    this.keep = arrays.keep;
    this.fedWeights = arrays.fedWeights;
    this.spare = arrays.spare;
    if (table) this.table.set(table.rows);
  }

  /** Adds factor × the table's row at `order` to a pass's weights, from `offset` on. */
  blend(order: number, factor: number, modes: number, weights: Float64Array, offset = 0): void {
    const { table, decay, intervals } = this;
    const span = 8 * paddedModes(modes);
    this.loops.blend(
      table.byteOffset,
      decay.byteLength,
      span,
      order * intervals,
      factor,
      weights.byteOffset + 8 * offset,
    );
  }

  /**
   * Promises that `decay`, `feed` and the count of modes will not change again, nor weights that differ by point.
   * A lone shared or rows pass then keeps H/feed, which is a third quicker, but rounds 1 + decay: over N steps the
   * kernel may be off by N·2⁻⁵⁴.
   */
  settle(): void {
    const { passes, decay, feed, fedWeights } = this;
    const [{ kind, state, weights }] = passes;
    if (passes.length > 1 || (kind !== "shared" && kind !== "rows")) return;
    this.keep.set(decay.map((rate) => 1 + rate));
    fedWeights.set(feed.map((factor) => 1 / (factor || 1)));
    this.intoBlocks(state, fedWeights);
    if (kind === "rows") this.intoBlocks(weights.byteOffset, feed);
    this.settled = true;
  }

  /** Steps the first `modes` modes, rounded up to whole vectors, and adds what they hold to `past`. */
  step(modes: number): void {
    const { passes } = this;
    if (this.settled) return this.stepSettled(passes[0]);
    const span = 8 * paddedModes(modes);
    for (let index = 0; index < passes.length; index++) {
      const pass = passes[index];
      if (pass.kind === "table" || pass.kind === "hidden-table") this.stepByTable(pass, span);
      else this.stepByRows(pass, span);
    }
  }

  private intoBlocks(values: number, factors: Float64Array): void {
    this.routines.intoBlocks(
      values,
      this.size,
      factors.byteLength,
      this.modes,
      factors.byteOffset,
      this.spare.byteOffset,
    );
  }

  private stepSettled({ kind, state, weights, scale }: PlacedPass): void {
    const { loops, size, modes, feed, fedWeights } = this;
    const own = kind === "rows";
    if (!own) for (let j = 0; j < modes; j++) fedWeights[j] = weights[j] * feed[j];
    (own ? loops.advanceOwn : loops.advanceShared)(
      state,
      size,
      modes,
      this.increment.byteOffset,
      this.keep.byteOffset,
      (own ? weights : fedWeights).byteOffset,
      scale.byteOffset,
      this.past.byteOffset,
    );
  }

  private stepByRows({ kind, advances, state, weights, scale }: PlacedPass, span: number): void {
    const { loops, size, decay, past } = this;
    const stride = decay.byteLength;
    const pitch = kind === "rows" ? stride : 0;
    if (!advances)
      return loops.read(
        state,
        size,
        stride,
        span,
        weights.byteOffset,
        pitch,
        scale.byteOffset,
        past.byteOffset,
      );
    const hidden = kind === "hidden-shared";
    loops.advance(
      state,
      size,
      stride,
      span,
      this.increment.byteOffset,
      decay.byteOffset,
      (hidden ? weights : this.feed).byteOffset,
      (hidden ? this.ones : weights).byteOffset,
      pitch,
      scale.byteOffset,
      past.byteOffset,
    );
  }

  private stepByTable({ kind, advances, state, orders, gain, scale }: PlacedPass, span: number): void {
    this.loops.interpolate(
      kind === "hidden-table" ? HIDDEN : advances ? ADVANCE : READ,
      state,
      this.size,
      this.decay.byteLength,
      span,
      this.increment.byteOffset,
      this.decay.byteOffset,
      this.feed.byteOffset,
      this.table.byteOffset,
      this.intervals,
      orders.byteOffset,
      gain.byteOffset,
      scale.byteOffset,
      this.past.byteOffset,
    );
  }
}
