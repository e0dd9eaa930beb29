import type { Scenario } from "../problem/scenario.ts";
import type { CheckedScenario } from "../scenario/check.ts";
import { override } from "../scenario/edit.ts";

export type Direction = "space" | "time";

/** How many times finer; below 1, coarser. */
export type Refinement = Readonly<Partial<Record<Direction, number>>>;

/** A whole number that sets a run's resolution: a count of the grid, or an option. */
export interface Size {
  readonly path: string;
  readonly count: number;
  readonly least: number;
  readonly most: number;
  /** A global polynomial's degree keeps its parity, which some sets of nodes need. */
  readonly stride: 1 | 2;
}

const LEAST_INTERVALS = 4;

function optionSize({ scheme, problem }: CheckedScenario, option: string): Size | undefined {
  const direction = option === scheme.resolution?.space ? "space" : "time";
  const count = problem.options[option] ?? scheme.impliedSizes?.(problem)[direction];
  const setting = scheme.options[option];
  if (setting.kind !== "number" || typeof count !== "number") return undefined;
  const { min = 1, max = Infinity } = setting.range;
  const stride = option === scheme.resolution?.[direction] && scheme.degrees?.includes(option) ? 2 : 1;
  return { path: `options.${option}`, count, least: min, most: max, stride };
}

/** What sets the resolution in one direction: the grid, or the basis where the grid only samples the output. */
export function sizesOf(checked: CheckedScenario, direction: Direction): Size[] {
  const { scenario, scheme, problem } = checked;
  const axes =
    direction === "space" ? problem.axes.map(({ name }) => name) : problem.time ? ["t" as const] : [];
  const option = scheme.resolution?.[direction];
  const basis = option && axes.length > 0 ? optionSize(checked, option) : undefined;
  if (basis) return [basis];
  const least = Math.max(LEAST_INTERVALS, scheme.leastIntervals ?? 0);
  return axes.map((name) => ({
    path: `grid.${name}`,
    count: scenario.grid[name]!,
    least,
    most: Infinity,
    stride: 1,
  }));
}

export function degreesOf(checked: CheckedScenario): Size[] {
  return (checked.scheme.degrees ?? []).flatMap((option) => optionSize(checked, option) ?? []);
}

/** The directions in which the user sets the accuracy. */
export function directionsOf(checked: CheckedScenario): Direction[] {
  const directions: Direction[] = checked.scheme.adaptive ? ["space"] : ["space", "time"];
  return directions.filter((direction) => sizesOf(checked, direction).length > 0);
}

/** A count that was even stays even where it has to be rounded, since some schemes pair their cells. */
export function scaled({ count, least, most, stride }: Size, factor: number): number {
  if (factor === 1) return count;
  const unit = count % 2 === 0 && (stride === 2 || !Number.isInteger(count * factor)) ? 2 : 1;
  const rounded = unit * Math.round((count * factor) / unit);
  return Math.min(most, Math.max(Math.min(count, Math.max(least, stride)), rounded));
}

/** The same problem at another resolution. */
export function refined(checked: CheckedScenario, by: Refinement): Scenario {
  const changes = (["space", "time"] as const).flatMap((direction) =>
    sizesOf(checked, direction).map((size) => [size.path, scaled(size, by[direction] ?? 1)]),
  );
  return override(checked.scenario, Object.fromEntries(changes));
}
