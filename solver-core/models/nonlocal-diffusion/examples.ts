import type { Example } from "../../problem/description.ts";

const ORDERS = { min: 0.05, max: 0.95 };

const island: Example = {
  id: "rough-island",
  scenario: {
    version: 1,
    title: "A rough island in a smooth sea",
    notes:
      "The height is the time that a jumping particle needs, on average, to get out of the square. On the island it rarely makes short hops, so it lingers and the surface rises to a plateau.",
    model: "nonlocal-diffusion",
    scheme: "finite-element",
    domain: { x: [-1, 1], y: [-1, 1] },
    grid: { x: 24, y: 24 },
    define: {
      inside: 0.15,
      outside: 0.85,
      radius: 0.4,
      shift: 0.25,
      s: "outside + (inside - outside)*(1 - tanh((sqrt((x - shift)^2 + (y - shift/2)^2) - radius)/0.08))/2",
    },
    inputs: { order: "s", diffusion: "4^s*s*gamma(1 + s)/(2*pi*gamma(1 - s))", source: 1 },
    view: {
      sliders: {
        inside: ORDERS,
        outside: ORDERS,
        radius: { min: 0.15, max: 0.7 },
        shift: { min: -0.6, max: 0.6 },
      },
      tips: [
        "Raise inside until it equals outside. The plateau sinks into one smooth dome.",
        "Set inside to 0.85 and outside to 0.15. Quick short hops now level the island.",
      ],
    },
  },
};

const escape: Example = {
  id: "escape-time",
  scenario: {
    version: 1,
    title: "Leaping on the left, creeping on the right",
    notes:
      "The curve is the mean time to get out of the interval. Near each end it grows like distance^s, which makes a cliff where the particle leaps and a slope where it creeps.",
    model: "nonlocal-diffusion",
    scheme: "finite-element",
    domain: { x: [-1, 1] },
    grid: { x: 256 },
    define: {
      leftOrder: 0.15,
      rightOrder: 0.9,
      blend: 0.15,
      s: "leftOrder + (rightOrder - leftOrder)*(1 + tanh(x/blend))/2",
    },
    inputs: { order: "s", diffusion: "4^s*s*gamma(0.5 + s)/(2*sqrt(pi)*gamma(1 - s))", source: 1 },
    view: {
      sliders: {
        leftOrder: { min: 0.05, max: 0.99 },
        rightOrder: { min: 0.05, max: 0.99 },
        blend: { min: 0.02, max: 1 },
      },
      tips: [
        "Take both orders to 0.99 for the parabola of ordinary diffusion.",
        "Take both down to 0.1. The curve is a table, since one leap is enough from anywhere.",
      ],
    },
  },
};

const disc: Example = {
  id: "escape-disc",
  scenario: {
    version: 1,
    title: "Leaving a disc, with the exact answer",
    notes:
      "With one order everywhere, the mean time to leave a disc is a multiple of (1 − r²)^s. The elements miss it most at the rim, where it is infinitely steep.",
    model: "nonlocal-diffusion",
    scheme: "finite-element",
    domain: { x: [-1, 1], y: [-1, 1] },
    grid: { x: 24, y: 24 },
    define: { s: 0.5 },
    inputs: { shape: "disc", order: "s", diffusion: "4^s*s*gamma(1 + s)/(2*pi*gamma(1 - s))", source: 1 },
    exact: "max(0, 1 - x^2 - y^2)^s/(4^s*gamma(1 + s)^2)",
    view: {
      sliders: { s: { min: 0.1, max: 0.99 } },
      tips: ["Move s towards 1. The rim gets less steep, and the error falls."],
    },
  },
};

export const examples: readonly Example[] = [island, escape, disc];
