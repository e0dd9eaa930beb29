import type { Example } from "../../problem/description.ts";

const plume: Example = {
  id: "tempered-plume",
  scenario: {
    version: 1,
    title: "A plume with a tempered heavy tail",
    notes:
      "Some of a spill leaps far downstream, so a thin tail runs ahead of the peak, and the cutoff limits how far. Tempering would also push and feed the plume, which the formulas for velocity and decay undo.",
    model: "tempered-diffusion",
    scheme: "l1-wavelet",
    domain: { x: [0, 10], t: [0, 3] },
    grid: { x: 200, t: 300 },
    define: {
      jumpOrder: 1.4,
      cutoff: 0.3,
      timeOrder: 0.9,
      spread: 0.4,
      drift: "spread*jumpOrder*cutoff^(jumpOrder-1) + 0.6",
    },
    inputs: {
      order: "timeOrder",
      spaceOrder: "jumpOrder",
      spaceTempering: "cutoff",
      diffusion: "spread",
      velocity: "drift",
      decay: "spread*cutoff^jumpOrder - drift*cutoff",
      initial: "exp(-8*(x-2.5)^2)",
    },
    options: { cells: 32, terms: 4 },
    probes: [{ x: 5 }],
    view: {
      sliders: {
        jumpOrder: { min: 1.3, max: 2 },
        cutoff: { min: 0, max: 1 },
        timeOrder: { min: 0.5, max: 1 },
        spread: { min: 0.2, max: 1 },
      },
      tips: [
        "Set cutoff to 0 and look at the right end: the tail gets there long before the peak.",
        "Now raise cutoff to 1. The far tail thins, and the plume is more like a bell.",
      ],
    },
  },
};

const burgers: Example = {
  id: "tempered-burgers",
  scenario: {
    version: 1,
    title: "A Burgers front with memory",
    notes:
      "The crest of a wave moves right and its trough moves left, and they meet in a steep front. The derivative in space looks only to the left, so the two halves do not mirror each other.",
    model: "tempered-diffusion",
    scheme: "l1-wavelet",
    domain: { x: [0, 1], t: [0, 1] },
    grid: { x: 200, t: 100 },
    define: { timeOrder: 0.9, viscosity: 0.02, leftOrder: 2, rightOrder: 1.7 },
    inputs: {
      order: "timeOrder",
      spaceOrder: "leftOrder + (rightOrder - leftOrder)*x",
      diffusion: "viscosity",
      velocity: "u",
      initial: "sin(2*pi*x)",
    },
    options: { cells: 24, terms: 4 },
    probes: [{ x: 0.4 }],
    view: {
      sliders: {
        timeOrder: { min: 0.4, max: 1 },
        viscosity: { min: 0.02, max: 0.1 },
        leftOrder: { min: 1.85, max: 2 },
        rightOrder: { min: 1.7, max: 2 },
      },
      tips: [
        "Raise rightOrder to 2. The front now stands exactly in the middle.",
        "Lower timeOrder. The wave loses height sooner, but more of it is left at the end.",
      ],
    },
  },
};

export const examples: readonly Example[] = [plume, burgers];
