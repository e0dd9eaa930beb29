import { useMemo } from "react";
import { listed, SPACE_AXES, type FitRequest, type Scenario } from "../../../solver-core/index.ts";
import { useSetup } from "../../state/session.ts";
import { viewFlag, viewNumber } from "../../state/view.ts";
import { numeral } from "../../ui/format.ts";
import { freeOf, isInside, isStation, stationOf, usesOf, type Curve, type Data } from "./stored.ts";

/** A set-up that leaves out more than this share of the measurements was not made for them. */
const MOST_LEFT_OUT = 0.5;

export function useCurves(data: Data): readonly Curve[] {
  const uses = useSetup(({ scenario }) => JSON.stringify(usesOf(scenario)));
  return useMemo(() => {
    const parsed = JSON.parse(uses);
    return data.series.map((series, k) => ({ ...series, ...parsed[k] }));
  }, [data, uses]);
}

export function requestOf(scenario: Scenario, curves: readonly Curve[]): FitRequest {
  const logarithmic = viewFlag(scenario, "fit.log", false);
  return {
    scenario,
    stations: curves.filter(isStation).map((curve) => stationOf(curve, scenario)),
    free: freeOf(scenario),
    residuals: logarithmic ? "logarithmic" : "linear",
    floor: logarithmic ? viewNumber(scenario, "fit.floor") : undefined,
  };
}

/** What a ranking depends on, besides the data and the river that it started from. */
export function dataKey(scenario: Scenario): string {
  const { residuals, floor } = requestOf(scenario, []);
  return JSON.stringify([usesOf(scenario), residuals, floor]);
}

/** What a fit depends on, besides the data. The values from which it starts do not count. */
export function fitKey(scenario: Scenario): string {
  const free = freeOf(scenario);
  const fixed = Object.entries(scenario.define ?? {}).filter(
    ([key]) => !free.some(({ name }) => name === key),
  );
  const { model, scheme, domain, grid, inputs, boundary, options } = scenario;
  return JSON.stringify([
    dataKey(scenario),
    free,
    fixed,
    model,
    scheme,
    domain,
    grid,
    inputs,
    boundary,
    options,
  ]);
}

const span = ([from, to]: readonly number[]): string => `${numeral(from, 4)} to ${numeral(to, 4)}`;

/** Why this set-up cannot be held against these data. */
export function misfitOf(scenario: Scenario, curves: readonly Curve[]): string | undefined {
  const { domain } = scenario;
  const stations = curves.filter(isStation);
  if (stations.length === 0) return "No curve is a station, so there is nothing to fit.";
  if (!domain.t) return "This problem is steady: it has no curves in time to hold against the data.";
  const [start, end] = domain.t;
  for (const { t } of stations) {
    const within = t.findLastIndex((time) => time <= end) - t.findLastIndex((time) => time < start);
    if (within < (1 - MOST_LEFT_OUT) * t.length)
      return `The set-up's time runs from ${span(domain.t)}, and the data's from ${span([t[0], t.at(-1)!])}.`;
  }
  const stray = stations.find((curve) => !isInside(curve, scenario));
  if (!stray) return undefined;
  const axes = SPACE_AXES.filter((axis) => domain[axis]);
  return `${stray.name} needs a place in the set-up, with ${listed(
    axes.map((axis) => `${axis} from ${span(domain[axis]!)}`),
    "and",
  )}.`;
}
