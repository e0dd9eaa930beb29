import type { Example } from "../../problem/description.ts";

const flower: Example = {
  id: "flower",
  scenario: {
    version: 1,
    title: "A flower cools: long jumps on the left, short steps on the right",
    notes:
      "A warm flower lies in cold surroundings, with a different order in each half. Long jumps take heat from a whole petal at once, while short steps can only nibble at its rim.",
    model: "fractional-laplacian",
    scheme: "central",
    domain: { x: [-1, 1], y: [-1, 1], t: [0, 0.4] },
    grid: { x: 96, y: 96, t: 80 },
    define: { leftOrder: 0.8, rightOrder: 1.9, petals: 5, depth: 0.25 },
    inputs: {
      order: "if(x < 0.001, leftOrder, rightOrder)",
      diffusion: 0.2,
      inside: "sqrt(x^2 + y^2) < 0.7001 + depth*cos(floor(petals)*atan2(x, y))",
      initial: 1,
    },
    probes: [
      { x: -0.6875, y: 0.21875 },
      { x: 0.6875, y: 0.21875 },
    ],
    view: {
      sliders: {
        leftOrder: { min: 0.2, max: 2 },
        rightOrder: { min: 0.2, max: 2 },
        petals: { min: 2, max: 9, step: 1 },
        depth: { min: 0, max: 0.29 },
      },
      tips: ["Raise leftOrder to 1.9. The left petals lose their sharp edge, and the two probes agree."],
    },
  },
};

const bubbles: Example = {
  id: "kissing-bubbles",
  scenario: {
    version: 1,
    title: "Two kissing bubbles",
    notes:
      "Two drops of one phase almost touch inside another, under the Allen–Cahn equation. They join, and the drop that lies where the order is higher shrinks sooner.",
    model: "fractional-laplacian",
    scheme: "central-three-level",
    domain: { x: [0.2, 0.8], y: [0.2, 0.8], t: [0, 0.009] },
    grid: { x: 96, y: 96, t: 30 },
    define: {
      meanOrder: 1.6,
      tilt: 0.15,
      radius: 0.11,
      width: 0.02,
      d1: "sqrt((x - 0.42)^2 + (y - 0.42)^2) - radius",
      d2: "sqrt((x - 0.58)^2 + (y - 0.58)^2) - radius",
    },
    inputs: {
      order: "min(2, meanOrder + tilt*(tanh(10*(x - 0.5)) + tanh(10*(y - 0.5))))",
      reaction: "(u - u^3)/width^2",
      initial: "1 - tanh(d1/(2*width)) - tanh(d2/(2*width))",
    },
    boundary: { all: { type: "dirichlet", value: -1 } },
    options: { tolerance: 1e-4 },
    probes: [{ x: 0.62, y: 0.62 }],
    view: {
      sliders: {
        meanOrder: { min: 1.2, max: 2 },
        tilt: { min: -0.2, max: 0.2 },
        radius: { min: 0.07, max: 0.13 },
        width: { min: 0.018, max: 0.03 },
      },
      tips: [
        "Lower meanOrder to 1.3, and the outline all but freezes.",
        "Make tilt negative, and the other drop goes first.",
      ],
    },
  },
};

const exitTime: Example = {
  id: "exit-time",
  scenario: {
    version: 1,
    title: "How long until a jumping particle leaves?",
    notes:
      "With a source of 1, the steady state is the mean time that a particle needs to escape from the square. A particle that makes long jumps gains little by starting near the wall, so the picture ends in cliffs.",
    model: "fractional-laplacian",
    scheme: "central",
    domain: { x: [-1, 1], y: [-1, 1] },
    grid: { x: 96, y: 96 },
    define: { centreOrder: 0.8, rimOrder: 0.8 },
    inputs: { order: "centreOrder + (rimOrder - centreOrder)*max(abs(x), abs(y))", source: 1 },
    options: { tolerance: 1e-6 },
    view: {
      sliders: { centreOrder: { min: 0.1, max: 2 }, rimOrder: { min: 0.1, max: 2 } },
      tips: [
        "Lower both orders to 0.2, and the dome flattens into a plateau.",
        "Raise rimOrder to 2, and the cliffs turn into slopes.",
      ],
    },
  },
};

export const examples: readonly Example[] = [flower, bubbles, exitTime];
