import type { Example } from "../../problem/description.ts";

const lens: Example = {
  id: "order-lens",
  scenario: {
    version: 1,
    title: "A lens made of order alone",
    notes:
      "A flat wave packet meets a disc in which nothing differs but the order. Short waves slow down there, so the disc bends them to a focus as glass would.",
    model: "fractional-wave",
    scheme: "splitting",
    domain: { x: [-4, 4], y: [-4, 4], t: [0, 5] },
    grid: { x: 128, y: 128, t: 300 },
    define: { lensOrder: 1.8, lensRadius: 1.3, wavenumber: 9, p: "x + 2.8" },
    inputs: {
      order: "2 + (lensOrder - 2)*exp(-(((x + 0.6)^2 + y^2)/lensRadius^2)^2)",
      initial: "exp(-4*p^2)*cos(wavenumber*p)",
      initialRate: "exp(-4*p^2)*(8*p*cos(wavenumber*p) + wavenumber*sin(wavenumber*p))",
    },
    options: { tolerance: 1e-4 },
    probes: [{ x: 1.25, y: 0 }],
    view: {
      thumbnailTime: 0.85,
      sliders: {
        lensOrder: { min: 1.5, max: 2.24 },
        lensRadius: { min: 0.6, max: 2 },
        wavenumber: { min: 4, max: 16 },
      },
      tips: [
        "Raise lensOrder past 2. The disc now spreads the wave, and the probe lies in its shadow.",
        "Raise wavenumber. Shorter waves gather in a smaller and higher spot.",
      ],
    },
  },
};

const pulses: Example = {
  id: "dispersive-pulses",
  scenario: {
    version: 1,
    title: "Two pulses cross into dispersive ground",
    notes:
      "Two pulses pass through each other and enter ground of different orders. Each falls apart into ripples, which trail behind on the left and hurry ahead on the right.",
    model: "fractional-wave",
    scheme: "splitting",
    domain: { x: [-32, 32], t: [0, 18] },
    grid: { x: 640, t: 1000 },
    define: {
      leftOrder: 1.6,
      rightOrder: 2.5,
      sharpness: 3,
      start: 3,
      p: "sharpness*(x + start)",
      q: "sharpness*(x - start)",
    },
    inputs: {
      order: "(leftOrder + rightOrder)/2 + (rightOrder - leftOrder)/2*tanh(8*sin(pi*x/32))",
      initial: "sech(p) + sech(q)",
      initialRate: "sharpness*(tanh(p)*sech(p) - tanh(q)*sech(q))",
    },
    options: { tolerance: 1e-4 },
    probes: [{ x: -10 }, { x: 10 }],
    view: {
      sliders: {
        leftOrder: { min: 1.2, max: 2.7 },
        rightOrder: { min: 1.2, max: 2.7 },
        sharpness: { min: 1, max: 4 },
        start: { min: 1, max: 8 },
      },
      tips: [
        "Set both orders to 2, and the pulses keep their shape.",
        "Lower sharpness. A broad pulse holds few short waves, so it sheds fewer ripples.",
      ],
    },
  },
};

const ring: Example = {
  id: "ripple-ring",
  scenario: {
    version: 1,
    title: "A ripple ring at a constant order",
    notes:
      "A bump and a dip, side by side, are let go in a uniform medium. The order decides whether the short waves in their ring lead, lag or keep pace.",
    model: "fractional-wave",
    scheme: "splitting",
    domain: { x: [-4, 4], y: [-4, 4], t: [0, 3.5] },
    grid: { x: 256, y: 256, t: 70 },
    define: { waveOrder: 2.4, sharpness: 20, gap: 0.1 },
    inputs: {
      order: "waveOrder",
      speed: "sqrt(0.2)",
      initial: "5*(exp(-sharpness*(x^2 + (y + gap)^2)) - exp(-sharpness*(x^2 + (y - gap)^2)))",
    },
    probes: [{ x: 0, y: 1 }],
    view: {
      sliders: {
        waveOrder: { min: 1.2, max: 2.4 },
        sharpness: { min: 5, max: 40 },
        gap: { min: 0.05, max: 0.5 },
      },
      tips: ["Set waveOrder to 2 for one thin ring, then to 1.6 for a slower one with ripples inside."],
    },
  },
};

export const examples: readonly Example[] = [lens, pulses, ring];
