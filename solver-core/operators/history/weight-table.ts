import { type OrderTable, paddedModes } from "../../kernels/recurrence.ts";
import { HouseholderQr } from "../../numerics/linear/qr.ts";
import type { Rates } from "./rates.ts";
import type { LagKernel } from "./types.ts";

/** Lagrange interpolation runs through this many rows, of which MARGIN lie below order 0. */
const STENCIL = 8;
const MARGIN = 3;
/** Π_(l≠i) (i − l). */
const DENOMINATORS = [-5040, 720, -240, 144, -144, 240, -720, 5040];

const MOST_CACHED_TABLES = 16;
const MOST_CACHED_BYTES = 32e6;

/**
 * The weights w_j(a) with Σ_j w_j(a)·exp(−μ_j r) ≈ kernel(r, a). They are least-squares fits at evenly spaced
 * orders, each made when first needed, and interpolated in between.
 */
export class WeightTable {
  /** The length of a row. */
  readonly width: number;
  private readonly kernel: LagKernel;
  private readonly rates: Rates;
  private readonly lags: Float64Array;
  private readonly intervals: number;
  private readonly rows: Float64Array;
  private readonly fitted: Uint8Array;
  /** Whether all the rows from this one to the end of its stencil are fitted. */
  private readonly ready: Uint8Array;
  /** One matrix serves a band of orders, over which the kernel's size at the longest lag changes moderately. */
  private readonly bands: ({ readonly qr: HouseholderQr; readonly scales: Float64Array } | undefined)[];
  private readonly basis = new Float64Array(STENCIL);
  private readonly target: Float64Array;
  private readonly solution: Float64Array;
  private fineTable: OrderTable | undefined;

  constructor(kernel: LagKernel, rates: Rates) {
    const modes = rates.values.length;
    const logRange = Math.log(rates.range);
    this.kernel = kernel;
    this.rates = rates;
    this.width = paddedModes(modes);
    // The samples crowd towards both ends of the range, where a fit strays most.
    this.lags = Float64Array.from({ length: 3 * modes + 1 }, (_, i) => {
      const s = i / (3 * modes);
      return rates.range ** (s - (0.8 * Math.sin(2 * Math.PI * s)) / (2 * Math.PI));
    });
    this.intervals = Math.ceil(0.6 * (logRange + 2) * rates.tolerance ** (-1 / 8));
    this.fitted = new Uint8Array(this.intervals + STENCIL);
    this.ready = new Uint8Array(this.intervals + 1);
    this.rows = new Float64Array(this.fitted.length * this.width);
    this.bands = Array.from({ length: Math.max(2, Math.ceil(logRange / 7)) });
    this.target = new Float64Array(this.lags.length);
    this.solution = new Float64Array(modes);
  }

  /** What it holds when all its rows are fitted. */
  get bytes(): number {
    const matrices = this.bands.length * this.lags.length * this.width;
    return 8 * (this.rows.length + matrices + (this.fineTable?.rows.length ?? 0));
  }

  /** out[offset + j] += factor·w_j(order), for the first `count` modes. */
  addWeights(order: number, factor: number, count: number, out: Float64Array, offset = 0): void {
    const { rows, width, basis, intervals } = this;
    const first = Math.max(0, Math.min(intervals, Math.floor(order * intervals))) | 0;
    if (!this.ready[first]) this.fitStencil(first);

    const place = order * intervals - first + MARGIN;
    for (let i = 0, below = factor; i < STENCIL; below *= place - i++) basis[i] = below / DENOMINATORS[i];
    for (let i = STENCIL - 1, above = 1; i >= 0; above *= place - i--) basis[i] *= above;

    for (let i = 0; i < STENCIL; i += 4) {
      const c0 = basis[i];
      const c1 = basis[i + 1];
      const c2 = basis[i + 2];
      const c3 = basis[i + 3];
      for (let j = 0, at = (first + i) * width; j < count; j++, at++)
        out[offset + j] +=
          c0 * rows[at] + c1 * rows[at + width] + c2 * rows[at + 2 * width] + c3 * rows[at + 3 * width];
    }
  }

  /** The table resampled so finely that four rows do, for an order that differs at every point and step. */
  fine(): OrderTable {
    if (this.fineTable) return this.fineTable;
    const { width, rates } = this;
    const intervals = Math.ceil(0.7 * (Math.log(rates.range) + 2) * rates.tolerance ** (-1 / 4));
    const rows = new Float64Array((intervals + 4) * width);
    for (let i = 0; i < intervals + 4; i++) this.addWeights((i - 1) / intervals, 1, width, rows, i * width);
    this.fineTable = { intervals, rows };
    trimCache();
    return this.fineTable;
  }

  private fitStencil(first: number): void {
    const { lags, target, solution } = this;
    for (let row = first; row < first + STENCIL; row++) {
      if (this.fitted[row]) continue;
      const order = (row - MARGIN) / this.intervals;
      const { qr, scales } = this.band(order);
      for (let i = 0; i < lags.length; i++) target[i] = scales[i] * this.kernel.value(lags[i], order);
      qr.solve(target, solution);
      this.rows.set(solution, row * this.width);
      this.fitted[row] = 1;
    }
    this.ready[first] = 1;
  }

  private band(order: number) {
    const { bands, lags } = this;
    const index = Math.max(0, Math.min(bands.length - 1, Math.floor(order * bands.length)));
    const known = bands[index];
    if (known) return known;

    const rates = this.rates.values;
    const scales = lags.map((lag) => lag ** ((index + 0.5) / bands.length));
    const matrix = new Float64Array(lags.length * rates.length);
    for (let i = 0; i < lags.length; i++)
      for (let j = 0; j < rates.length; j++) {
        // Entries under e^(−100) count for nothing, and would breed subnormal numbers in the factorisation.
        const exponent = rates[j] * lags[i];
        if (exponent < 100) matrix[i * rates.length + j] = scales[i] * Math.exp(-exponent);
      }
    return (bands[index] = { qr: new HouseholderQr(matrix, lags.length, rates.length), scales });
  }
}

/** The least recently used comes first. */
const cache = new Map<string, WeightTable>();

function trimCache(): void {
  let bytes = 0;
  for (const table of cache.values()) bytes += table.bytes;
  for (const [key, table] of cache) {
    if (cache.size <= MOST_CACHED_TABLES && bytes <= MOST_CACHED_BYTES) return;
    cache.delete(key);
    bytes -= table.bytes;
  }
}

/** Tables outlive a run, so that moving a slider costs no new fit. */
export function weightTable(kernel: LagKernel, rates: Rates): WeightTable {
  const key = `${kernel.name} ${rates.tolerance} ${rates.values.length}`;
  const table = cache.get(key) ?? new WeightTable(kernel, rates);
  cache.delete(key);
  cache.set(key, table);
  trimCache();
  return table;
}
