// One curve a run, laid over each other.
import { curveAxes, type CurveName, type SweepPlan } from "../../../solver-core/index.ts";
import type { Line, LinesPicture, Numbers } from "../../plots/picture.ts";
import { extentOf, logRange, roomyRange, union } from "../../plots/ranges.ts";
import { numeral } from "../../ui/format.ts";
import type { Extent } from "../../workers/protocol.ts";
import { trusted } from "../trusted.ts";
import { nearestIndex, type Drawing } from "./drawing.ts";
import type { Sweep } from "./use-sweep.ts";

const MOST_CURVES = 12;

/** The runs that are drawn: all, or so many evenly chosen. */
export function drawnRuns({ runs }: SweepPlan): number[] {
  const count = Math.min(runs.length, MOST_CURVES);
  return Array.from({ length: count }, (_, k) => Math.round((k * (runs.length - 1)) / (count - 1 || 1)));
}

function normalDiffusion(x: Extent, y: Extent): Line {
  return { name: "normal diffusion", x, y, colour: "muted", stroke: "dashed" };
}

function axesOf(curve: CurveName, [across, up]: readonly string[], lines: readonly Line[]): LinesPicture {
  const [xs, ys] = [lines.map(({ x }) => x), lines.map(({ y }) => y)];
  const [span, [least, most]] = [union(xs.map(extentOf)), union(ys.map(extentOf))];
  const log = curve === "spread" || curve === "slope";
  const x = { title: across, range: span[0] < span[1] ? span : undefined, log };
  if (curve === "spread") {
    const range = logRange(ys, 12);
    const top = range[1] / 1.5;
    const guide = normalDiffusion(span, [(top * span[0]) / span[1], top]);
    return { kind: "lines", x, y: { title: up, range, log }, lines: [guide] };
  }
  if (curve === "slope") {
    // Where the spread stops growing, its slope dives without bound.
    const range: Extent = [least < 0 ? -0.5 : 0, Math.min(4, Math.max(1.25, 1.1 * most))];
    return { kind: "lines", x, y: { title: up, range }, lines: [normalDiffusion(span, [1, 1])] };
  }
  return { kind: "lines", x, y: { title: up, range: roomyRange([least, most]) }, lines: [] };
}

function inWords(curve: CurveName, { name, y }: Line): string {
  if (curve === "spread" || curve === "slope") {
    const end = y[y.length - 1];
    return Number.isNaN(end) ? `${name} gains no spread` : `${name} ends at ${numeral(end)}`;
  }
  return `${name} runs from ${extentOf(y)
    .map((end) => numeral(end))
    .join(" to ")}`;
}

const hasPoints = (y: Numbers): boolean => Number.isFinite(extentOf(y)[0]);

/** In a small card the legend names only the first and the last curve. */
export function family(
  { study, watch }: Sweep,
  plan: SweepPlan,
  curve: CurveName,
  large: boolean,
): Drawing | undefined {
  const chosen = drawnRuns(plan);
  const members = chosen.flatMap((run, k) => {
    const observation = study.outcomes[run]?.value;
    const points = observation?.curves[curve];
    if (!points || !hasPoints(points.y)) return [];
    const line: Line = {
      name: plan.runs[run].name + (observation.unstable ? " (unstable)" : ""),
      ...points,
      colour: { share: k / (chosen.length - 1 || 1) },
      thin: !large || chosen.length > 9,
      unlisted: !large && k > 0 && k < chosen.length - 1,
      ...(points.x.length === 1 && { points: 5 }),
    };
    return { run, line, unstable: observation.unstable };
  });
  if (members.length === 0) return undefined;

  const titles = curveAxes(curve, watch.field);
  const frame = axesOf(
    curve,
    titles,
    trusted(members).map(({ line }) => line),
  );
  const guides = frame.lines.map((guide) => ({ ...guide, unlisted: !large }));
  const lines = members.map(({ line }) => line);
  const height = (y: number) => (frame.y.log ? Math.log(y) : y);
  return {
    picture: { ...frame, lines: [...lines, ...guides] },
    summary: `${titles[1]} against ${titles[0]}: ${lines.map((line) => inWords(curve, line)).join("; ")}.`,
    runAt(x, y) {
      const heights = lines.map((line) => height(line.y[nearestIndex(line.x, x)]));
      return members[nearestIndex(heights, height(y))].run;
    },
  };
}
