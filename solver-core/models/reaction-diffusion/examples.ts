import type { Example } from "../../problem/description.ts";

const ORDER = { min: 1, max: 2 };

const phases: Example = {
  id: "phases",
  scenario: {
    version: 1,
    title: "Two phases separate",
    notes:
      "Faint ripples grow into patches of two phases, u = 1 and u = −1. The order rises from left to right, so the patches stay fine on one side and merge on the other.",
    model: "reaction-diffusion",
    scheme: "etd-calahan",
    domain: { x: [0, 1], y: [0, 1], t: [0, 14] },
    grid: { x: 96, y: 96, t: 70 },
    define: { leftOrder: 1.3, rightOrder: 1.95, verticalOrder: 1.6, spread: 0.001 },
    inputs: {
      order: "leftOrder + (rightOrder - leftOrder)*x",
      orderY: "verticalOrder",
      diffusion: "spread",
      reaction: "u - u^3",
      initial: "0.02*sum(sin(38*(x*cos(2.4*k) + y*sin(2.4*k))*(0.5 + 0.05*k) + k^2), k, 1, 14)",
    },
    view: {
      sliders: {
        leftOrder: ORDER,
        rightOrder: ORDER,
        verticalOrder: ORDER,
        spread: { min: 0.0002, max: 0.003 },
      },
      tips: [
        "Pull leftOrder up to 2. The edges on the left soften, and its patches merge too.",
        "Pull all three orders down to 1. The first ripples freeze in place, with sharp edges.",
      ],
    },
  },
};

const colony: Example = {
  id: "colony",
  scenario: {
    version: 1,
    title: "A colony that spreads as a cross",
    notes:
      "A small population grows until it fills its habitat, and its members jump along x or along y. Rare long jumps seed the two axes first, so the colony grows arms.",
    model: "reaction-diffusion",
    scheme: "etd-calahan",
    domain: { x: [-10, 10], y: [-10, 10], t: [0, 8] },
    grid: { x: 96, y: 96, t: 60 },
    define: { alongX: 1.3, alongY: 1.6, spread: 0.04, growth: 1 },
    inputs: {
      order: "alongX",
      orderY: "alongY",
      diffusion: "spread",
      reaction: "growth*u*(1 - u)",
      initial: "exp(-4*(x^2 + y^2))",
    },
    probes: [
      { x: 5, y: 0 },
      { x: 3.5, y: 3.5 },
    ],
    view: {
      thumbnailTime: 0.9,
      sliders: {
        alongX: ORDER,
        alongY: ORDER,
        spread: { min: 0.02, max: 0.2 },
        growth: { min: 0, max: 1.5 },
      },
      tips: [
        "Set alongX and alongY to 2. The arms vanish and the colony is a disc.",
        "The two probes are about equally far from the centre. The one on the axis is reached first.",
      ],
    },
  },
};

const ringing: Example = {
  id: "ringing",
  scenario: {
    version: 1,
    title: "Ringing after a jump at the boundary",
    notes:
      "An enzyme consumes a substrate that starts level, while the walls hold it at zero. The jump at each wall makes a scheme ring, which spoils the first steps at the probe and shows how well it damps.",
    model: "reaction-diffusion",
    scheme: "etd-calahan",
    domain: { x: [0, 1], t: [0, 1] },
    grid: { x: 100, t: 80 },
    define: { dip: 0.75 },
    inputs: { order: "1.95 - dip*sin(0.5*pi*x*t)", reaction: "-u/(1 + u)", initial: 1 },
    probes: [{ x: 0.01 }],
    view: {
      sliders: { dip: { min: 0, max: 0.95 } },
      tips: [
        "Switch to the Crank–Nicolson scheme. It is stable, yet a false spike beside the wall lasts to the end.",
      ],
    },
  },
};

export const examples = [phases, colony, ringing];
