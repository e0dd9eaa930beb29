import type { Example } from "../../problem/description.ts";

const layers: Example = {
  id: "lossy-layer",
  scenario: {
    version: 1,
    title: "A seismic pulse meets a slow, lossy layer",
    notes:
      "A pulse starts in hard rock just below a softer layer. Part of it bounces back, and the part that gets through slows down and fades.",
    model: "seismic-wave",
    scheme: "leap-frog",
    domain: { x: [0, 2], y: [0, 2], t: [0, 0.7] },
    grid: { x: 160, y: 160, t: 260 },
    define: {
      upperQuality: 15,
      lowerQuality: 100,
      upperSpeed: 0.61,
      peak: 7,
      p: "(pi*peak)^2*((x - 1)^2 + (y - 0.85)^2)",
    },
    inputs: {
      quality: "if(y > 1.001, upperQuality, lowerQuality)",
      speed: "if(y > 1.001, upperSpeed, 1)",
      frequency: "peak",
      initial: "(1 - 2*p)*exp(-p)",
    },
    probes: [
      { x: 1, y: 1.2 },
      { x: 1, y: 0.5 },
    ],
    view: {
      sliders: {
        upperQuality: { min: 3, max: 100 },
        lowerQuality: { min: 5, max: 200 },
        upperSpeed: { min: 0.5, max: 1.4 },
        peak: { min: 3, max: 9 },
      },
      tips: [
        "Lower upperQuality. The short waves die first, so the upper front grows wider as well as weaker.",
        "Set upperSpeed to 1, and the echo all but disappears.",
      ],
    },
  },
};

export const examples: readonly Example[] = [layers];
