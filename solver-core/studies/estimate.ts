import type { Result } from "../run/result.ts";
import { checkScenario, type CheckedScenario } from "../scenario/check.ts";
import { override, withoutExact } from "../scenario/edit.ts";
import type { Solver } from "./outcome.ts";
import { directionsOf, type Direction, type Refinement } from "./resolution.ts";
import { errorAlong, seriesFrom, type Level, type Series, type View } from "./richardson.ts";
import { normsOf, quantitiesOf, recordSheet, sheetOf, type Norms, type Sheet } from "./sheet.ts";

export interface Estimate {
  /** Of `errors.max`: the largest error at the final time, or over all times where there is no space axis. */
  readonly max: number;
  /** The l2 error there, or in a probe's record if that is worse, as a share of the solution. */
  readonly relative: number;
  readonly trusted: boolean;
  /** A refinement of the directions that most of the error comes from. */
  readonly remedy: Refinement;
}

type Shares = Partial<Record<Direction, number>>;

const TRUSTED_SHARE = 0.1;
/** A state that has died away is judged against this share of the solution's earlier peak. */
const PEAK_SHARE = 0.1;
/** Errors from space and time may cancel, but neither is known well enough to believe in less than this share. */
const LEAST_REMAINDER = 0.2;

const finalState = ({ result }: Level): Sheet => sheetOf(result);

const probeRecord =
  (index: number) =>
  ({ result }: Level): Sheet =>
    recordSheet(result.probes![index].t, result.probes![index].fields);

/** Time is varied on the coarser space grid, where runs are cheaper and an explicit scheme stays stable. */
async function runSeries(own: Level, solve: Solver): Promise<Series[] | undefined> {
  const all: Series[] = [];
  let base = own;
  for (const direction of directionsOf(own.checked)) {
    const series = await seriesFrom(base, direction, finalState, solve, own.checked.cost.seconds);
    if (!series) return undefined;
    all.push(series);
    base = series.levels[series.levels.indexOf(base) + 1] ?? base;
  }
  return all;
}

function sizeOf({ fields, mesh }: Sheet, parts: readonly string[]): Norms {
  return normsOf(
    parts.map((part) => fields[part]),
    mesh,
  );
}

/** The error of one quantity: from each direction, and from both with their signs. */
function errorOf(
  all: readonly Series[],
  view: View,
  parts: readonly string[],
  norm: keyof Norms,
): { total: number; shares: Shares } {
  // The finest points at which the direction that thins them has two runs to compare.
  const { mesh } = view(all.at(view === finalState ? 0 : -1)!.levels[1]);
  const errors = all.map((series) => errorAlong(series, view, parts, mesh, norm));
  const sizes = errors.map((error) => normsOf(error, mesh)[norm]);
  const sum = errors.reduce((first, second) =>
    first.map((part, k) => part.map((value, i) => value + second[k][i])),
  );
  return {
    total: Math.max(normsOf(sum, mesh)[norm], LEAST_REMAINDER * Math.max(...sizes)),
    shares: Object.fromEntries(all.map(({ direction }, k) => [direction, sizes[k]])),
  };
}

function remedyFor({ scheme, problem }: CheckedScenario, { space = 0, time = 0 }: Shares): Refinement {
  if (space <= time / 4) return { time: 2 };
  if (scheme.explicit?.(problem)) return { space: 2, time: 4 };
  return time <= space / 4 ? { space: 2 } : { space: 2, time: 2 };
}

/** The run to compare with others. A basis that reports at its own nodes shares no points with them, and is run again. */
async function comparable(checked: CheckedScenario, result: Result, solve: Solver): Promise<Level> {
  const scenario = withoutExact(checked.scenario);
  if (checked.problem.options.sampling !== "nodes") return { checked: checkScenario(scenario), result };
  const gridded = override(scenario, { "options.sampling": undefined });
  return { checked: checkScenario(gridded), result: await solve(gridded) };
}

/**
 * Estimates a run's error from runs at other resolutions, and never from `exact`. `peaks` holds each field's largest
 * size over the run, if known. It gives nothing for an unstable run, a scheme that does not converge, or if no other resolution can be solved.
 */
export async function estimateError(
  checked: CheckedScenario,
  result: Result,
  solve: Solver,
  peaks: Readonly<Record<string, number>> = {},
): Promise<Estimate | undefined> {
  if (result.unstable) return undefined;
  const own = await comparable(checked, result, solve);
  const all = await runSeries(own, solve);
  if (!all) return undefined;

  const quantities = quantitiesOf(checked);
  const views = [finalState, ...(result.probes ?? []).map((_, index) => probeRecord(index))];
  // The max norm would condemn a good picture for a sharp front that is one cell off.
  const findings = quantities.flatMap((parts) => {
    const sizes = views.map((view) => sizeOf(view(own), parts));
    const peak = Math.max(
      ...sizes.map(({ max }) => max),
      ...parts.map((part) => PEAK_SHARE * (peaks[part] ?? 0)),
    );
    return views.map((view, k) => {
      const { total, shares } = errorOf(all, view, parts, "l2");
      const { max, l2 } = sizes[k];
      return { shares, relative: l2 > 0 ? (total / l2) * (max / peak) : 0 };
    });
  });
  const { relative, shares } = findings.reduce((worst, each) =>
    each.relative > worst.relative ? each : worst,
  );
  return {
    max: Math.max(...quantities.map((parts) => errorOf(all, finalState, parts, "max").total)),
    relative,
    trusted: relative <= TRUSTED_SHARE,
    remedy: remedyFor(checked, shares),
  };
}
