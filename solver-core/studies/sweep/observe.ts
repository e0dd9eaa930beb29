import { LongtailError } from "../../errors.ts";
import type { Point, Scenario } from "../../problem/scenario.ts";
import type { Fields } from "../../problem/steps.ts";
import { interpolate, stencilAt } from "../../run/interpolation.ts";
import type { Result } from "../../run/result.ts";
import { evolve, type RunEvent } from "../../run/solve.ts";
import { meshWeights } from "../integrals.ts";
import { profiler, type Curve } from "../resample.ts";
import { growthOf, localSlope, momentMeter } from "./moments.ts";
import type { Quantities } from "./quantities.ts";
import { arrivalOf, maximaOf, peakOf } from "./signal.ts";

export type CurveName = "profile" | "probe" | "spread" | "slope" | "maxima";

/** What to keep of each run. */
export interface Watch {
  /** A field, or the `modulus` of a complex one. */
  readonly field: string;
  readonly probe: Point;
  readonly curves: readonly CurveName[];
}

/** A run, reduced where it was solved, so that little has to travel or be kept. */
export interface Observation {
  readonly quantities: Quantities;
  readonly curves: Readonly<Partial<Record<CurveName, Curve>>>;
  readonly warnings: readonly string[];
  /** The scheme was past its limit, so the numbers may be no solution. */
  readonly unstable: boolean;
}

export type ObservedResult = Result & { readonly observation: Observation };

/** The spread is measured 16 times in each decade of time. */
const SPREAD_FRAMES = { frames: 96, decades: 6 };

function valuesOf(fields: Fields, field: string): Float64Array {
  return Object.hasOwn(fields, field)
    ? fields[field]
    : fields.re.map((re, i) => Math.sqrt(re ** 2 + fields.im[i] ** 2));
}

/** The mass of a wave function is that of |ψ|². */
function densityOf(fields: Fields, field: string): Float64Array {
  return Object.hasOwn(fields, field)
    ? fields[field]
    : valuesOf(fields, field).map((modulus) => modulus ** 2);
}

interface Reading {
  readonly quantities: Quantities;
  readonly curves: Observation["curves"];
}

function readSignal(t: Float64Array, y: Float64Array): Reading {
  const probe = { x: t, y };
  const peak = peakOf(probe);
  return {
    quantities: { value: y.at(-1), peak: peak.value, peakTime: peak.t, arrival: arrivalOf(probe) },
    curves: { probe, maxima: maximaOf(probe) },
  };
}

function readState({ mesh, fields }: Result, { domain }: Scenario, { field, probe }: Watch): Reading {
  const [values, weights] = [valuesOf(fields, field), meshWeights(mesh, domain)];
  const highest = values.reduce(
    (most, value, i) => (weights[i] > 0 ? Math.max(most, value) : most),
    -Infinity,
  );
  const stencil = stencilAt(mesh, probe);
  const greatest = domain.t
    ? { highest }
    : { value: stencil ? interpolate(stencil, values) : Number.NaN, peak: highest };
  return {
    quantities: { ...greatest, ...momentMeter(mesh, domain)(densityOf(fields, field)) },
    curves: { profile: profiler(mesh, domain, probe)(values) },
  };
}

function readSpread(times: readonly number[], spreads: readonly number[]): Reading {
  const spread = growthOf(times, spreads);
  const slope = localSlope(spread);
  return { quantities: { slope: slope.y.at(-1) }, curves: { spread, slope } };
}

async function* watched(
  scenario: Scenario,
  watch: Watch,
  sliceMilliseconds: number,
): AsyncGenerator<RunEvent, void> {
  const { domain } = scenario;
  const [times, spreads]: number[][] = [[], []];
  let measure: ReturnType<typeof momentMeter> | undefined;
  let unstable = false;
  const frames = domain.x && domain.t ? SPREAD_FRAMES : { frames: 0 };
  for await (const event of evolve(scenario, { ...frames, sliceMilliseconds })) {
    if (event.type === "frame") {
      measure ??= momentMeter(event.mesh, domain);
      times.push(event.t);
      spreads.push(measure(densityOf(event.fields, watch.field)).spread);
      yield {
        type: "progress",
        phase: "Stepping",
        fraction: (event.t - times[0]) / (domain.t![1] - times[0]),
      };
    } else if (event.type === "result") {
      const { result } = event;
      const record = domain.x ? result.probes?.[0] : { t: result.points.t, fields: result.fields };
      const readings = [
        record && readSignal(record.t, valuesOf(record.fields, watch.field)),
        domain.x && readState(result, scenario, watch),
        measure && readSpread(times, spreads),
        result.errors && { quantities: { error: result.errors.max }, curves: {} },
      ].filter((reading): reading is Reading => reading !== undefined);
      const curves = readings.flatMap((reading) => Object.entries(reading.curves));
      const observation: Observation = {
        quantities: Object.assign({}, ...readings.map((reading) => reading.quantities)),
        curves: Object.fromEntries(curves.filter(([name]) => watch.curves.includes(name as CurveName))),
        warnings: result.warnings,
        unstable,
      };
      yield { type: "result", result: { ...result, observation } as ObservedResult };
    } else {
      if (event.type === "warning" && event.warning.unstable) unstable = true;
      yield event;
    }
  }
}

/** Like `evolve`, but with no frames, and its result is an ObservedResult. */
export async function* evolveObserved(
  scenario: Scenario,
  watch: Watch,
  sliceMilliseconds: number,
): AsyncGenerator<RunEvent, void> {
  const { x, t } = scenario.domain;
  try {
    yield* watched({ ...scenario, probes: x && t ? [watch.probe] : undefined }, watch, sliceMilliseconds);
  } catch (error) {
    // A probe in a hole of the region, or off a swept domain, costs only the quantities that read it.
    if (!(error instanceof LongtailError && error.fault.key.startsWith("probes"))) throw error;
    yield* watched({ ...scenario, probes: undefined }, watch, sliceMilliseconds);
  }
}

/** Solves and reduces one run. */
export async function observe({
  scenario,
  watch,
}: {
  scenario: Scenario;
  watch: Watch;
}): Promise<Observation> {
  for await (const event of evolveObserved(scenario, watch, Infinity)) {
    if (event.type === "result") return (event.result as ObservedResult).observation;
  }
  throw new Error("The run ended without a result.");
}
