import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { Scenario } from "../problem/scenario.ts";
import { evolve } from "../run/solve.ts";
import { override } from "../scenario/edit.ts";
import { timeSolves } from "./clock.ts";
import { atMost, megabytes, milliseconds, type Figure, type Section } from "./figure.ts";
import { problemOf, sizeOf } from "./problems.ts";

/** A problem, the change that makes it ten times larger, and why no target holds, if none does. */
type Growth = readonly [problem: Scenario, tenfold: Record<string, number>, exemption?: string];

const TENFOLD_TIME = atMost(15);
/** Ten times the steps add about five modes to some thirty. */
const TENFOLD_MEMORY = atMost(1.3);

function inSteps(model: string, grid: Scenario["grid"], rest?: Partial<Scenario>): Growth {
  return [problemOf(model, grid, rest), { "grid.t": 10 * grid.t! }];
}

/** A plane grows by 3.125 along x and 3.2 along y, which keeps its cells nearly square. */
function inPoints(model: string, grid: Scenario["grid"], exemption?: string): Growth {
  const { x = 0, y } = grid;
  return [
    problemOf(model, grid),
    y ? { "grid.x": 3.125 * x, "grid.y": 3.2 * y } : { "grid.x": 10 * x },
    exemption,
  ];
}

const COLLOCATION = "dense collocation";

const STEPS: readonly Growth[] = [
  inSteps("mobile-immobile", { x: 1000, t: 500 }),
  inSteps("cable", { x: 1000, t: 500 }),
  inSteps("burgers-huxley", { x: 500, t: 400 }),
  inSteps("damped-wave", { x: 1000, t: 1000 }),
  inSteps("schrodinger", { x: 500, t: 500 }),
  inSteps("tempered-ode", { t: 20_000 }, { scheme: "l1" }),
  inSteps("tempered-diffusion", { x: 200, t: 1000 }),
  [
    problemOf("integro-differential", { x: 50, t: 50 }, { options: { timeDegree: 8 } }),
    { "options.timeDegree": 80 },
    COLLOCATION,
  ],
  inSteps("ode-system", { t: 20_000 }),
  inSteps("dead-zone", { x: 2000, t: 2000 }),
  inSteps("superdiffusion", { x: 256, t: 1000 }),
  inSteps("plane-superdiffusion", { x: 48, y: 48, t: 40 }),
  inSteps("space-time-diffusion", { x: 256, t: 200 }),
  inSteps("reaction-diffusion", { x: 256, t: 300 }),
  inSteps("fractional-laplacian", { x: 1024, t: 40 }),
  inSteps("fractional-wave", { x: 1024, t: 200 }),
  inSteps("seismic-wave", { x: 1024, t: 300 }),
];

const POINTS: readonly Growth[] = [
  inPoints("mobile-immobile", { x: 2000, t: 200 }),
  inPoints("cable", { x: 2000, t: 200 }),
  inPoints("burgers-huxley", { x: 1000, t: 200 }),
  inPoints("damped-wave", { x: 2000, t: 400 }),
  inPoints("schrodinger", { x: 2000, t: 200 }),
  [problemOf("tempered-ode", { t: 100 }, { options: { cells: 16 } }), { "options.cells": 160 }, COLLOCATION],
  [
    problemOf("tempered-diffusion", { x: 200, t: 100 }, { options: { cells: 8 } }),
    { "options.cells": 80 },
    COLLOCATION,
  ],
  [
    problemOf("integro-differential", { x: 50, t: 50 }, { options: { degree: 8, timeDegree: 12 } }),
    { "options.degree": 80 },
    COLLOCATION,
  ],
  inPoints("dead-zone", { x: 4000, t: 1000 }),
  inPoints("superdiffusion", { x: 2048, t: 20 }),
  inPoints("plane-superdiffusion", { x: 64, y: 60, t: 10 }, "direct sums along each line"),
  inPoints("space-time-diffusion", { x: 2048, t: 20 }),
  inPoints("reaction-diffusion", { x: 32, y: 30, t: 100 }, "dense along each axis"),
  inPoints("fractional-laplacian", { x: 64, y: 60, t: 4 }),
  inPoints("nonlocal-diffusion", { x: 512 }, "hierarchical matrix"),
  inPoints("fractional-wave", { x: 64, y: 60, t: 50 }),
  inPoints("seismic-wave", { x: 64, y: 60, t: 100 }),
];

async function timeGrowth([problem, tenfold, exemption]: Growth): Promise<Figure> {
  const [small, large] = await timeSolves([problem, override(problem, tenfold)], 3);
  const detail = `${milliseconds(small)} to ${milliseconds(large)}, from ${sizeOf(problem)}`;
  return {
    name: `${problem.model}, time`,
    value: large / small,
    ...(exemption ? { detail: `${detail}; ${exemption}` } : { detail, target: TENFOLD_TIME }),
  };
}

/** Bytes of live arrays and WebAssembly memory. A second collection waits for the first one's sweep. */
function liveBytes(): number {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  collect();
  collect();
  return process.memoryUsage().external;
}

/** The compiler's threads may hold on to an earlier run for a moment. */
async function bytesAtRest(): Promise<number> {
  await setTimeout(100);
  return liveBytes();
}

/** What a run holds at its last level. */
async function heldBytes(scenario: Scenario): Promise<number> {
  const before = await bytesAtRest();
  let held = NaN;
  for await (const event of evolve(scenario, { frames: 1, sliceMilliseconds: Infinity }))
    if (event.type === "frame") held = liveBytes();
  return held - Math.min(before, await bytesAtRest());
}

async function memoryGrowth([problem, tenfold, exemption]: Growth): Promise<Figure> {
  const small = await heldBytes(problem);
  const large = await heldBytes(override(problem, tenfold));
  const reason = exemption ?? (problem.grid.x ? undefined : "the result holds every step");
  const detail = `${megabytes(small)} to ${megabytes(large)}`;
  return {
    name: `${problem.model}, memory`,
    value: large / small,
    ...(reason ? { detail: `${detail}; ${reason}` } : { detail, target: TENFOLD_MEMORY }),
  };
}

export const steps: Section = {
  title: "Ten times the steps",
  async *measure() {
    for (const growth of STEPS) {
      yield await timeGrowth(growth);
      yield await memoryGrowth(growth);
    }
    yield { name: "nonlocal-diffusion", detail: "steady: it has no steps" };
  },
};

export const points: Section = {
  title: "Ten times the points",
  async *measure() {
    for (const growth of POINTS) yield await timeGrowth(growth);
    yield { name: "ode-system", detail: "it has no space axis" };
  },
};
