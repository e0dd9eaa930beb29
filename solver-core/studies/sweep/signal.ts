// What can be read from a curve in time.
import type { Curve } from "../resample.ts";

/** The most maxima kept of one run: the latest. */
const MOST_MAXIMA = 200;

/** The top of the parabola through the point i and its neighbours, if it is a crest; else the point itself. */
function crestAt({ x, y }: Curve, i: number): { t: number; value: number } {
  const [before, after] = [x[i] - x[i - 1], x[i + 1] - x[i]];
  const [rise, fall] = [(y[i] - y[i - 1]) / before, (y[i + 1] - y[i]) / after];
  // The corner of a plateau is no parabola, which would overshoot it.
  if (!(rise > 0 && (fall < 0 || (fall === 0 && y[i + 2] < y[i])))) return { t: x[i], value: y[i] };
  const bend = (fall - rise) / (before + after);
  const slope = rise + bend * before;
  return { t: x[i] - slope / (2 * bend), value: y[i] - slope ** 2 / (4 * bend) };
}

/** The greatest sample, and the time of the peak between the samples. */
export function peakOf(curve: Curve): { t: number; value: number } {
  const { y } = curve;
  let top = 0;
  for (let i = 1; i < y.length; i++) if (y[i] > y[top]) top = i;
  return { t: crestAt(curve, top).t, value: y[top] };
}

/** When the curve first gets half as far from its start as it ever does; NaN if it never moves. */
export function arrivalOf({ x, y }: Curve): number {
  const moved = y.map((value) => Math.abs(value - y[0]));
  const half = moved.reduce((most, value) => Math.max(most, value)) / 2;
  if (!(half > 1e-13 * Math.abs(y[0]))) return Number.NaN;
  const i = moved.findIndex((value) => value >= half);
  const level = y[0] + Math.sign(y[i] - y[0]) * half;
  return x[i - 1] + ((x[i] - x[i - 1]) * (level - y[i - 1])) / (y[i] - y[i - 1]);
}

/** The local maxima in the second half of the run, once the start is forgotten. A curve with none gives its end. */
export function maximaOf(curve: Curve): Curve {
  const { x, y } = curve;
  const middle = (x[0] + x.at(-1)!) / 2;
  const crests = [];
  for (let i = 1; i + 1 < y.length; i++) {
    if (x[i] >= middle && y[i] > y[i - 1] && y[i] >= y[i + 1]) crests.push(crestAt(curve, i));
  }
  const kept = crests.length > 0 ? crests.slice(-MOST_MAXIMA) : [{ t: x.at(-1)!, value: y.at(-1)! }];
  return { x: Float64Array.from(kept, ({ t }) => t), y: Float64Array.from(kept, ({ value }) => value) };
}
