import { SPACE_AXES, type Scenario } from "../problem/scenario.ts";
import type { CheckedScenario } from "../scenario/check.ts";
import { override } from "../scenario/edit.ts";

/** How many times finer; below 1, coarser. */
export interface Refinement {
  readonly space?: number;
  readonly time?: number;
}

/** A count that was even stays even, since some schemes pair their cells. */
function scaled(count: number, factor: number, least: number): number {
  const unit = count % 2 === 0 && !Number.isInteger(count * factor) ? 2 : 1;
  return Math.max(Math.min(count, least), unit * Math.round((count * factor) / unit));
}

/** The same problem at another resolution: of its grid, or of its basis where the grid only samples the output. */
export function refined({ scenario, scheme, problem }: CheckedScenario, by: Refinement): Scenario {
  const changes: Record<string, number> = {};
  for (const [direction, axes] of [
    ["space", SPACE_AXES],
    ["time", ["t"]],
  ] as const) {
    const factor = by[direction] ?? 1;
    const option = scheme.resolution?.[direction];
    const [setting, size] = option ? [scheme.options[option], problem.options[option]] : [];
    if (setting?.kind === "number" && setting.integer && typeof size === "number") {
      const { min = 1, max = Infinity } = setting.range;
      changes[`options.${option}`] = Math.min(max, Math.max(min, Math.round(size * factor)));
      continue;
    }
    for (const name of axes) {
      const count = scenario.grid[name];
      if (count) changes[`grid.${name}`] = scaled(count, factor, Math.max(4, scheme.leastIntervals ?? 0));
    }
  }
  return override(scenario, changes);
}
