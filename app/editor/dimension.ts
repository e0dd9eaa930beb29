import {
  dimensionOf,
  findModel,
  override,
  refusalOf,
  SIDES,
  SPACE_AXES,
  withScheme,
  type Scenario,
} from "../../solver-core/index.ts";

/** The most intervals along an axis that a new dimension starts with, so that its first run is quick. */
const STARTING_GRID = [0, 200, 48, 16];
const STARTING_STEPS = [Infinity, Infinity, 200, 100];

/** The same scenario if its scheme takes it, else under the first scheme that does. */
function underFittingScheme(scenario: Scenario): Scenario {
  const fitting = findModel(scenario.model).schemes.filter(({ dimensions }) =>
    dimensions.includes(dimensionOf(scenario)),
  );
  const others = fitting.map(({ id }) => withScheme(scenario, id));
  const stays = scenario.scheme === undefined || fitting.some(({ id }) => id === scenario.scheme);
  return (
    [scenario, ...others].find((each) => !refusalOf(each)) ?? (stays ? scenario : (others[0] ?? scenario))
  );
}

/** The problem with space axes added or removed, and their sides and probe coordinates with them. */
export function withDimension(scenario: Scenario, dimension: number): Scenario {
  const changes: Record<string, unknown> = {};
  const growing = dimension > dimensionOf(scenario);
  const whole = dimension >= (findModel(scenario.model).boundary.wholeFrom ?? Infinity);
  SPACE_AXES.forEach((name, k) => {
    const interval = k < dimension ? (scenario.domain[name] ?? scenario.domain.x ?? [0, 1]) : undefined;
    const count = Math.min(scenario.grid[name] ?? Infinity, growing ? STARTING_GRID[dimension] : Infinity);
    changes[`domain.${name}`] = interval;
    changes[`grid.${name}`] = interval && (Number.isFinite(count) ? count : STARTING_GRID[dimension]);
    if (!interval || whole) for (const side of SIDES[name]) changes[`boundary.${side}`] = undefined;
    scenario.probes?.forEach((probe, i) => {
      changes[`probes.${i}.${name}`] = interval && (probe[name] ?? (interval[0] + interval[1]) / 2);
    });
  });
  if (growing && scenario.grid.t) changes["grid.t"] = Math.min(scenario.grid.t, STARTING_STEPS[dimension]);
  const changed = override(scenario, changes);
  return dimension === 0
    ? withTime(override(changed, { probes: undefined }), true)
    : underFittingScheme(changed);
}

export function withTime(scenario: Scenario, evolving: boolean): Scenario {
  const changes = evolving
    ? { "domain.t": scenario.domain.t ?? [0, 1], "grid.t": scenario.grid.t ?? 50 }
    : { "domain.t": undefined, "grid.t": undefined, probes: undefined };
  return underFittingScheme(override(scenario, changes));
}
