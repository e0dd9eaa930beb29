// A river made to measure: its length, times, grid and first values all come from the data.
import { LongtailError } from "../../errors.ts";
import type { Scenario, SliderRange } from "../../problem/scenario.ts";
import { short } from "../../problem/words.ts";
import { override } from "../../scenario/edit.ts";
import { withInlet } from "./inlet.ts";
import { Observations } from "./observations.ts";
import { farthest, momentsOf, riverOf, transportFromMoments } from "./river.ts";
import type { FitRequest, FreeNumber, Station } from "./types.ts";

/** How the tracer enters: as a measured curve, at its place or else at 0; or at 0, steadily for a while. */
export type Release = { readonly inlet: Station } | { readonly time: number; readonly duration?: number };

/** The river goes on past the last station, so that the outlet's condition has no effect there. */
const OVERRUN = 1.5;
const STEPS = { least: 600, most: 4000, perSpread: 20 };
const INTERVALS = { least: 200, most: 1200 };

const rounded = (value: number, digits = 2): number => Number(value.toPrecision(digits));
const around = (value: number): SliderRange => ({ min: rounded(value / 5, 1), max: rounded(5 * value, 1) });
const within = (count: number, { least, most }: { least: number; most: number }): number =>
  Math.min(most, Math.max(least, 50 * Math.ceil(count / 50) || 0));

function moments({ t, values }: Station) {
  return momentsOf(Float64Array.from(t), Float64Array.from(values), 0);
}

/** A curve's standard deviation, if it were a bell of its height and area. Noise and a long tail leave that alone. */
function spreadOf(curve: Station): number {
  const { area, height } = moments(curve);
  return area > 0 ? area / (height * Math.sqrt(2 * Math.PI)) : Infinity;
}

/** The inlet of a release that was not measured. Its edges take a step or two, so that the grid sees all its mass. */
function withPulse(river: Scenario, nearest: Station, time: number, duration: number | undefined): Scenario {
  const [start, end] = river.domain.t!;
  const edge = rounded((end - start) / river.grid.t!, 1);
  const lasting = duration || edge;
  const { area, height } = moments(nearest);
  const level = rounded(Math.max(height, area / lasting));
  const since = `t - (${time})`;
  return override(river, {
    "domain.t": [Math.min(start, rounded(time - 4 * edge, 14)), end],
    "define.releaseLevel": level,
    "define.releaseDuration": lasting,
    "view.sliders.releaseLevel": around(level),
    "view.sliders.releaseDuration": around(lasting),
    "boundary.left": {
      type: "dirichlet",
      value: `releaseLevel/2*(erf((${since})/${edge}) - erf((${since} - releaseDuration)/${edge}))`,
    },
  });
}

/** A uniform river with dead zones for these curves, above their background and in ascending time. */
export function riverFor(stations: readonly Station[], release: Release): FitRequest {
  const inlet = "inlet" in release ? release.inlet : undefined;
  const origin = inlet?.at?.x ?? 0;
  const places = stations.map(({ at }) => at?.x ?? Number.NaN);
  if (places.length === 0 || !places.every((x) => x > origin)) {
    throw new LongtailError(
      "stations",
      `each needs a place downstream of the inlet, which is at x = ${short(origin)}`,
    );
  }
  const released = "inlet" in release ? release.inlet.t[0] : release.time;
  const end = Math.max(...stations.map(({ t }) => t.at(-1)!));
  if (!(end > released))
    throw new LongtailError("release", `must come before the data end, at ${short(end)}`);
  if ("time" in release && !((release.duration ?? 0) >= 0))
    throw new LongtailError("release", "cannot last less than no time");

  // Readings from before the release are taken in, unless they would use up most of the steps.
  const start = Math.max(2 * released - end, Math.min(released, ...stations.map(({ t }) => t[0])));
  const placed = stations.map(({ t, values }, k) => ({ at: { x: places[k] }, t, values }));
  const length = OVERRUN * (Math.max(...places) - origin);
  const spread = Math.min(...[...stations, ...(inlet ? [inlet] : [])].map(spreadOf));
  const bare: Scenario = {
    version: 1,
    model: "dead-zone",
    scheme: "crank-nicolson",
    domain: { x: [origin, rounded(origin + rounded(length), 14)], t: [start, end] },
    grid: { x: INTERVALS.least, t: within((STEPS.perSpread * (end - start)) / spread, STEPS) },
    probes: placed.map(({ at }) => at),
  };
  const nearest = placed[places.indexOf(Math.min(...places))];
  const fed =
    "inlet" in release ? withInlet(bare, inlet) : withPulse(bare, nearest, release.time, release.duration);

  const last = farthest(new Observations({ scenario: fed, stations: placed }).stations);
  const guess = transportFromMoments(riverOf(fed)!, last);
  if (!guess || !(moments(nearest).peak > released)) {
    throw new LongtailError(
      "stations",
      "no tracer is seen to arrive after its release. Check the inlet or the time of release, and the background",
    );
  }
  const numbers = {
    velocity: rounded(guess.velocity, 3),
    dispersion: rounded(guess.diffusion),
    exchange: rounded(guess.exchange),
    capacity: rounded(guess.capacity),
  };
  const mostDilution = rounded((4 * guess.velocity) / length, 1);
  const sliders = Object.entries(numbers).map(([name, value]) => [name, around(value)]);
  const scenario = override(fed, {
    "grid.x": within((2 * guess.velocity * length) / guess.diffusion, INTERVALS),
    define: { ...numbers, dilution: 0, ...fed.define },
    "inputs.velocity": "velocity",
    "inputs.diffusion": "dispersion",
    "inputs.exchange": "exchange",
    "inputs.capacity": "capacity",
    "inputs.lateralInflow": "dilution",
    "view.sliders": {
      ...Object.fromEntries(sliders),
      dilution: { min: 0, max: mostDilution },
      ...fed.view?.sliders,
    },
  });
  // One curve alone cannot tell a weaker release from tracer lost on the way.
  const free: FreeNumber[] = Object.keys(numbers).map((name) => ({ name }));
  if (inlet || new Set(places).size > 1) free.push({ name: "dilution", min: 0, max: mostDilution });
  if (!inlet) free.push({ name: "releaseLevel" });
  return { scenario, stations: placed, free };
}
