import type { Line, LinesPicture } from "../../plots/picture.ts";
import { logRange } from "../../plots/ranges.ts";

const MOST_DECADES = 17;

/** A line through the points that have a place on log axes. */
export function pointsLine(
  name: string,
  points: readonly (readonly [number | undefined, number | undefined])[],
  colour: number,
): Line {
  const kept = points.filter(([x, y = 0]) => x !== undefined && y > 0);
  return { name, x: kept.map(([x]) => x!), y: kept.map(([, y]) => y!), points: 7, colour };
}

/** Undefined while there is nothing to draw. */
export function logPicture(
  xTitle: string,
  yTitle: string,
  lines: readonly Line[],
  logX = true,
): LinesPicture | undefined {
  const drawn = lines.filter(({ x }) => x.length > 0);
  if (drawn.length === 0) return undefined;
  const rangeOf = (axis: "x" | "y") =>
    logRange(
      drawn.map((line) => line[axis]),
      MOST_DECADES,
    );
  return {
    kind: "lines",
    x: logX ? { title: xTitle, log: true, range: rangeOf("x") } : { title: xTitle },
    y: { title: yTitle, log: true, range: rangeOf("y") },
    lines: drawn,
  };
}
