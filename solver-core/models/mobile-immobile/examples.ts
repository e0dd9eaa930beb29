import type { Example } from "../../problem/description.ts";

const plume: Example = {
  id: "plume",
  scenario: {
    version: 1,
    title: "A plume that leaves a long tail",
    notes:
      "A spill drifts downstream, while stagnant pores catch some of it and let it go slowly. The plume lags behind the water and draws a tail.",
    model: "mobile-immobile",
    scheme: "l1-central",
    domain: { x: [0, 1.25], t: [0, 1.5] },
    grid: { x: 400, t: 750 },
    define: { start: 0.85, end: 0.5, trapping: 1, flow: 1 },
    inputs: {
      order: "start + (end - start)*t/1.5",
      capacity: "trapping",
      velocity: "flow",
      diffusion: 0.002,
      initial: "exp(-((x - 0.12)/0.05)^2)",
    },
    boundary: { right: { type: "neumann" } },
    probes: [{ x: 0.5 }],
    view: {
      sliders: {
        start: { min: 0, max: 1 },
        end: { min: 0, max: 1 },
        trapping: { min: 0, max: 4 },
        flow: { min: 0, max: 1.25 },
      },
      tips: [
        "Pull start and end up to 1. The tail vanishes and the two curves meet.",
        "Pull both down to 0. Part of the spill now stays where it was released.",
      ],
    },
  },
};

const lens: Example = {
  id: "clay-lens",
  scenario: {
    version: 1,
    title: "A clay lens keeps a spill",
    notes:
      "A pulse of solute flows past a lens of clay with a long memory. The lens casts a shadow, then leaks long after the pulse has gone.",
    model: "mobile-immobile",
    scheme: "l1-central",
    domain: { x: [0, 2], y: [0, 1], t: [0, 3] },
    grid: { x: 96, y: 48, t: 240 },
    define: {
      lensOrder: 0.5,
      trapping: 12,
      radius: 0.2,
      flow: 1,
      lens: "(1 - tanh((sqrt((x - 0.7)^2 + (y - 0.5)^2) - radius)/0.03))/2",
    },
    inputs: {
      order: "0.9 + (lensOrder - 0.9)*lens",
      capacity: "0.05 + trapping*lens",
      velocity: "flow",
      diffusion: 0.012,
    },
    boundary: { all: { type: "neumann" }, left: { type: "dirichlet", value: "exp(-((t - 0.4)/0.18)^2)" } },
    probes: [{ x: 1.4, y: 0.5 }],
    view: {
      sliders: {
        lensOrder: { min: 0.05, max: 1 },
        trapping: { min: 0, max: 30 },
        radius: { min: 0.05, max: 0.4 },
        flow: { min: 0.3, max: 1.15 },
      },
      tips: [
        "Once the pulse has passed, the lens is the only source left. Move lensOrder and watch the probe's tail.",
      ],
    },
  },
};

export const examples: readonly Example[] = [plume, lens];
