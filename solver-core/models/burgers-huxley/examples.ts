import type { Example } from "../../problem/description.ts";

const shock: Example = {
  id: "shock",
  scenario: {
    version: 1,
    title: "A sine wave steepens into a shock",
    notes:
      "The crest moves right and the trough moves left, until they meet in a cliff. One side remembers more than the other, so the cliff does not stay in the middle.",
    model: "burgers-huxley",
    scheme: "l1-compact",
    domain: { x: [-1, 1], t: [0, 1] },
    grid: { x: 300, t: 200 },
    define: { meanOrder: 0.8, tilt: 0.1, viscosity: 0.01 },
    inputs: {
      order: "min(1, max(0.05, meanOrder + tilt*x))",
      diffusion: "viscosity",
      initial: "-sin(pi*x)",
    },
    options: { grading: 2 },
    probes: [{ x: -0.1 }],
    view: {
      sliders: {
        meanOrder: { min: 0.3, max: 1 },
        tilt: { min: -0.3, max: 0.3 },
        viscosity: { min: 0.003, max: 0.2 },
      },
      tips: [
        "Lower meanOrder. The wave leaps at the start, and then hardly moves.",
        "Set tilt to 0 and the picture is symmetric again. Less viscosity makes the cliff sharper.",
      ],
    },
  },
};

const fronts: Example = {
  id: "spark",
  scenario: {
    version: 1,
    title: "A spark ignites two fronts, or dies",
    notes:
      "Like a nerve fibre, this medium fires only where it is pushed past a threshold. A strong enough spark sends a front each way, and convection hurries the right one on.",
    model: "burgers-huxley",
    scheme: "l1-compact",
    domain: { x: [-15, 25], t: [0, 20] },
    grid: { x: 240, t: 300 },
    define: { memoryOrder: 0.85, threshold: 0.2, spark: 0.8, push: 1 },
    inputs: {
      order: "memoryOrder",
      convection: "push",
      diffusion: 0.3,
      reaction: "4*u*(1 - u)*(u - threshold)",
      initial: "spark*exp(-x^2/2)",
    },
    options: { grading: 2 },
    probes: [{ x: 10 }],
    view: {
      sliders: {
        memoryOrder: { min: 0.5, max: 1 },
        threshold: { min: 0.05, max: 0.5 },
        spark: { min: 0.1, max: 1 },
        push: { min: -1, max: 2 },
      },
      tips: [
        "Turn spark down to 0.2, or threshold up to 0.5, and nothing catches fire.",
        "Lower memoryOrder, and the front reaches the probe later.",
      ],
    },
  },
};

const arches: Example = {
  id: "arches",
  scenario: {
    version: 1,
    title: "Arches that grow as a power of time",
    notes:
      "A made-to-measure source forces a cosine to grow as a power of time, so the true answer is known. The order rises from near 0.1 to 0.94 along the way, and the computed curve keeps to the exact one.",
    model: "burgers-huxley",
    scheme: "wsgl-compact",
    domain: { x: [-3.5, 3.5], t: [0, 4] },
    grid: { x: 128, t: 200 },
    define: { growth: 2.5, push: 0.1, orderDivisor: 80, a: "(8 - x + t^3)/orderDivisor" },
    inputs: {
      order: "a",
      convection: "push",
      source:
        "(gamma(growth + 1)/gamma(growth + 1 - a)*t^(growth - a) + pi^2*t^growth)*cos(pi*x) - push*pi*t^(2*growth)*cos(pi*x)*sin(pi*x)",
    },
    exact: "t^growth*cos(pi*x)",
    probes: [{ x: 0 }],
    view: {
      sliders: {
        growth: { min: 1, max: 3 },
        push: { min: 0, max: 0.2 },
        orderDivisor: { min: 80, max: 400 },
      },
      tips: [
        "Set push to 0 and pick the L1 scheme under Scheme. The error grows, since that rule is of lower order in time.",
      ],
    },
  },
};

export const examples: readonly Example[] = [shock, fronts, arches];
