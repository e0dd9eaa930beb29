import { polylineAt } from "../../numerics/polyline.ts";
import { seededRandom } from "../../numerics/random.ts";
import type { Scenario } from "../../problem/scenario.ts";
import { override } from "../../scenario/edit.ts";
import type { FitRequest, Runner } from "./types.ts";

const TRUTH = { speed: 0.12, dispersion: 0.15, rate: 0.0012, ratio: 0.3 };
const PLACES = [60, 150];
const SECONDS_BETWEEN_SAMPLES = 30;
/** The standard deviation of the noise: a part that is always there, and a share of the reading. */
const NOISE = { least: 0.15, share: 0.01 };

const scenario: Scenario = {
  version: 1,
  title: "A salt slug in a stream (synthetic data)",
  notes:
    "Nobody measured these curves: they were computed with known parameters, and noise was added. Two loggers, 60 and 150 m below the release, read mg/l every 30 seconds.",
  model: "dead-zone",
  scheme: "crank-nicolson",
  domain: { x: [0, 200], t: [0, 4500] },
  grid: { x: 400, t: 900 },
  define: { speed: 0.08, dispersion: 0.3, rate: 0.0005, ratio: 0.15 },
  inputs: { velocity: "speed", diffusion: "dispersion", exchange: "rate", capacity: "ratio" },
  boundary: { left: { type: "dirichlet", value: "300*exp(-((t - 200)/60)^2)" } },
  probes: PLACES.map((x) => ({ x })),
  view: {
    sliders: {
      speed: { min: 0.03, max: 0.2 },
      dispersion: { min: 0.05, max: 1 },
      rate: { min: 0.0001, max: 0.005 },
      ratio: { min: 0.02, max: 1 },
    },
    tips: [
      `Fit, and compare with the values behind the data: ${Object.entries(TRUTH)
        .map(([name, value]) => `${name} ${value}`)
        .join(", ")}.`,
    ],
  },
};

export interface SyntheticTracer extends FitRequest {
  /** The values that made the data. The scenario starts well away from them. */
  readonly truth: Readonly<Record<string, number>>;
  /** The same data as a file, with a column for each station. */
  readonly csv: string;
}

/** Standard normal numbers: Box and Muller's transform. */
function normalNumbers(seed: number): () => number {
  const uniform = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** A made-up tracer test, ready for `fit` or `compareModels`. The same seed gives the same data. */
export async function syntheticTracer(run: Runner, seed = 1): Promise<SyntheticTracer> {
  const { probes } = await run(override(scenario, { define: TRUTH, scheme: "laplace", "grid.x": 1 }));
  const normal = normalNumbers(seed);
  const count = scenario.domain.t![1] / SECONDS_BETWEEN_SAMPLES;
  const t = Array.from({ length: count + 1 }, (_, i) => i * SECONDS_BETWEEN_SAMPLES);
  const stations = probes!.map((probe) => {
    const clean = t.map((time) => polylineAt(probe.t, probe.fields.u, time));
    const values = clean.map(
      (value) => Math.round(100 * (value + (NOISE.least + NOISE.share * value) * normal())) / 100 + 0,
    );
    return { at: probe.at, t, values };
  });
  const lines = [
    "Synthetic data: computed by Longtail with noise added",
    ["time (s)", ...PLACES.map((x) => `${x} m`)].join(","),
    ...t.map((time, i) => [time, ...stations.map(({ values }) => values[i])].join(",")),
  ];
  const free = Object.keys(TRUTH).map((name) => ({ name }));
  return { scenario, stations, free, truth: TRUTH, csv: `${lines.join("\n")}\n` };
}
