import { LongtailError } from "../../solver-core/index.ts";
import type { Raster } from "./picture.ts";

/** A formula may be very costly, and these samples are taken on the page's own thread. */
const BUDGET_MILLISECONDS = 40;

export function evenly(from: number, to: number, count: number): Float64Array {
  return Float64Array.from({ length: count }, (_, i) =>
    i && i === count - 1 ? to : from + ((to - from) * i) / (count - 1 || 1),
  );
}

/** The function, but NaN where it is refused or not finite, and once its time is spent. */
function guarded<Args extends number[]>(value: (...args: Args) => number): (...args: Args) => number {
  const deadline = performance.now() + BUDGET_MILLISECONDS;
  return (...args) => {
    try {
      const result = performance.now() < deadline ? value(...args) : Number.NaN;
      return Number.isFinite(result) ? result : Number.NaN;
    } catch (error) {
      if (error instanceof LongtailError) return Number.NaN;
      throw error;
    }
  };
}

export function sampled(value: (x: number) => number, x: Float64Array): { x: Float64Array; y: Float64Array } {
  const at = guarded(value);
  return { x, y: x.map((each) => at(each)) };
}

export function sampledPlane(
  value: (x: number, y: number) => number,
  x: Float64Array,
  y: Float64Array,
): Raster {
  const at = guarded(value);
  return { x, y, rows: Array.from(y, (down) => x.map((across) => at(across, down))) };
}
