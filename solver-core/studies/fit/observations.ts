import { LongtailError } from "../../errors.ts";
import { polylineAt } from "../../numerics/polyline.ts";
import { maxNorm } from "../../numerics/vector.ts";
import type { Point, Scenario } from "../../problem/scenario.ts";
import type { TimeAxis } from "../../problem/time.ts";
import { short } from "../../problem/words.ts";
import type { Result } from "../../run/result.ts";
import { checkScenario } from "../../scenario/check.ts";
import { override } from "../../scenario/edit.ts";
import { mustBe, readWord } from "../../scenario/json.ts";
import type { FitCurve, FitData, Station } from "./types.ts";

const FLOOR_SHARE = 1e-3;

/** A station's measurements within the scenario's time, in order. */
export interface Observed {
  readonly at: Point;
  readonly field: string;
  readonly t: Float64Array;
  readonly values: Float64Array;
}

function observedAt(station: Station, key: string, time: TimeAxis, fields: readonly string[]): Observed {
  const { at = {}, t, values } = station;
  if (
    t.length === 0 ||
    t.length !== values.length ||
    !t.every(Number.isFinite) ||
    !values.every(Number.isFinite)
  ) {
    throw new LongtailError(key, "needs one finite value for each of one or more finite times");
  }
  const slack = 1e-9 * time.length;
  const order = [...t.keys()].sort((i, j) => t[i] - t[j]);
  const kept = order.filter((i) => t[i] >= time.start - slack && t[i] <= time.end + slack);
  if (kept.length === 0) {
    throw new LongtailError(
      "domain.t",
      `runs from ${short(time.start)} to ${short(time.end)}, but the data from ${short(t[order[0]])} to ${short(t[order.at(-1)!])}. Give both the same unit and origin`,
    );
  }
  return {
    at,
    field: readWord("field", station.field ?? fields[0], fields, "a field of this problem"),
    t: Float64Array.from(kept, (i) => t[i]),
    values: Float64Array.from(kept, (i) => values[i]),
  };
}

/** The data of a fit, and how a run is held against them. */
export class Observations {
  readonly stations: readonly Observed[];
  readonly count: number;
  /** The scenario to run: it records the stations, and does as little else as it can. */
  readonly probed: Scenario;
  readonly warnings: string[] = [];
  private readonly scale: (value: number) => number;

  constructor({ scenario, stations, residuals = "linear", floor }: FitData) {
    const { problem, scheme } = checkScenario(scenario);
    const { time, axes, fields } = problem;
    if (!time) throw new LongtailError("domain", "has no time axis, and a fit needs curves in time");
    if (stations.length === 0) throw new LongtailError("stations", "there are no data to fit");
    this.stations = stations.map((station, k) => observedAt(station, `stations.${k}`, time, fields));
    this.count = this.stations.reduce((sum, { t }) => sum + t.length, 0);
    const outside = stations.reduce((sum, { t }) => sum + t.length, 0) - this.count;
    if (outside > 0)
      this.warnings.push(`domain.t: leaves out ${outside} of the measurements. Widen it to use them`);

    this.probed = override(scenario, {
      probes: axes.length > 0 ? this.stations.map(({ at }) => at) : undefined,
      view: undefined,
      ...(scenario.inputs?.source !== "auto" && { exact: undefined }),
      ...(scheme.gridlessProbes && { "grid.x": scheme.leastIntervals ?? 2 }),
    });
    refuseStrayStations(this.probed);

    const largest = Math.max(...this.stations.map(({ values }) => maxNorm(values)));
    const level = floor ?? (FLOOR_SHARE * largest || 1);
    if (!(level > 0 && level < Infinity)) throw mustBe("floor", "a number above 0", floor);
    const linear =
      readWord("residuals", residuals, ["linear", "logarithmic"], "a kind of residual") === "linear";
    // asinh is the logarithm well above the floor, and takes the zeros and negative noise below it.
    this.scale = linear ? (value) => value : (value) => Math.asinh(value / (2 * level));
  }

  compare(result: Result): { curves: FitCurve[]; residuals: Float64Array; rmse: number } {
    const residuals = new Float64Array(this.count);
    let [offset, squares] = [0, 0];
    const curves = this.stations.map(({ field, ...measured }, k): FitCurve => {
      const record = result.probes?.[k] ?? { t: result.points.t, fields: result.fields };
      const values = record.fields[field];
      const own = residuals.subarray(offset, (offset += measured.t.length));
      for (let i = 0; i < own.length; i++) {
        const modelled = polylineAt(record.t, values, measured.t[i]);
        own[i] = this.scale(modelled) - this.scale(measured.values[i]);
        squares += (modelled - measured.values[i]) ** 2;
      }
      return { t: record.t, values, measured: { t: measured.t, values: measured.values }, residuals: own };
    });
    return { curves, residuals, rmse: Math.sqrt(squares / this.count) };
  }
}

function refuseStrayStations(probed: Scenario): void {
  try {
    checkScenario(probed);
  } catch (error) {
    if (!(error instanceof LongtailError)) throw error;
    throw new LongtailError(error.fault.key.replace(/^probes/, "stations"), error.fault.reason);
  }
}
