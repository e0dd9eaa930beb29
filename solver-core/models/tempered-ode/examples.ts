import type { Example } from "../../problem/description.ts";

const relaxation: Example = {
  id: "changing-memory",
  scenario: {
    version: 1,
    title: "Relaxation that changes its memory",
    notes:
      "A quantity relaxes towards zero, and part of the way there its order drops. The new order gives the old, high values more weight, so the curve turns and rises again.",
    model: "tempered-ode",
    scheme: "gegenbauer-wavelet",
    domain: { t: [0, 10] },
    grid: { t: 400 },
    define: { early: 0.9, late: 0.3, switchTime: 4, k: 1 },
    inputs: { order: "early + (late - early)*(1 + tanh(t - switchTime))/2", decay: "k", initial: 1 },
    view: {
      sliders: {
        early: { min: 0.1, max: 1 },
        late: { min: 0.1, max: 1 },
        switchTime: { min: 0, max: 10 },
        k: { min: 0.1, max: 10 },
      },
      tips: [
        "Set early and late to 1, then both to 0.5. The lower order starts faster, yet ends at 0.17 instead of 0.00005.",
        "With both at 0.5, give the tempering a value such as 0.3. The long tail becomes exponential again.",
      ],
    },
  },
};

const oscillator: Example = {
  id: "rubber-spring",
  scenario: {
    version: 1,
    title: "A spring that slowly turns to rubber",
    notes:
      "A mass swings on a spring, with no friction term in its equation. The order sinks from almost 2, and that alone drains the motion.",
    model: "tempered-ode",
    scheme: "gegenbauer-wavelet",
    domain: { t: [0, 20] },
    grid: { t: 600 },
    define: { early: 1.98, late: 1.7, k: 6, fade: 0.02 },
    inputs: {
      order: "early + (late - early)*t/20",
      tempering: "fade",
      decay: "k",
      initial: 1,
      initialRate: 0,
    },
    options: { cells: 48, terms: 8, grading: 3 },
    view: {
      sliders: {
        early: { min: 1.05, max: 2 },
        late: { min: 1.05, max: 2 },
        k: { min: 1, max: 10 },
        fade: { min: 0, max: 0.5 },
      },
      tips: [
        "Set early and late to 2 and fade to 0. The swing keeps its height.",
        "Bring early down towards 1. Hardly a swing is left, only relaxation.",
      ],
    },
  },
};

export const examples: readonly Example[] = [relaxation, oscillator];
