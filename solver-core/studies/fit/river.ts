// What the fit knows of rivers: their mean coefficients, the moments of a tracer, and the Damköhler number.
import type { DeadZone } from "../../models/dead-zone/inputs.ts";
import { polylineAt } from "../../numerics/polyline.ts";
import type { Input } from "../../problem/input.ts";
import type { Scenario } from "../../problem/scenario.ts";
import { short } from "../../problem/words.ts";
import { checkScenario } from "../../scenario/check.ts";
import type { Observed } from "./observations.ts";

const SAMPLES = 24;
const LEAST_CAPACITY = 0.05;
/** The part of a curve above this share of its height counts as its peak, which may be flat. */
const PEAK_SHARE = 0.8;

export const TRANSPORT = ["velocity", "diffusion", "exchange", "capacity"] as const;
export type Transport = Readonly<Record<(typeof TRANSPORT)[number], number>>;

export function riverOf(scenario: Scenario): DeadZone | undefined {
  return scenario.model === "dead-zone" ? (checkScenario(scenario).problem as DeadZone) : undefined;
}

export function farthest(stations: readonly Observed[]): Observed {
  return stations.reduce((far, station) => (station.at.x! > far.at.x! ? station : far));
}

/** A function's mean from the inlet to `end`, halfway through the run. */
export function meanOf(
  { axes: [axis], time }: DeadZone,
  end: number,
  at: (x: number, t: number) => number,
): number {
  let sum = 0;
  for (let k = 0.5; k < SAMPLES; k++)
    sum += at(axis.start + ((end - axis.start) * k) / SAMPLES, time.start + time.length / 2);
  return sum / SAMPLES;
}

export function meanAlong(river: DeadZone, input: Input, end: number): number {
  return meanOf(river, end, (x, t) => input.uncheckedAt({ x, t }));
}

export function meanTransport(river: DeadZone, end: number): Transport {
  return Object.fromEntries(
    TRANSPORT.map((name) => [name, meanAlong(river, river.inputs[name], end)]),
  ) as Transport;
}

interface Moments {
  readonly peak: number;
  readonly mean: number;
  readonly variance: number;
  /** The area under the curve. */
  readonly area: number;
  readonly height: number;
}

/** Of a curve above its background, by the trapezoid rule. Noise below the background stays in, to cancel that above. */
export function momentsOf(t: Float64Array, values: Float64Array, background: number): Moments {
  const widths = t.map((_, i) => t[Math.min(i + 1, t.length - 1)] - t[Math.max(i - 1, 0)]);
  const excess = values.map((value) => value - background);
  const height = excess.reduce((most, value) => Math.max(most, value), 0);
  const average = (weights: Float64Array, of: (time: number) => number) =>
    weights.reduce((sum, weight, i) => sum + weight * widths[i] * of(t[i]), 0) /
    weights.reduce((sum, weight, i) => sum + weight * widths[i], 0);
  const top = excess.map((value) => Math.max(0, value - PEAK_SHARE * height));
  const mean = average(excess, (time) => time);
  return {
    peak: average(top, (time) => time),
    mean,
    variance: average(excess, (time) => (time - mean) ** 2),
    area: excess.reduce((sum, value, i) => sum + (value * widths[i]) / 2, 0),
    height,
  };
}

/** Where and when the tracer set out: through the inlet, or else as a cloud at the first time. */
function releaseOf(
  { axes: [x], time, boundary: { left }, inputs }: DeadZone,
  background: number,
): Pick<Moments, "peak" | "mean" | "variance"> & { x: number } {
  const [times, measured] = [0, 1].map((k) => (inputs.inflowSeries ?? [[0, 0]]).map((pair) => pair[k]));
  const t = Float64Array.from({ length: time.count + 1 }, (_, n) => time.at(n));
  const inlet = t.map(
    (now) => (left.value.uncheckedAt({ x: x.start, t: now }) + polylineAt(times, measured, now)) / left.a,
  );
  const pulse = momentsOf(t, inlet, background);
  if (Number.isFinite(pulse.peak)) return { ...pulse, x: x.start };
  const nodes = x.nodes();
  const cloud = nodes.map((place) => inputs.initial.uncheckedAt({ x: place, t: time.start }));
  return { peak: time.start, mean: time.start, variance: 0, x: momentsOf(nodes, cloud, background).mean };
}

/**
 * A first guess from the growth of the curve's moments over a distance L: the mean by L·(1 + β)/v, and the
 * variance by 2DL·(1 + β)²/v³ + 2Lβ²/(v·α), here shared equally. Undefined if no pulse can be seen to travel.
 */
export function transportFromMoments(river: DeadZone, station: Observed): Transport | undefined {
  const background = river.inputs.initial.uncheckedAt({ x: river.axes[0].end, t: river.time.start });
  const from = releaseOf(river, background);
  const to = momentsOf(station.t, station.values, background);
  const length = station.at.x! - from.x;
  const travel = to.peak - from.peak;
  const velocity = length / travel;
  const capacity = Math.max(LEAST_CAPACITY, (to.mean - from.mean) / travel - 1);
  // Noise or a short record can hide the growth of the variance: then take a spread of a fifth of the travel time.
  const growth = to.variance > from.variance ? to.variance - from.variance : (travel / 5) ** 2;
  const diffusion = (growth * velocity ** 3) / (4 * length * (1 + capacity) ** 2);
  const exchange = (4 * length * capacity ** 2) / (velocity * growth);
  const guess = { velocity, diffusion, exchange, capacity };
  return Object.values(guess).every((value) => value > 0 && value < Infinity) ? guess : undefined;
}

/** The Damköhler number α·(1 + 1/β)·L/v, and what it and the scheme mean for a fit. */
export function judgeRiver(
  scenario: Scenario,
  stations: readonly Observed[],
): { damkohler?: number; warnings: string[] } {
  const river = riverOf(scenario);
  if (!river) return { warnings: [] };
  const [axis] = river.axes;
  const end = farthest(stations).at.x!;
  const { velocity, diffusion, exchange, capacity } = meanTransport(river, end);
  const warnings: string[] = [];
  const added = (Math.abs(velocity) * axis.spacing) / 2;
  if (scenario.scheme === "upwind" && added > 0.05 * diffusion) {
    warnings.push(
      `scheme: upwind adds ${short(added, 2)} to the dispersion, so a fitted one is that much too small. Use crank-nicolson`,
    );
  }
  const damkohler = (exchange * (1 + 1 / capacity) * (end - axis.start)) / velocity;
  if (!(damkohler > 0 && damkohler < Infinity)) return { warnings };
  if (damkohler < 0.1 || damkohler > 10) {
    const cause =
      damkohler < 0.1
        ? "below 0.1: little tracer meets the dead zones"
        : "above 10: the dead zones keep up with the channel and look like dispersion";
    warnings.push(
      `inputs.exchange: the Damköhler number is ${short(damkohler, 3)}, ${cause}, so the data say little about the exchange`,
    );
  }
  return { damkohler, warnings };
}
