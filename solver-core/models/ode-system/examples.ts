import type { Example } from "../../problem/description.ts";

const chen: Example = {
  id: "chen",
  scenario: {
    version: 1,
    title: "Chaos with a breathing order",
    notes:
      "Chen's system loops around two centres and never repeats itself, so trust the shape that it draws and not the path. Its order swings up and down, and memory acts as a brake that can bring the chaos to rest.",
    model: "ode-system",
    scheme: "l1",
    domain: { t: [0, 15] },
    grid: { t: 6000 },
    define: { mean: 0.93, swing: 0.05, a: 35, b: 3, c: 28 },
    inputs: {
      unknowns: ["x", "y", "z"],
      order: "min(1, mean + swing*sin(pi*t))",
      rate: ["a*(y - x)", "(c - a)*x - x*z + c*y", "x*y - b*z"],
      initial: [1, 0, 1],
    },
    view: {
      sliders: {
        mean: { min: 0.75, max: 1 },
        swing: { min: 0, max: 0.07 },
        a: { min: 32, max: 45 },
        b: { min: 1, max: 6 },
        c: { min: 20, max: 29 },
      },
      tips: [
        "Pull mean down to 0.75. The chaos dies, and the path winds into one centre.",
        "Set mean to 0.83 and swing to 0, then creep upwards to find where the chaos returns.",
      ],
    },
  },
};

const predatorPrey: Example = {
  id: "predator-prey",
  scenario: {
    version: 1,
    title: "Predator and prey with memory",
    notes:
      "Without memory, the two populations would chase each other round one closed loop for ever. With it the swings shrink, though ever more slowly as the order climbs towards 1.",
    model: "ode-system",
    scheme: "l1",
    domain: { t: [0, 40] },
    grid: { t: 8000 },
    define: { start: 0.93, drift: 0.06 },
    inputs: {
      unknowns: ["prey", "predators"],
      order: "min(1, start + drift*t/40)",
      rate: ["prey*(1 - predators)", "predators*(prey - 1)"],
      initial: [2, 0.5],
    },
    view: {
      sliders: { start: { min: 0.5, max: 1 }, drift: { min: -0.3, max: 0.3 } },
      tips: [
        "Set start to 1. The spiral almost closes; the gap that is left comes from the time steps.",
        "Switch the memory between current, hidden and lag. The three agree only when drift is 0.",
      ],
    },
  },
};

export const examples: readonly Example[] = [chen, predatorPrey];
