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
    grid: { x: 96, y: 48, t: 600 },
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
      rescale: true,
      sliders: {
        lensOrder: { min: 0.05, max: 1 },
        trapping: { min: 0, max: 30 },
        radius: { min: 0.05, max: 0.4 },
        flow: { min: 0.3, max: 1.15 },
      },
      tips: [
        "Late in the run, all that the probe sees has leaked from the lens. Move lensOrder and watch that tail.",
      ],
    },
  },
};

const layer: Example = {
  id: "trapping-layer",
  scenario: {
    version: 1,
    title: "A pulse crosses a trapping layer",
    notes:
      "A short pulse flows in from the left and runs into a band of fine soil. The band soaks it up, and goes on leaking long after the inflow has stopped.",
    model: "mobile-immobile",
    scheme: "cubic-spline",
    domain: { x: [0, 1], t: [0, 1] },
    grid: { x: 200, t: 400 },
    define: { layerOrder: 0.4, layerCapacity: 5, spread: 0.004, layer: "exp(-((x - 0.45)/0.1)^4)" },
    inputs: {
      order: "0.9 + (layerOrder - 0.9)*layer",
      capacity: "0.1 + layerCapacity*layer",
      velocity: 1,
      diffusion: "spread",
    },
    boundary: { left: { type: "dirichlet", value: "exp(-((t - 0.15)/0.06)^2)" }, right: { type: "neumann" } },
    probes: [{ x: 0.6 }],
    view: {
      sliders: {
        layerOrder: { min: 0.1, max: 0.9 },
        layerCapacity: { min: 0, max: 20 },
        spread: { min: 0.003, max: 0.05 },
      },
      tips: [
        "Raise layerCapacity until almost nothing reaches the probe behind the layer.",
        "At layerOrder 0.9 the layer holds up the whole pulse. At 0.1 a peak gets through much sooner.",
      ],
    },
  },
};

const basin: Example = {
  id: "sealed-basin",
  scenario: {
    version: 1,
    title: "Two kinds of traps in a sealed basin",
    notes:
      "Three drops of dye spread in a basin that nothing can leave. Quick traps only delay them, while slow traps hold a sharp core where each drop fell.",
    model: "mobile-immobile",
    scheme: "quadratic-spline",
    domain: { x: [0, 1], y: [0, 1], t: [0, 1] },
    grid: { x: 64, y: 64, t: 150 },
    define: { slowOrder: 0.2, fastOrder: 0.8, slowTraps: 4, spread: 0.05 },
    inputs: {
      order: ["slowOrder*(1 - 0.5*t)", "fastOrder"],
      capacity: ["slowTraps", 1],
      diffusion: "spread",
      initial:
        "exp(-((x - 0.3)^2 + (y - 0.35)^2)/0.006) + 0.8*exp(-((x - 0.7)^2 + (y - 0.65)^2)/0.012) + exp(-((x - 0.95)^2 + (y - 0.08)^2)/0.008)",
    },
    boundary: { all: { type: "neumann" } },
    probes: [{ x: 0.3, y: 0.35 }],
    view: {
      thumbnailTime: 0.2,
      sliders: {
        slowOrder: { min: 0, max: 1 },
        fastOrder: { min: 0, max: 1 },
        slowTraps: { min: 0, max: 20 },
        spread: { min: 0.005, max: 0.2 },
      },
      tips: [
        "Move slowTraps from 0 upwards: each drop keeps a bright core inside its halo.",
        "Lower slowOrder and watch the probe. The peak falls sooner, then almost stops falling.",
      ],
    },
  },
};

const imprint: Example = {
  id: "imprint",
  scenario: {
    version: 1,
    title: "The medium remembers its old order",
    notes:
      "Partway through the run, the soil starts to hold on to solute for much longer. With hidden memory, the plume leaves a print of itself where it was just then.",
    model: "mobile-immobile",
    scheme: "finite-element",
    domain: { x: [0, 1.2], t: [0, 1.5] },
    grid: { x: 240, t: 900 },
    define: { before: 0.95, after: 0.15, switchTime: 0.6, trapping: 1.5 },
    inputs: {
      order: "before + (after - before)*(1 + tanh((t - switchTime)/0.02))/2",
      memory: "hidden",
      capacity: "trapping",
      diffusion: 0.002,
      velocity: 0.7,
      initial: "exp(-((x - 0.12)/0.03)^2)",
    },
    boundary: { right: { type: "neumann" } },
    view: {
      sliders: {
        before: { min: 0, max: 1 },
        after: { min: 0, max: 1 },
        switchTime: { min: 0.1, max: 1.3 },
        trapping: { min: 0, max: 4 },
      },
      tips: [
        "Change the memory to current. The print jumps back to where the spill began.",
        "Give before and after one value, and the two kinds of memory agree.",
      ],
    },
  },
};

const squarePulse: Example = {
  id: "square-pulse",
  scenario: {
    version: 1,
    title: "A square pulse circles a ring and leaves a trail",
    notes:
      "A block of solute with sharp edges is carried round a closed loop. Traps take a share wherever it passes, so it shrinks as it goes.",
    model: "mobile-immobile",
    scheme: "discontinuous-galerkin",
    domain: { x: [0, 1], t: [0, 0.8] },
    grid: { x: 40, t: 1600 },
    define: { startOrder: 0.3, endOrder: 0.6, trapping: 0.6, spread: 0.0002 },
    inputs: {
      order: "startOrder + (endOrder - startOrder)*t/0.8",
      capacity: "trapping",
      velocity: 1,
      diffusion: "spread",
      initial: "x > 0.1 and x < 0.3",
    },
    boundary: { all: { type: "periodic" } },
    options: { degree: 3 },
    view: {
      sliders: {
        startOrder: { min: 0.05, max: 0.95 },
        endOrder: { min: 0.05, max: 0.95 },
        trapping: { min: 0, max: 3 },
        spread: { min: 0, max: 0.01 },
      },
      tips: [
        "At trapping 0 the whole pulse travels, and no trail is left.",
        "Step the degree from 0 to 3, and the stairs close into a curve. Then try a flux weight of 0.3: the run explodes.",
      ],
    },
  },
};

const fadingRing: Example = {
  id: "fading-ring",
  scenario: {
    version: 1,
    title: "A circling source writes a fading ring",
    notes:
      "A source moves round a circle while the order swings up and down. Each stretch of its trail goes on fading by the order that it was written with.",
    model: "mobile-immobile",
    scheme: "finite-element",
    domain: { x: [0, 1], y: [0, 1], t: [0, 1] },
    grid: { x: 56, y: 56, t: 160 },
    define: { meanOrder: 0.5, swing: 0.4, trapping: 3, turns: 1 },
    inputs: {
      order: "min(1, max(0, meanOrder + swing*cos(4*pi*t)))",
      memory: "hidden",
      capacity: "trapping",
      diffusion: 0.004,
      source: "60*exp(-((x - 0.5 - 0.28*cos(2*pi*turns*t))^2 + (y - 0.5 - 0.28*sin(2*pi*turns*t))^2)/0.003)",
    },
    view: {
      thumbnailTime: 0.9,
      sliders: {
        meanOrder: { min: 0, max: 1 },
        swing: { min: 0, max: 0.5 },
        trapping: { min: 0, max: 10 },
        turns: { min: 0.25, max: 3 },
      },
      tips: ["Bring swing down to 0. The bright and dim stretches give way to one trail that fades evenly."],
    },
  },
};

export const examples: readonly Example[] = [plume, lens, layer, basin, imprint, squarePulse, fadingRing];
