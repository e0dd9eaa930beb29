import type { Convergence } from "../../../solver-core/index.ts";
import type { Line, LinesPicture } from "../../plots/picture.ts";
import { numeral } from "../../ui/format.ts";
import { logPicture, pointsLine } from "./log-picture.ts";

/** An error this small is rounding, or a solver's tolerance. */
const ROUNDING = 1e-11;
const ORDER_SLACK = 0.25;

export function sizeTitle(path: string): string {
  if (path === "grid.t") return "time steps";
  return path.startsWith("grid.") ? `intervals along ${path.slice(5)}` : path.replace("options.", "");
}

/** The expected slope, a little above the last point. */
function guideOf({ x, y }: Line, order: number): Line {
  const ends = [x[0], x.at(-1)!];
  const heights = ends.map((size) => 1.6 * y.at(-1)! * (ends[1] / size) ** order);
  return { name: `expected order ${numeral(order)}`, x: ends, y: heights, colour: "muted", stroke: "dashed" };
}

export function convergencePicture({
  ladder,
  reference,
  rows,
  expected,
}: Convergence): LinesPicture | undefined {
  const lines = (["max", "l2"] as const).map((norm, k) =>
    pointsLine(
      `${norm} norm`,
      rows.map(({ counts, errors }) => [counts[0], errors?.[norm]]),
      k,
    ),
  );
  if (typeof expected === "number" && lines[0].x.length > 1) lines.push(guideOf(lines[0], expected));
  const title = reference === "next" ? "difference from the next run" : "error";
  return logPicture(
    sizeTitle(ladder.paths[0]),
    title,
    lines,
    ladder.refine === "degree" ? "degrees" : "sizes",
  );
}

const lastMeasured = ({ rows }: Convergence) => rows.findLast(({ orders }) => orders?.max !== undefined);

export function headline(study: Convergence): string {
  const order = lastMeasured(study)?.orders?.max;
  if (order === undefined) return "Convergence";
  if (study.ladder.refine === "degree") return `The last level divides the error by ${numeral(order, 2)}`;
  const expected = typeof study.expected === "number" ? numeral(study.expected) : study.expected;
  return `Order ${order.toFixed(2).replace("-", "−")}${expected ? `, expected ${expected}` : ""}`;
}

/** What may explain an order that is not the expected one. */
export function remarkOn(study: Convergence): string | undefined {
  const { ladder, reference, expected, rows } = study;
  const { scheme, problem } = ladder.checked;
  if (rows.some(({ failure }) => failure) && scheme.explicit?.(problem))
    return "This scheme is explicit: a finer space grid needs shorter steps. Try τ ∝ h², or take more steps.";
  const last = lastMeasured(study);
  if (!last) return undefined;
  if (last.errors!.max < ROUNDING) return "The error is down to rounding, where an order means nothing.";
  const order = last.orders!.max!;
  if (typeof expected !== "number" || Math.abs(order - expected) <= ORDER_SLACK) return undefined;
  if (order > expected)
    return "Faster than expected: on these grids a term of higher order still leads, or this solution lacks the leading one.";
  const alone = ladder.refine === "space" || ladder.refine === "time";
  if (alone && reference !== "next" && problem.time && problem.axes.length > 0)
    return "Slower than expected. The error of the other direction stays as it is, and may lead: compare with the next run, which cancels it.";
  return "Slower than expected. The expected order needs a smooth solution and a fine grid, and fractional equations are often steep at the start or at a wall.";
}
