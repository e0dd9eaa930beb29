import type { Example } from "../../problem/description.ts";

const afterglow: Example = {
  id: "afterglow",
  scenario: {
    version: 1,
    title: "Afterglow on a membrane",
    notes:
      "A membrane starts at one voltage everywhere, and only a flower-shaped patch of it has memory. The flower is the first to fade, yet it is still glowing when all the rest has drained.",
    model: "cable",
    scheme: "crank-nicolson",
    domain: { x: [-1, 1], y: [-1, 1], t: [0, 4] },
    grid: { x: 80, y: 80, t: 160 },
    define: {
      petalOrder: 0.45,
      petals: 5,
      leak: 1,
      spread: 0.002,
      flower: "(1 - tanh((sqrt(x^2 + y^2) - 0.55 - 0.22*cos(petals*atan2(y, x)))/0.04))/2",
    },
    inputs: { order: "1 - (1 - petalOrder)*flower", diffusion: "spread", decay: "leak", initial: 1 },
    boundary: { all: { type: "neumann" } },
    probes: [
      { x: 0, y: 0 },
      { x: -0.9, y: 0.9 },
    ],
    view: {
      sliders: {
        petalOrder: { min: 0.3, max: 1 },
        petals: { min: 2, max: 9, step: 1 },
        leak: { min: 0.2, max: 2 },
        spread: { min: 0.0005, max: 0.02 },
      },
      tips: [
        "Watch the two probes cross. The flower is lower at first, and far higher at the end.",
        "Pull petalOrder up to 1, and the flower vanishes.",
      ],
    },
  },
};

const dendrite: Example = {
  id: "dendrite",
  scenario: {
    version: 1,
    title: "A smooth and a spiny dendrite",
    notes:
      "A dendrite gets three pulses of current at its middle, and spines on its right half trap ions. That half reacts first but rises less, and it stays charged after the smooth half has forgotten.",
    model: "cable",
    scheme: "crank-nicolson",
    domain: { x: [-2, 2], t: [0, 14] },
    grid: { x: 160, t: 560 },
    define: { spinyOrder: 0.5, leak: 0.7, interval: 2.5, spread: 0.3 },
    inputs: {
      order: "1 - (1 - spinyOrder)*(1 + tanh(x/0.05))/2",
      diffusion: "spread",
      decay: "leak",
      source: "2*exp(-(x/0.7)^2)*sum(exp(-((t - 1.5 - k*interval)/0.4)^2), k, 0, 2)",
    },
    boundary: { all: { type: "neumann" } },
    probes: [{ x: -0.6 }, { x: 0.6 }],
    view: {
      sliders: {
        spinyOrder: { min: 0.2, max: 1 },
        leak: { min: 0, max: 2 },
        interval: { min: 0.5, max: 5 },
        spread: { min: 0.05, max: 1 },
      },
      tips: [
        "At spinyOrder 1 the two probes agree. Lower it, and the right one grows a long tail.",
        "Shorten interval until the three pulses pile up into one.",
      ],
    },
  },
};

export const examples: readonly Example[] = [afterglow, dendrite];
