import { LongtailError } from "../errors.ts";
import type { Scenario } from "../problem/scenario.ts";
import { listed } from "../problem/words.ts";
import { checkScenario, type CheckedScenario } from "../scenario/check.ts";
import { override, refusalOf } from "../scenario/edit.ts";
import { degreesOf, directionsOf, scaled, sizesOf, type Direction, type Size } from "./resolution.ts";

/** `parabolic` is both, with the step falling like the square of the spacing. */
export type Refine = "both" | Direction | "parabolic" | "degree";

/** By what factor a level is finer than the last, in each direction. */
export const FACTORS: Readonly<Record<Refine, Partial<Record<Direction, number>>>> = {
  both: { space: 2, time: 2 },
  space: { space: 2 },
  time: { time: 2 },
  parabolic: { space: 2, time: 4 },
  degree: {},
};

export const MOST_LEVELS = 10;

export interface LadderSettings {
  readonly refine: Refine;
  readonly levels: number;
  /** How many levels are coarser than the scenario, as far as it allows. Below 0, even the first is finer. */
  readonly coarser: number;
}

export interface Rung {
  readonly scenario: Scenario;
  /** In the order of the ladder's `paths`. */
  readonly counts: readonly number[];
}

/** One problem at rising resolutions. Each grid holds the points of the one before. */
export interface Ladder {
  readonly checked: CheckedScenario;
  readonly refine: Refine;
  /** The keys that change. Orders of convergence are taken against the first. */
  readonly paths: readonly string[];
  readonly rungs: readonly Rung[];
}

/** The ways to refine this problem under its scheme; the first is the default. */
export function refinementsOf(checked: CheckedScenario): Refine[] {
  const directions = directionsOf(checked);
  const gridded: Refine[] = checked.scheme.resolution?.time ? [] : ["parabolic"];
  const refinements: Refine[] = directions.length > 1 ? ["both", ...directions, ...gridded] : directions;
  return checked.scheme.degrees ? [...refinements, "degree"] : refinements;
}

/** A size at a level, where level 0 lies `coarser` levels below the scenario; undefined past its range. */
function countAt(size: Size, factor: number | undefined, coarser: number, level: number): number | undefined {
  const { count, least, most, stride } = size;
  const unrounded = factor ? count / factor ** coarser : count - stride * coarser;
  if (coarser > 0 && unrounded < Math.max(least, stride)) return undefined;
  const reached = factor
    ? Math.max(1, scaled(size, factor ** -coarser)) * factor ** level
    : unrounded + stride * level;
  return reached <= most ? reached : undefined;
}

export function planLadder(checked: CheckedScenario, { refine, levels, coarser }: LadderSettings): Ladder {
  const offered = refinementsOf(checked);
  if (!offered.includes(refine)) {
    throw new LongtailError(
      "refine",
      `"${refine}" does not apply to this problem under the scheme ${checked.scheme.id}. Use ${listed(offered, "or")}`,
    );
  }
  const moving = Object.entries(FACTORS[refine]).flatMap(([direction, factor]) =>
    sizesOf(checked, direction as Direction).map((size) => ({ size, factor: factor as number | undefined })),
  );
  if (refine === "degree") moving.push(...degreesOf(checked).map((size) => ({ size, factor: undefined })));
  const paths = moving.map(({ size }) => size.path);
  // A degree that is left out follows another, and has to be held still.
  const held = Object.fromEntries(degreesOf(checked).map(({ path, count }) => [path, count]));

  function rungAt(below: number, level: number): Rung | undefined {
    const counts = moving.map(({ size, factor }) => countAt(size, factor, below, level));
    if (!counts.every((count) => count !== undefined)) return undefined;
    const changes = Object.fromEntries(paths.map((path, k) => [path, counts[k]]));
    return { scenario: override(checked.scenario, { ...held, ...changes }), counts };
  }

  let below = coarser;
  for (; below > 0; below--) {
    const first = rungAt(below, 0);
    if (first && !refusalOf(first.scenario)) break;
  }
  const rungs = Array.from({ length: levels }, (_, level) => rungAt(below, level));
  return { checked, refine, paths, rungs: rungs.filter((rung) => rung !== undefined) };
}

/** How many levels past the scenario, up to `most`, the ladders of `plan` can go while their last runs take `seconds` in all. */
export function affordableLevels(
  plan: (settings: LadderSettings) => readonly Ladder[],
  refine: Refine,
  { most, seconds }: { most: number; seconds: number },
): number {
  for (let beyond = 0; beyond < most; beyond++) {
    const next = plan({ refine, levels: 1, coarser: -beyond - 1 }).map(({ rungs }) => rungs.at(0)?.scenario);
    if (!next.every((scenario) => scenario !== undefined) || next.some(refusalOf)) return beyond;
    if (next.reduce((sum, scenario) => sum + checkScenario(scenario).cost.seconds, 0) > seconds)
      return beyond;
  }
  return most;
}

/** Such as "grid.x 64, grid.t 128". */
export function rungName({ paths }: Ladder, { counts }: Rung): string {
  return paths.map((path, k) => `${path} ${counts[k]}`).join(", ");
}
