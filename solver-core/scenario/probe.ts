import { SPACE_AXES, type Point, type Scenario, type SpaceAxisName } from "../problem/scenario.ts";
import { valueAtPath } from "./edit.ts";

/** A point of the domain. A coordinate that is no number is taken at the middle. */
export function pointOf({ domain }: Scenario, along: (name: SpaceAxisName) => unknown): Point {
  const entries = SPACE_AXES.filter((name) => domain[name]).map((name) => {
    const [[start, end], wanted] = [domain[name]!, along(name)];
    return [
      name,
      Number.isFinite(wanted) ? Math.min(end, Math.max(start, wanted as number)) : (start + end) / 2,
    ];
  });
  return Object.fromEntries(entries);
}

/** Where to look: the first probe, or the middle. A steady problem keeps its probe in `view`. */
export function probePoint(scenario: Scenario): Point {
  return pointOf(
    scenario,
    (name) => scenario.probes?.[0]?.[name] ?? valueAtPath(scenario, `view.probe.${name}`),
  );
}
