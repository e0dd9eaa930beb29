import type { Example } from "../../problem/description.ts";

const front: Example = {
  id: "invasion-front",
  scenario: {
    version: 1,
    title: "An invasion front that accelerates",
    notes:
      "A species breeds up to what the land can feed, and a few of its young travel very far. They found colonies ahead of the front, which therefore keeps gaining speed.",
    model: "superdiffusion",
    scheme: "implicit-euler",
    domain: { x: [-50, 50], t: [0, 32] },
    grid: { x: 200, t: 160 },
    define: { base: 1.5, swing: 0.5, growth: 0.25, drift: 0.1 },
    inputs: {
      order: "min(2, base + swing*exp(-x^2/1000 - t/50 - 1))",
      diffusion: 0.1,
      velocity: "drift",
      reaction: "growth*u*(1 - u)",
      initial: "0.8*exp(-(x/2)^8)",
    },
    probes: [{ x: 25 }],
    view: {
      sliders: {
        base: { min: 1.1, max: 2 },
        swing: { min: 0, max: 1 },
        growth: { min: 0, max: 0.6 },
        drift: { min: -1, max: 1 },
      },
      tips: [
        "Pull base up to 2: the front creeps at one speed and never reaches the probe.",
        "On a logarithmic axis, go from base 2 down a little. The cliff ahead of the front becomes a power law.",
      ],
    },
  },
};

const plume: Example = {
  id: "fractured-rock",
  scenario: {
    version: 1,
    title: "A plume enters fractured rock",
    notes:
      "A tracer spreads in the ordinary way through sand, until it meets cracked rock at x = 4. The cracks deliver some of it far downstream, well before the peak arrives.",
    model: "superdiffusion",
    scheme: "extrapolation",
    domain: { x: [0, 12], t: [0, 6] },
    grid: { x: 200, t: 150 },
    define: {
      rockOrder: 1.4,
      skew: 1,
      spread: 0.08,
      speed: 1,
      a: "2 - (2 - rockOrder)*(1 + tanh(2*(x - 4)))/2",
    },
    inputs: {
      order: "a",
      diffusion: "spread",
      velocity: "speed",
      leftWeight: "-(1 + skew)/(2*cos(pi*a/2))",
      rightWeight: "-(1 - skew)/(2*cos(pi*a/2))",
      initial: "exp(-6*(x - 1.5)^2)",
    },
    probes: [{ x: 9 }],
    view: {
      sliders: {
        rockOrder: { min: 1.15, max: 2 },
        skew: { min: -1, max: 1 },
        spread: { min: 0.04, max: 0.3 },
        speed: { min: 0.3, max: 1.5 },
      },
      tips: ["Slide skew from 1 to −1. The long tail swings round to the back, and the peak moves forward."],
    },
  },
};

export const examples: readonly Example[] = [front, plume];
