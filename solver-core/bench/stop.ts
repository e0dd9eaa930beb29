import { models } from "../models/registry.ts";
import type { Scenario } from "../problem/scenario.ts";
import { evolve } from "../run/solve.ts";
import { stopwatch } from "./clock.ts";
import { atMost, isMissed, type Figure, type Section } from "./figure.ts";
import { problemOf, sizeOf } from "./problems.ts";

/** By the number of space axes: some 65,000 points, or a million steps. */
const GRIDS = [
  { t: 1_000_000 },
  { x: 65_536, t: 1000 },
  { x: 256, y: 256, t: 1000 },
  { x: 40, y: 40, z: 40, t: 1000 },
];

/** Where that grid is not what makes a scheme large, or the scheme cannot take the plain problem on it. */
const SIZES: Readonly<Record<string, Partial<Scenario>>> = {
  "mobile-immobile discontinuous-galerkin 1": {
    grid: { x: 16_384, t: 1000 },
    inputs: { order: "0.6 + 0.1*t" },
  },
  "mobile-immobile grunwald-central 1": { inputs: { order: "0.6 + 0.1*t" } },
  "tempered-ode gegenbauer-wavelet 0": { grid: { t: 100_000 }, options: { cells: 256 } },
  "tempered-ode gegenbauer-wavelet 1": {
    grid: { x: 100_000 },
    options: { cells: 128 },
    inputs: { order: "1.5 + 0.3*x", source: 1, initial: 0 },
  },
  "tempered-diffusion l1-wavelet 1": { options: { cells: 256 } },
  "tempered-diffusion gegenbauer-wavelet 1": { options: { cells: 64 }, inputs: { order: "0.6 + 0.1*t" } },
  "integro-differential chebyshev-collocation 1": { options: { degree: 48, timeDegree: 48 } },
  "dead-zone laplace 1": { grid: { x: 4096, t: 1000 }, inputs: { initial: 1 } },
  "reaction-diffusion etd-calahan 1": { grid: { x: 2048, t: 1000 } },
  "reaction-diffusion etd-crank-nicolson 1": { grid: { x: 2048, t: 1000 } },
  "nonlocal-diffusion finite-element 1": { grid: { x: 8192 } },
  "nonlocal-diffusion finite-element 2": { grid: { x: 64, y: 64 } },
};

/** An explicit scheme stays stable over so short a time. */
const BRIEF: Scenario["domain"] = { t: [0, 1e-6] };

/** Paths that the plain problems do not take. */
const VARIANTS: Readonly<Record<string, Scenario>> = {
  "ode-system l1, lag memory": problemOf("ode-system", GRIDS[0], { inputs: { memory: "lag" } }),
  "mobile-immobile finite-element, moving flow": problemOf("mobile-immobile", GRIDS[2], {
    scheme: "finite-element",
    inputs: { diffusion: "0.01*(1 + x*y*t)", velocity: "sin(y + t)" },
  }),
  "superdiffusion implicit-euler, order in t": problemOf("superdiffusion", GRIDS[1], {
    inputs: { order: "1.5 + 0.3*place*cos(300*t)" },
  }),
};

/** A run is watched through its set-up, and then for this many levels and milliseconds. */
const [LEVELS, STEPPING_MILLISECONDS] = [3, 150];

/** A run can be stopped only between its events, and with slices of no length each yield makes one. */
async function longestGap(name: string, scenario: Scenario): Promise<Figure> {
  let [longest, phase, stepping, level] = [0, "", 0, 0];
  let elapsed = stopwatch();
  for await (const event of evolve(scenario, { frames: scenario.grid.t, sliceMilliseconds: 0 })) {
    const gap = elapsed();
    if (event.type === "frame") level = event.level;
    if (gap > longest) [longest, phase] = [gap, event.type === "progress" ? event.phase : `level ${level}`];
    if (level > 0) stepping += gap;
    if (level >= LEVELS && stepping > STEPPING_MILLISECONDS) break;
    elapsed = stopwatch();
  }
  return { name, value: longest, unit: " ms", target: atMost(100), detail: `${sizeOf(scenario)}; ${phase}` };
}

function* largeProblems(): Generator<[name: string, scenario: Scenario]> {
  for (const model of models)
    for (const scheme of model.schemes)
      for (const dimension of scheme.dimensions) {
        const key = `${model.id} ${scheme.id} ${dimension}`;
        const { grid = GRIDS[dimension], ...rest } = SIZES[key] ?? {};
        const problem = problemOf(model.id, grid, { scheme: scheme.id, ...rest });
        yield [`${key}D`, { ...problem, domain: { ...problem.domain, ...(scheme.explicit && BRIEF) } }];
      }
  yield* Object.entries(VARIANTS);
}

export const stop: Section = {
  title: "Longest wait for Stop",
  async *measure() {
    for (const [name, scenario] of largeProblems()) {
      // One pause may be the collector's, clearing away earlier runs. A gap in the scheme comes every time.
      const figure = await longestGap(name, scenario);
      yield isMissed(figure) ? await longestGap(name, scenario) : figure;
    }
  },
};
