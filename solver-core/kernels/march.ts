import { binary } from "./build/march.ts";
import { instantiate, integers } from "./instance.ts";
import { type OrderTable, paddedModes } from "./recurrence.ts";

/** H_j += decay_j·H_j + feed_j·Δ, and the weight of each mode at any order. */
export interface TabledModes {
  readonly decay: Float64Array;
  readonly feed: Float64Array;
  readonly table: OrderTable;
}

/** Formulas on one tape, and where in its frame each leaves its value. */
export interface TapedFormulas {
  readonly routine: {
    readonly frame: Float64Array;
    readonly program: Int32Array;
    readonly calls: readonly ((frame: Float64Array) => number)[];
  };
  readonly slots: Int32Array;
}

export interface MarchSettings {
  /** Divided into equal steps. */
  readonly time: { readonly start: number; readonly end: number; readonly count: number };
  readonly modes: TabledModes;
  readonly hidden: boolean;
  /** One for each unknown, of t. */
  readonly orders: TapedFormulas;
  /** The rates and then their row-major Jacobian, of t and the unknowns. */
  readonly rates: TapedFormulas;
  /** The most steps of one call. */
  readonly reach: number;
  /** Stands in for an order outside (0, 1], or throws. */
  checkedOrder(unknown: number, t: number): number;
  /** Takes `u` to time t and fills `increment`, where plain Newton passes do not. It may throw. */
  solveWithCare(t: number): void;
}

type Routines = Record<string, WebAssembly.Global> & { march(...values: number[]): void };

/** Steps lead·Δ + past = f(t, u + Δ) for a few unknowns, history and formulas included. */
export class MarchKernel {
  readonly u: Float64Array;
  readonly increment: Float64Array;
  readonly lead: Float64Array;
  readonly past: Float64Array;
  /** The levels of the last call: a column of times, then one for each unknown. */
  readonly course: readonly Float64Array[];
  private readonly settings: MarchSettings;
  private readonly routines: Routines;

  constructor(settings: MarchSettings) {
    const { modes, orders, rates, reach, checkedOrder, solveWithCare } = settings;
    const size = orders.slots.length;
    const width = paddedModes(modes.decay.length);
    const given = {
      table: modes.table.rows,
      decay: modes.decay,
      feed: modes.feed,
      orderProgram: orders.routine.program,
      orderFrame: orders.routine.frame,
      orderSlots: orders.slots,
      rateProgram: rates.routine.program,
      rateFrame: rates.routine.frame,
      rateSlots: rates.slots,
    };
    const lengths: Record<string, number> = {
      modes: size * width,
      matrix: size * size,
      course: (size + 1) * reach,
    };
    for (const name of ["orders", "factors", "ones", "lead", "past", "u", "increment", "change"])
      lengths[name] = size;
    for (const [name, values] of Object.entries(given)) lengths[name] = values.length + 1;

    const call = (frame: number, index: number): number =>
      frame === arrays.rateFrame.byteOffset
        ? rates.routine.calls[index](arrays.rateFrame)
        : orders.routine.calls[index](arrays.orderFrame);
    const host = { sin: Math.sin, cos: Math.cos, exp: Math.exp, call, checkedOrder, solveWithCare };
    const { exports, arrays } = instantiate<Routines, string>(binary, lengths, host);
    for (const [name, values] of Object.entries(given))
      (values instanceof Int32Array ? integers(arrays[name]) : arrays[name]).set(values);
    arrays.ones.fill(1);
    for (const name in arrays) exports[name].value = arrays[name].byteOffset;
    exports.size.value = size;
    exports.width.value = width;
    exports.intervals.value = modes.table.intervals;
    exports.orderLength.value = given.orderProgram.length;
    exports.rateLength.value = given.rateProgram.length;

    this.settings = settings;
    this.routines = exports;
    this.u = arrays.u;
    this.increment = arrays.increment;
    this.lead = arrays.lead;
    this.past = arrays.past;
    this.course = Array.from({ length: size + 1 }, (_, k) =>
      arrays.course.subarray(k * reach, (k + 1) * reach),
    );
  }

  /** The levels that the last call finished, even if it threw. */
  get levels(): number {
    return this.routines.levels.value;
  }

  /** The Newton passes of the last call, without those of `solveWithCare`. */
  get passes(): number {
    return this.routines.passes.value;
  }

  /** Takes step `first` and those after it, as far as it may reach. */
  march(first: number): void {
    const { time, reach, hidden } = this.settings;
    const { start, end, count } = time;
    const last = Math.min(count, first + reach - 1);
    this.routines.march(
      first,
      last,
      count,
      start,
      end,
      Math.log((end - start) / count),
      Number(hidden),
      8 * reach,
    );
  }
}
