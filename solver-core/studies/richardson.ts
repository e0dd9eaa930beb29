import { LongtailError } from "../errors.ts";
import type { Mesh } from "../problem/mesh.ts";
import type { Result } from "../run/result.ts";
import { checkScenario, type CheckedScenario } from "../scenario/check.ts";
import type { Solver } from "./outcome.ts";
import { refined, sizesOf, type Direction } from "./resolution.ts";
import { difference, gapBetween, type Norms, type Sheet } from "./sheet.ts";

export interface Level {
  readonly checked: CheckedScenario;
  readonly result: Result;
}

/** The part of a run to look at. */
export type View = (level: Level) => Sheet;

/** Two or more runs that differ in one direction alone, the finest first. */
export interface Series {
  readonly direction: Direction;
  readonly levels: readonly Level[];
  /** The one whose error is wanted: the first or the second. */
  readonly own: Level;
  readonly expected: number | "spectral";
}

/** A slower observed rate is taken for this one, which makes the error 2.4 times the change on halving. */
const LEAST_RATE = 0.5;
/** The bounds on the rate of a spectral basis, and the rate to assume if it cannot be observed. */
const SPECTRAL = { least: 1, most: 40, usual: 4 };
/** An observed rate this near to the expected one shows that the coarser grids can be believed. */
const RATE_SLACK = 0.15;
/** A finer run may take this long, or as long as the full run; where there is no coarser one, a few times as long. */
const SPARE_SECONDS = 2;
const SPARE_RUNS = 4;

/** The geometric mean of the sizes in a direction. */
function sizeOf(checked: CheckedScenario, direction: Direction): number {
  const sizes = sizesOf(checked, direction);
  return sizes.reduce((product, { count }) => product * Math.max(1, count), 1) ** (1 / sizes.length);
}

/** The rate p at which errors n^−p would give the differences between the three finest runs, if there are three. */
function observedRate(
  { direction, levels, own }: Series,
  view: View,
  norm: keyof Norms = "max",
): number | undefined {
  if (levels.length < 3) return undefined;
  const [fine, middle, coarse] = levels.map(({ checked }) => sizeOf(checked, direction));
  const gap = (k: number) => gapBetween(own.checked, view(levels[k + 1]), view(levels[k]))[norm];
  const ratio = gap(1) / gap(0);
  let [low, high] = [0, SPECTRAL.most];
  while (high - low > 1e-3) {
    const p = (low + high) / 2;
    if (((middle / coarse) ** p - 1) / (1 - (middle / fine) ** p) < ratio) low = p;
    else high = p;
  }
  return high;
}

/** Coarser runs. A finer one joins them where it is quick and they leave doubt, and stands in where there are none. */
export async function seriesFrom(
  own: Level,
  direction: Direction,
  view: View,
  solve: Solver,
  fullSeconds: number,
): Promise<Series | undefined> {
  const expected = own.checked.scheme.rates(own.checked.problem)[direction];
  // A scheme that claims no rate has an error that no grid removes, and so none reveals.
  if (expected === undefined) return undefined;
  const step = expected === "spectral" ? 1.5 : 2;

  async function neighbour(from: Level, factor: number, seconds = Infinity): Promise<Level[]> {
    try {
      const checked = checkScenario(refined(from.checked, { [direction]: factor }));
      const [before, after] = [sizesOf(from.checked, direction), sizesOf(checked, direction)];
      const moved = after.every(({ count }, k) => Math.log(count / before[k].count) / Math.log(factor) > 0.5);
      if (!moved || checked.cost.seconds > seconds) return [];
      const result = await solve(checked.scenario);
      return result.unstable ? [] : [{ checked, result }];
    } catch (error) {
      if (error instanceof LongtailError) return [];
      throw error;
    }
  }

  const levels = [own, ...(await neighbour(own, 1 / step))];
  if (levels.length > 1) levels.push(...(await neighbour(levels[1], 1 / step)));
  const series = { direction, levels, own, expected };
  const observed = observedRate(series, view);
  if (expected !== "spectral" && observed && Math.abs(observed - expected) <= RATE_SLACK) return series;

  const seconds = Math.max(SPARE_SECONDS, (levels.length > 1 ? 1 : SPARE_RUNS) * fullSeconds);
  levels.unshift(...(await neighbour(own, step, seconds)));
  return levels.length > 1 ? series : undefined;
}

/** Richardson's signed estimate of one direction's error in `parts` at the points of `mesh`, by the rate seen in `norm`. */
export function errorAlong(
  series: Series,
  view: View,
  parts: readonly string[],
  mesh: Mesh,
  norm: keyof Norms,
): Float64Array[] {
  const { direction, levels, own, expected } = series;
  const { least, most, usual } =
    expected === "spectral" ? SPECTRAL : { least: LEAST_RATE, most: expected, usual: expected };
  const rate = Math.max(least, Math.min(most, observedRate(series, view, norm) ?? usual));
  const [wanted, fine, coarse] = [own, ...levels].map(({ checked }) => sizeOf(checked, direction));
  const factor = (fine / wanted) ** rate / ((fine / coarse) ** rate - 1);
  const change = difference(view(levels[1]), view(levels[0]), parts, mesh);
  return change.map((part) => part.map((value) => factor * value));
}
