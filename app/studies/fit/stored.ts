// The data live in `view.data` and the fit's settings in `view.fit`. Either may come from a stranger's link.
import {
  LIMITS,
  LongtailError,
  override,
  packNumbers,
  SPACE_AXES,
  unpackNumbers,
  withInlet,
  type FreeNumber,
  type Measurements,
  type Point,
  type Scenario,
  type Station,
} from "../../../solver-core/index.ts";
import { sliderNames, statedRange } from "../../editor/sliders.ts";
import type { Changes } from "../../state/setup.ts";
import { viewNumber, viewValue, viewWord } from "../../state/view.ts";

export const MOST_CURVES = 16;
/** A saved file has to hold the data, and the rest of the scenario beside them. */
const MOST_CHARACTERS = 0.75 * LIMITS.documentBytes;
/** With up to this many sliders, all start free. */
const FEW_SLIDERS = 5;

export interface Measured {
  readonly name: string;
  readonly unit: string;
  readonly t: readonly number[];
  /** Above the background. */
  readonly values: readonly number[];
  readonly background: number;
}

export interface Data {
  readonly name: string;
  readonly timeUnit: string;
  readonly series: readonly Measured[];
}

export const ROLES = ["station", "inlet", "unused"] as const;

/** What one series is to the model. */
export interface Use extends Point {
  readonly role?: (typeof ROLES)[number];
  readonly field?: string;
}

export type Curve = Measured & Use;

/** The readings are kept as they were read, since those have few digits. */
export function packData(name: string, { time, series }: Measurements): object {
  if (series.length > MOST_CURVES)
    throw new LongtailError("value", `gives ${series.length} curves; the limit is ${MOST_CURVES}`);
  const packed = series.map(({ t, values, background, ...each }) => ({
    name: each.name,
    unit: each.unit,
    background,
    t: packNumbers(t),
    values: packNumbers(values.map((value) => value + background)),
  }));
  if (packed.reduce((sum, { t, values }) => sum + t.length + values.length, 0) > MOST_CHARACTERS)
    throw new LongtailError("value", "these are more numbers than a scenario can hold. Take fewer columns");
  return { name, timeUnit: time.unit, series: packed };
}

const textOf = (value: unknown): string => (typeof value === "string" ? value.slice(0, 120) : "");

function unpackSeries(packed: Record<string, unknown> | null): Measured | undefined {
  const [t, read] = [unpackNumbers(packed?.t), unpackNumbers(packed?.values)];
  if (!packed || !t?.length || t.length !== read?.length || t.some((time, i) => time < t[i - 1]))
    return undefined;
  const background = Number.isFinite(packed.background) ? (packed.background as number) : 0;
  const values = read.map((value) => value - background);
  return { name: textOf(packed.name), unit: textOf(packed.unit), t, values, background };
}

function unpackData({ name, timeUnit, series }: Record<string, unknown>): Data | undefined {
  if (!Array.isArray(series) || series.length === 0 || series.length > MOST_CURVES) return undefined;
  const all = series.map(unpackSeries);
  if (!all.every((each) => each !== undefined)) return undefined;
  return { name: textOf(name), timeUnit: textOf(timeUnit), series: all };
}

const unpacked = new WeakMap<object, Data | undefined>();

/** The same object for as long as the data are the same. */
export function dataOf(scenario: Scenario): Data | undefined {
  const packed = viewValue(scenario, "data");
  if (typeof packed !== "object" || packed === null) return undefined;
  if (!unpacked.has(packed)) unpacked.set(packed, unpackData(packed as Record<string, unknown>));
  return unpacked.get(packed);
}

/** The name of the data that the settings were made for. It stays in a link that has to leave them out. */
export const fileOf = (scenario: Scenario): string => textOf(viewValue(scenario, "fit.file"));

export function usesOf(scenario: Scenario, count = dataOf(scenario)?.series.length ?? 0): Use[] {
  return Array.from({ length: count }, (_, k) => {
    const role = viewWord(scenario, `fit.curves.${k}.role`, ROLES);
    return {
      ...Object.fromEntries(
        SPACE_AXES.map((axis) => [axis, viewNumber(scenario, `fit.curves.${k}.${axis}`)]),
      ),
      role: role === "station" ? undefined : role,
      field: textOf(viewValue(scenario, `fit.curves.${k}.field`)) || undefined,
    };
  });
}

export const isStation = ({ role = "station" }: Use): boolean => role === "station";

export function placeOf(use: Use, { domain }: Scenario): Point {
  return Object.fromEntries(SPACE_AXES.filter((axis) => domain[axis]).map((axis) => [axis, use[axis]]));
}

export function stationOf(curve: Curve, scenario: Scenario): Station {
  return { at: placeOf(curve, scenario), field: curve.field, t: curve.t, values: curve.values };
}

export function isInside(use: Use, { domain }: Scenario): boolean {
  return SPACE_AXES.every(
    (axis) => !domain[axis] || (use[axis]! >= domain[axis][0] && use[axis]! <= domain[axis][1]),
  );
}

/** Stations become the probes, so that the sliders' own run records them at every step. */
export function changesFor(scenario: Scenario, uses: readonly Use[]): Changes {
  const stations = uses.filter(isStation);
  const { x, t } = scenario.domain;
  const probed = x && t && stations.length > 0 && stations.every((use) => isInside(use, scenario));
  return {
    "view.fit.curves": uses,
    probes: probed ? stations.map((use) => placeOf(use, scenario)) : scenario.probes,
  };
}

/** With these uses, and the inlet that they name written into the model. */
export function withUses(scenario: Scenario, uses: readonly Use[]): Scenario {
  const inlet = uses.findIndex(({ role }) => role === "inlet");
  const changed = override(scenario, changesFor(scenario, uses));
  const hadInlet = usesOf(scenario).some(({ role }) => role === "inlet");
  return scenario.domain.t && (inlet >= 0 || hadInlet)
    ? withInlet(changed, dataOf(scenario)?.series[inlet])
    : changed;
}

/** Sliders that move in whole steps count something, and cannot be fitted. */
export function fittable(scenario: Scenario): string[] {
  return sliderNames(scenario).filter((name) => {
    const { min = 0, max = 0, step = 0 } = statedRange(scenario, name) ?? {};
    return !(Number.isInteger(step) && step > 0 && (max - min) / step <= 20);
  });
}

export function freeOf(scenario: Scenario): FreeNumber[] {
  const names = fittable(scenario);
  if (viewValue(scenario, "fit.free") === undefined)
    return names.length > FEW_SLIDERS
      ? []
      : names.flatMap((name) => (scenario.define![name] === 0 ? [] : { name }));
  return names
    .filter((name) => viewValue(scenario, `fit.free.${name}`))
    .map((name) => ({
      name,
      min: viewNumber(scenario, `fit.free.${name}.min`),
      max: viewNumber(scenario, `fit.free.${name}.max`),
    }));
}

export function packFree(free: readonly FreeNumber[]): object {
  return Object.fromEntries(free.map(({ name, ...bounds }) => [name, bounds]));
}

/** Another set-up, which takes over the data and the settings of this one. */
export function carried(from: Scenario, to: Scenario, free: readonly FreeNumber[]): Scenario {
  const { data, fit } = from.view ?? {};
  return override(to, {
    "view.tab": "fit",
    "view.data": data,
    "view.fit": fit,
    "view.fit.free": packFree(free),
  });
}
