import { SPACE_AXES, type Point, type Scenario, type SpaceAxisName } from "../../solver-core/index.ts";
import type { Changes } from "./setup.ts";
import { viewNumber } from "./view.ts";

function pointOf({ domain }: Scenario, along: (name: SpaceAxisName) => number | undefined): Point {
  const entries = SPACE_AXES.filter((name) => domain[name]).map((name) => {
    const [start, end] = domain[name]!;
    return [name, Math.min(end, Math.max(start, along(name) ?? (start + end) / 2))];
  });
  return Object.fromEntries(entries);
}

export function centreOf(scenario: Scenario): Point {
  return pointOf(scenario, () => undefined);
}

/** Where the small pictures look: the first probe, or the middle. A steady problem keeps its probe in `view`. */
export function probePoint(scenario: Scenario): Point {
  return pointOf(scenario, (name) => scenario.probes?.[0]?.[name] ?? viewNumber(scenario, `probe.${name}`));
}

export function probePoints(scenario: Scenario): Point[] {
  const { probes = [] } = scenario;
  return probes.length > 1
    ? probes.map((probe) => pointOf(scenario, (name) => probe[name]))
    : [probePoint(scenario)];
}

/** A place under the pointer, to about a thousandth of the domain. */
export function snapped(scenario: Scenario, point: Point): Point {
  return pointOf(scenario, (name) => {
    const [start, end] = scenario.domain[name]!;
    const unit = 10 ** Math.round(Math.log10((end - start) / 300));
    const value = point[name] ?? probePoint(scenario)[name]!;
    return Number((Math.round(value / unit) * unit).toPrecision(12));
  });
}

/** Moves the nearest probe to a point. */
export function probeChange(scenario: Scenario, point: Point): Changes {
  if (!scenario.domain.t) return { "view.probe": point };
  const probes = scenario.probes?.length ? scenario.probes : [point];
  const gaps = probes.map((probe) =>
    Math.hypot(...SPACE_AXES.map((name) => (probe[name] ?? 0) - (point[name] ?? 0))),
  );
  return { probes: probes.with(gaps.indexOf(Math.min(...gaps)), point) };
}
