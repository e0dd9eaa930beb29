import type { Example } from "../../problem/description.ts";

const packet = { re: "envelope*cos(wavenumber*x)", im: "envelope*sin(wavenumber*x)" };

const slits: Example = {
  id: "double-slit",
  scenario: {
    version: 1,
    title: "The double slit",
    notes:
      "One wave packet runs into a wall with two gaps. The parts that get through overlap behind it and draw bright and dark bands, shown on a quick, coarse grid that Refine sharpens.",
    model: "schrodinger",
    scheme: "l1-fem",
    domain: { x: [-6, 7], y: [-5, 5], t: [0, 1.05] },
    grid: { x: 65, y: 50, t: 300 },
    define: {
      memoryOrder: 0.999,
      wavenumber: 3.5,
      spacing: 2.8,
      opening: 1.2,
      envelope: "exp(-((x + 3)/1.2)^2 - (y/2.4)^2)",
    },
    inputs: {
      order: "memoryOrder",
      inside: "abs(x) > 0.2 or abs(abs(y) - spacing/2) < opening/2",
      initial: packet,
    },
    probes: [{ x: 3, y: 0 }],
    view: {
      thumbnailTime: 0.9,
      sliders: {
        memoryOrder: { min: 0.97, max: 1 },
        wavenumber: { min: 2, max: 5 },
        spacing: { min: 1.6, max: 4.8, step: 0.4 },
        opening: { min: 0.8, max: 2, step: 0.4 },
      },
      tips: [
        "Move the gaps apart with spacing. The bands crowd together.",
        "Take memoryOrder down to 0.97. The wave dies away before it can form bands.",
      ],
    },
  },
};

const tunnel: Example = {
  id: "tunnelling",
  scenario: {
    version: 1,
    title: "Tunnelling with a fading memory",
    notes:
      "A particle lacks the energy to climb a thin barrier, yet part of its wave comes out on the far side. Any order below 1 also makes the wave fade as it goes.",
    model: "schrodinger",
    scheme: "l1-fem",
    domain: { x: [-24, 24], t: [0, 3.5] },
    grid: { x: 768, t: 2500 },
    define: { memoryOrder: 0.999, wavenumber: 3, height: 10, width: 0.5, envelope: "exp(-((x + 9)/2.5)^2)" },
    inputs: { order: "memoryOrder", potential: "height*(abs(x) < width/2)", initial: packet },
    probes: [{ x: 5 }],
    view: {
      sliders: {
        memoryOrder: { min: 0.97, max: 1 },
        wavenumber: { min: 1.5, max: 4 },
        height: { min: 0, max: 30 },
        width: { min: 0.125, max: 2, step: 0.125 },
      },
      tips: [
        "The packet's energy is wavenumber² = 9. Move height to either side of it, and see how much gets through.",
        "Lower memoryOrder to 0.99. Only about 2 % of the probability is left at the end.",
      ],
    },
  },
};

export const examples: readonly Example[] = [slits, tunnel];
