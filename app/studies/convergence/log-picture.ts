import type { Line, LinesPicture, Numbers, PictureAxis } from "../../plots/picture.ts";
import { logRange } from "../../plots/ranges.ts";

const MOST_DECADES = 17;
const FEW_DECADES = 300;

/** A line through the points that have a place on log axes. */
export function pointsLine(
  name: string,
  points: readonly (readonly [number | undefined, number | undefined])[],
  colour: number,
): Line {
  const kept = points.filter(([x, y = 0]) => x !== undefined && y > 0);
  return { name, x: kept.map(([x]) => x!), y: kept.map(([, y]) => y!), points: 7, colour };
}

function logAxis(title: string, series: readonly Numbers[]): PictureAxis {
  const range = logRange(series, MOST_DECADES);
  const [low, high] = range;
  if (high > FEW_DECADES * low) return { title, log: true, range };
  // Powers of ten alone would leave so short an axis nearly bare.
  const ticks = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000].map(
    (times) => times * 10 ** Math.floor(Math.log10(low)),
  );
  return { title, log: true, range, ticks: ticks.filter((tick) => tick >= low && tick <= high) };
}

/** Undefined while there is nothing to draw. Along x stand measures, or the sizes of a ladder, or its degrees. */
export function logPicture(
  xTitle: string,
  yTitle: string,
  lines: readonly Line[],
  along: "measures" | "sizes" | "degrees",
): LinesPicture | undefined {
  const drawn = lines.filter(({ x }) => x.length > 0);
  if (drawn.length === 0) return undefined;
  const xs = drawn.map(({ x }) => x);
  const x = along === "degrees" ? { title: xTitle } : logAxis(xTitle, xs);
  const ticks = [...new Set(xs.flatMap((values) => Array.from(values)))];
  return {
    kind: "lines",
    x: along === "measures" ? x : { ...x, ticks },
    y: logAxis(
      yTitle,
      drawn.map(({ y }) => y),
    ),
    lines: drawn,
  };
}
