import type { Example } from "../../problem/description.ts";

const string: Example = {
  id: "viscous-string",
  scenario: {
    version: 1,
    title: "A string that is elastic at one end and viscous at the other",
    notes:
      "A plucked string sends one pulse each way. The order falls from left to right, so the right-hand pulse runs into something like honey and melts.",
    model: "integro-differential",
    scheme: "chebyshev-collocation",
    domain: { x: [0, 1], t: [0, 1.5] },
    grid: { x: 120, t: 120 },
    define: { leftOrder: 2, rightOrder: 1.5, stiffness: 1 },
    inputs: {
      order: "leftOrder + (rightOrder - leftOrder)*x",
      diffusion: "stiffness",
      initial: "sin(pi*x)^8",
    },
    options: { degree: 20, timeDegree: 32, nodes: "gauss-radau" },
    probes: [{ x: 0.25 }, { x: 0.75 }],
    view: {
      sliders: {
        leftOrder: { min: 1.5, max: 2 },
        rightOrder: { min: 1.5, max: 2 },
        stiffness: { min: 0.2, max: 1 },
      },
      tips: [
        "Raise rightOrder to 2. The pulses reflect without loss, and at t = 1 the bump is back, upside down.",
        "Lower rightOrder again, and compare the two probes: the right one dips less far below zero.",
      ],
    },
  },
};

const echo: Example = {
  id: "echo",
  scenario: {
    version: 1,
    title: "Diffusion that echoes",
    notes:
      "A bump diffuses, while all that has ever stood to its left pushes it down. The push comes late, so u overshoots zero and rings.",
    model: "integro-differential",
    scheme: "chebyshev-collocation",
    domain: { x: [0, 1], t: [0, 3] },
    grid: { x: 120, t: 120 },
    define: { memoryOrder: 0.6, feedback: 12, locality: 0.7, lookBack: 1 },
    inputs: {
      storage: 1,
      order: "memoryOrder*(1 - 0.3*x)",
      capacity: 0.3,
      diffusion: 0.02,
      integralWeight: "-feedback*(1 - locality)",
      kernelPowerX: "locality",
      upperLimit: "lookBack*t",
      initial: "sin(pi*x)^4",
    },
    options: { degree: 20, timeDegree: 24, nodes: "gauss-radau" },
    probes: [{ x: 0.6 }],
    view: {
      sliders: {
        memoryOrder: { min: 0.1, max: 1 },
        feedback: { min: 0, max: 15 },
        locality: { min: 0.3, max: 0.9 },
        lookBack: { min: 0.5, max: 1 },
      },
      tips: [
        "Take feedback to 0. The bump only spreads, and stays positive.",
        "Put feedback back, and lower lookBack. The push comes later still, and the swings grow.",
      ],
    },
  },
};

export const examples: readonly Example[] = [string, echo];
