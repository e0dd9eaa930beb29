import type { Line, Numbers } from "./picture.ts";

const BINS = 1000;

/** A curve with no more points than a screen can show. Each bin keeps its extremes, so that peaks survive. */
export function thinned(x: Numbers, y: Numbers): Pick<Line, "x" | "y"> {
  if (x.length <= 2 * BINS) return { x, y };
  const kept = [0];
  for (let bin = 0; bin < BINS; bin++) {
    const [from, to] = [bin, bin + 1].map((edge) => Math.floor((edge * x.length) / BINS));
    let [low, high] = [from, from];
    for (let i = from; i < to; i++) {
      if (y[i] < y[low]) low = i;
      if (y[i] > y[high]) high = i;
    }
    kept.push(Math.min(low, high), Math.max(low, high));
  }
  kept.push(x.length - 1);
  return { x: Float64Array.from(kept, (i) => x[i]), y: Float64Array.from(kept, (i) => y[i]) };
}
