// What the runs give, against the swept numbers.
import type { QuantityFormula, SweepPlan } from "../../../solver-core/index.ts";
import type { Line, PictureAxis } from "../../plots/picture.ts";
import { extentOf, roomyRange, scaleFor } from "../../plots/ranges.ts";
import { numeral } from "../../ui/format.ts";
import type { Extent } from "../../workers/protocol.ts";
import { trusted } from "../trusted.ts";
import { nearestIndex, type Drawing } from "./drawing.ts";
import type { Sweep } from "./use-sweep.ts";

type Axis = SweepPlan["axes"][number];

/** The palette's red. */
const FAILED = 6;
/** More points than this make a plot slow. */
const MOST_DOTS = 6000;

const levelOf = ({ log }: Axis, value: number): number => (log ? Math.log10(value) : value);

/** The axis's levels, with half a step to spare at each end. */
function levelsOf(axis: Axis): { levels: Float64Array; step: number; range: Extent } {
  const levels = Float64Array.from(axis.values, (value) => levelOf(axis, value));
  const step = (levels.at(-1)! - levels[0]) / (levels.length - 1) || 1;
  return { levels, step, range: [levels[0] - step / 2, levels.at(-1)! + step / 2] };
}

function failedRuns({ study }: Sweep): number[] {
  return study.outcomes.flatMap((outcome, run) => (outcome?.fault ? run : []));
}

function valuesOf({ study }: Sweep, { runs }: SweepPlan, { text, evaluate }: QuantityFormula) {
  const values = Float64Array.from(runs, ({ scenario }, run) => {
    const observation = study.outcomes[run]?.value;
    return observation ? evaluate(observation.quantities, scenario) : Number.NaN;
  });
  const known = runs.flatMap((_, run) =>
    Number.isNaN(values[run]) ? [] : { value: values[run], unstable: study.outcomes[run]!.value!.unstable },
  );
  if (known.length === 0) return undefined;
  const extent = extentOf(trusted(known).map(({ value }) => value));
  const [low, high] = extent.map((end) => `${numeral(end, 4)} at ${runs[values.indexOf(end)].name}`);
  return { values, extent, summary: `${text} is least, ${low}, and greatest, ${high}.` };
}

/** A line against the one swept number, with the failed runs marked along the foot. */
function along(
  sweep: Sweep,
  [axis]: SweepPlan["axes"],
  line: Line,
  extent: Extent,
  summary: string,
): Drawing {
  const { levels, range: span } = levelsOf(axis);
  const range = roomyRange(extent);
  const failed = failedRuns(sweep).map((run) => axis.values[run]);
  const foot = failed.map(() => range[0] + 0.03 * (range[1] - range[0]));
  const marks: Line = { name: "failed", x: failed, y: foot, colour: FAILED, stroke: "none", points: 7 };
  const x = {
    title: axis.name,
    log: axis.log,
    range: axis.log ? ([10 ** span[0], 10 ** span[1]] as const) : span,
  };
  return {
    picture: {
      kind: "lines",
      x,
      y: { title: line.name, range },
      lines: failed.length > 0 ? [line, marks] : [line],
    },
    summary,
    runAt: (value) => nearestIndex(levels, levelOf(axis, value)),
    markAt: ([value]) => ({ x: value }),
  };
}

export function response(sweep: Sweep, plan: SweepPlan, formula: QuantityFormula): Drawing | undefined {
  const found = valuesOf(sweep, plan, formula);
  if (!found) return undefined;
  const line = {
    name: formula.text,
    x: plan.axes[0].values,
    y: found.values,
    points: plan.runs.length > 30 ? 4 : 7,
  };
  return along(sweep, plan.axes, line, found.extent, found.summary);
}

export function bifurcation(sweep: Sweep, { axes, runs }: SweepPlan): Drawing | undefined {
  const each = Math.ceil(MOST_DOTS / runs.length);
  const dots = sweep.study.outcomes.flatMap((outcome, run) =>
    Array.from(outcome?.value?.curves.maxima?.y.slice(-each) ?? [], (y) => ({
      x: axes[0].values[run],
      y,
      unstable: outcome!.value!.unstable,
    })),
  );
  if (dots.length === 0) return undefined;
  const name = `maxima of ${sweep.watch.field}`;
  const line: Line = {
    name,
    x: dots.map(({ x }) => x),
    y: dots.map(({ y }) => y),
    stroke: "none",
    points: dots.length > 100 ? 3.5 : 6,
  };
  const extent = extentOf(trusted(dots).map(({ y }) => y));
  const summary = `${dots.length} ${name} against ${axes[0].name}, from ${numeral(extent[0])} to ${numeral(extent[1])}.`;
  return along(sweep, axes, line, extent, summary);
}

/** A cell for each run. One that failed is crossed out. */
export function map(sweep: Sweep, plan: SweepPlan, formula: QuantityFormula): Drawing | undefined {
  const found = valuesOf(sweep, plan, formula);
  if (!found) return undefined;
  const [across, down] = plan.axes.map(levelsOf);
  const width = across.levels.length;
  const [x, y] = plan.axes.map(({ name, log }, k): PictureAxis => ({
    title: log ? `log₁₀ ${name}` : name,
    range: [across, down][k].range,
  }));
  const rows = Array.from(down.levels, (_, j) => found.values.subarray(j * width, (j + 1) * width));
  const strokes = (centre: number, step: number, turn: number) =>
    [-1, 1, Number.NaN, -turn, turn, Number.NaN].map((side) => centre + 0.2 * side * step);
  const failed = failedRuns(sweep);
  const crosses = {
    x: failed.flatMap((run) => strokes(across.levels[0] + (run % width) * across.step, across.step, 1)),
    y: failed.flatMap((run) => strokes(down.levels[0] + Math.floor(run / width) * down.step, down.step, -1)),
  };
  return {
    picture: {
      kind: "map",
      x,
      y,
      raster: { x: across.levels, y: down.levels, rows },
      scale: scaleFor(formula.text.length > 12 ? "" : formula.text, found.extent),
      cells: true,
      outline: failed.length > 0 ? crosses : undefined,
    },
    summary: found.summary,
    runAt: (u, v) => nearestIndex(across.levels, u) + width * nearestIndex(down.levels, v),
    markAt: ([u, v]) => ({ x: levelOf(plan.axes[0], u), y: levelOf(plan.axes[1], v) }),
  };
}
