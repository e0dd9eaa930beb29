// The numbers that a figure can print under its plots, so that a reader need not measure a curve by eye.
import type { Result } from "../../solver-core/index.ts";
import { extentOf } from "../plots/ranges.ts";

type Curve = { x: Float64Array; y: Float64Array };

/** The first field over x at the last time, or over t if there is no space. */
export function finalCurve({ points, fields }: Result): Curve {
  return { x: points.x ?? points.t, y: Object.values(fields)[0] };
}

/** The first field over t, at the first probe if there is one. */
export function timeCurve(result: Result): Curve {
  const probe = result.probes?.[0];
  return probe ? { x: probe.t, y: Object.values(probe.fields)[0] } : finalCurve(result);
}

const topOf = ({ y }: Curve): number => extentOf(y)[1];
const placeOfTop = (curve: Curve): number => curve.x[curve.y.indexOf(topOf(curve))];

function greatestRise({ y }: Curve): number {
  let [lowest, rise] = [Infinity, 0];
  for (const value of y) {
    lowest = Math.min(lowest, value);
    rise = Math.max(rise, value - lowest);
  }
  return rise;
}

export const READOUTS = {
  end: (result) => timeCurve(result).y.at(-1),
  peak: (result) => topOf(timeCurve(result)),
  arrival: (result) => placeOfTop(timeCurve(result)),
  rise: (result) => greatestRise(timeCurve(result)),
  height: (result) => topOf(finalCurve(result)),
  place: (result) => placeOfTop(finalCurve(result)),
  error: ({ errors }) => errors?.max,
  modes: ({ notes }) => Number(/(\d+) modes/.exec(notes.join())?.[1]) || undefined,
} satisfies Record<string, (result: Result) => number | undefined>;

export type Readout = keyof typeof READOUTS;
