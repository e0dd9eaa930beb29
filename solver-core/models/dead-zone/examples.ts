import type { Example } from "../../problem/description.ts";

const rhine: Example = {
  id: "rhine-spill",
  scenario: {
    version: 1,
    title: "A spill on the Rhine",
    notes:
      "An hour's spill passes three towns on its way down 150 km of river, in metres and seconds. Groyne fields and harbours borrow part of the cloud and return it late.",
    model: "dead-zone",
    scheme: "crank-nicolson",
    domain: { x: [0, 150000], t: [0, 140000] },
    grid: { x: 750, t: 700 },
    define: { deadZoneShare: 0.2, holdingHours: 3, dispersion: 150, halfLifeHours: 100 },
    inputs: {
      velocity: 1,
      diffusion: "dispersion",
      capacity: "deadZoneShare",
      exchange: "deadZoneShare/(3600*holdingHours)",
      decay: "log(2)/(3600*halfLifeHours)",
    },
    boundary: { left: { type: "dirichlet", value: "100*exp(-((t - 6000)/2000)^2)" } },
    probes: [{ x: 20000 }, { x: 50000 }, { x: 100000 }],
    view: {
      sliders: {
        deadZoneShare: { min: 0.01, max: 1 },
        holdingHours: { min: 0.1, max: 12 },
        dispersion: { min: 100, max: 1000 },
        halfLifeHours: { min: 5, max: 500 },
      },
      tips: [
        "Set holdingHours to 0.1 and raise deadZoneShare to 1. The cloud keeps its shape but travels at half the speed of the water.",
        "Raise holdingHours to 12. The peak now keeps pace with the water, and a long low tail follows it.",
      ],
    },
  },
};

const wetland: Example = {
  id: "clogging-wetland",
  scenario: {
    version: 1,
    title: "A clogging wetland",
    notes:
      "Salt is flushed through two metres of planted gravel, with time in hours. Near the inlet, roots and slime have closed off pores, which go on leaking salt for days.",
    model: "dead-zone",
    scheme: "crank-nicolson",
    domain: { x: [0, 2], t: [0, 300] },
    grid: { x: 300, t: 1500 },
    define: {
      clogging: 1.5,
      cloggedLength: 0.4,
      holdingHours: 60,
      dispersion: 0.00015,
      share: "0.05 + clogging*exp(-x/cloggedLength)",
    },
    inputs: { velocity: 0.0087, diffusion: "dispersion", capacity: "share", exchange: "share/holdingHours" },
    boundary: { left: { type: "dirichlet", value: "100*exp(-1.5*t)" } },
    probes: [{ x: 0.33 }, { x: 1 }, { x: 1.93 }],
    view: {
      sliders: {
        clogging: { min: 0, max: 6 },
        cloggedLength: { min: 0.1, max: 2 },
        holdingHours: { min: 1, max: 500 },
        dispersion: { min: 0.00003, max: 0.001 },
      },
      tips: [
        "On a logarithmic axis the first probe's tail is nearly straight. Pull clogging to 0 and most of it goes.",
        "At holdingHours 1 the pulse is only delayed; at 500 it only loses salt. In between, the curve shows both.",
      ],
    },
  },
};

export const examples: readonly Example[] = [rhine, wetland];
