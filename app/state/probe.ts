import { pointOf, probePoint, SPACE_AXES, type Point, type Scenario } from "../../solver-core/index.ts";
import type { Changes } from "./setup.ts";

export { probePoint };

export function centreOf(scenario: Scenario): Point {
  return pointOf(scenario, () => undefined);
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
