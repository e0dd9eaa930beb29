import type { Example } from "../../problem/description.ts";

const spill: Example = {
  id: "two-tails",
  scenario: {
    version: 1,
    title: "A spill with two heavy tails",
    notes:
      "The ground is cracked along x and along y, and a particle that finds a crack travels far. A round spill puts out one arm along each.",
    model: "plane-superdiffusion",
    scheme: "implicit-euler",
    domain: { x: [0, 10], y: [0, 10], t: [0, 2] },
    grid: { x: 64, y: 64, t: 40 },
    define: { alongX: 1.3, alongY: 1.5, spread: 0.4, drift: 0.2 },
    inputs: {
      order: "alongX",
      orderY: "alongY",
      diffusion: "spread",
      velocity: "drift",
      velocityY: "drift",
      initial: "exp(-5*((x - 3)^2 + (y - 3)^2))",
    },
    probes: [{ x: 7, y: 3 }],
    view: {
      rescale: true,
      thumbnailTime: 1,
      sliders: {
        alongX: { min: 1, max: 2 },
        alongY: { min: 1, max: 2 },
        spread: { min: 0.05, max: 1 },
        drift: { min: 0, max: 2 },
      },
      tips: [
        "Raise alongX to 2 and the arm to the right is gone. As you lower it again, the peak backs away to the left.",
        "With both orders at 2, drift carries the spill away. With both at 1.2, it mostly drains the spill where it lies.",
      ],
    },
  },
};

const channel: Example = {
  id: "fractured-channel",
  scenario: {
    version: 1,
    title: "A leak beside a fractured channel",
    notes:
      "A tank leaks at (2, 3), next to a winding band of broken rock with a low order along x. Whatever enters the band is flung far downstream, so the plume is thin there.",
    model: "plane-superdiffusion",
    scheme: "implicit-euler",
    domain: { x: [0, 12], y: [0, 6], t: [0, 6] },
    grid: { x: 72, y: 48, t: 40 },
    define: {
      channelOrder: 1.3,
      width: 0.7,
      speed: 0.8,
      channel: "exp(-((y - 3 - 1.2*sin(0.7*(x - 2)))/width)^2)",
    },
    inputs: {
      order: "1.95 - (1.95 - channelOrder)*channel",
      orderY: 1.9,
      diffusion: 0.15,
      diffusionY: 0.1,
      velocity: "speed",
      source: "exp(-6*((x - 2)^2 + (y - 3)^2))",
    },
    probes: [{ x: 5, y: 3 }],
    view: {
      thumbnailTime: 1,
      sliders: { channelOrder: { min: 1, max: 2 }, width: { min: 0.2, max: 2 }, speed: { min: 0, max: 2 } },
      tips: [
        "At channelOrder 1.95 there is no channel and the plume is straight. Lower it: the order alone bends the plume.",
      ],
    },
  },
};

export const examples: readonly Example[] = [spill, channel];
