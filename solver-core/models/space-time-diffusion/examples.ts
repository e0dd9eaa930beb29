import type { Example } from "../../problem/description.ts";

const waitsAndJumps: Example = {
  id: "waits-and-jumps",
  scenario: {
    version: 1,
    title: "Long waits against long jumps",
    notes:
      "Particles rest for a random time, then leap a random distance. Long rests keep a spike at the point of release, and long leaps fill the far field.",
    model: "space-time-diffusion",
    scheme: "l1-grunwald",
    domain: { x: [-6, 6], t: [0, 3] },
    grid: { x: 240, t: 200 },
    define: { waiting: 0.6, jumping: 1.5, spread: 0.4 },
    inputs: { order: "waiting", spaceOrder: "jumping", diffusion: "spread", initial: "exp(-25*x^2)" },
    probes: [{ x: 3 }],
    view: {
      sliders: {
        waiting: { min: 0.1, max: 1 },
        jumping: { min: 1.1, max: 2 },
        spread: { min: 0.05, max: 1 },
      },
      tips: [
        "Set waiting to 1 and jumping to 2 for a Gaussian. Now lower waiting alone: the top sharpens into a cusp.",
        "Put waiting back to 1 and lower jumping: the top stays round, and the tails rise.",
      ],
    },
  },
};

const trappingLayer: Example = {
  id: "trapping-layer",
  scenario: {
    version: 1,
    title: "A jumping pulse meets a layer with memory",
    notes:
      "A pulse drifts into a layer around x = 5, the only place with a memory. What the layer catches seeps out behind the pulse for a long time.",
    model: "space-time-diffusion",
    scheme: "l1-grunwald",
    domain: { x: [0, 10], t: [0, 6] },
    grid: { x: 400, t: 400 },
    define: { trapOrder: 0.5, trapStrength: 1.5, jumping: 1.7, speed: 1 },
    inputs: {
      order: [1, "trapOrder"],
      capacity: [1, "trapStrength*exp(-(x - 5)^4)"],
      spaceOrder: "jumping",
      diffusion: 0.03,
      velocity: "speed",
      initial: "exp(-4*(x - 1.8)^2)",
    },
    probes: [{ x: 6.5 }],
    view: {
      sliders: {
        trapOrder: { min: 0.05, max: 1 },
        trapStrength: { min: 0, max: 5 },
        jumping: { min: 1.1, max: 2 },
        speed: { min: 0.5, max: 2 },
      },
      tips: [
        "Take trapStrength down to 0, then raise it. Ever less of the pulse reaches the probe behind the layer.",
      ],
    },
  },
};

export const examples: readonly Example[] = [waitsAndJumps, trappingLayer];
