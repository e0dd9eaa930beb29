import { commonInputs } from "../../problem/common-settings.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE_TIME, type Settings } from "../../problem/setting.ts";

const coefficient = { kind: "formula", variables: SPACE_TIME } as const;

/** It may name t, which is then the first time, so that an exact solution can serve as it stands. */
const initial = { ...commonInputs.initial, variables: SPACE_TIME } as const;

export const inputs = {
  velocity: {
    ...coefficient,
    label: "Velocity",
    symbol: "v",
    meaning: "Speed of the water in the channel: discharge over area",
    default: 0,
  },
  diffusion: {
    ...coefficient,
    label: "Dispersion",
    symbol: "D",
    meaning: "How fast the cloud spreads along the channel",
    range: { min: 0 },
    default: 1,
  },
  exchange: {
    ...coefficient,
    label: "Exchange",
    symbol: "\\alpha",
    meaning: "Share of the channel's water swapped with the dead zones per unit time; 0 turns them off",
    range: { min: 0 },
    default: 1,
  },
  capacity: {
    ...coefficient,
    label: "Capacity",
    symbol: "\\beta",
    meaning: "Area of the dead zones over that of the channel",
    range: { above: 0 },
    default: 1,
  },
  decay: {
    ...coefficient,
    label: "Decay",
    symbol: "k",
    meaning: "Rate of loss in the channel",
    range: { min: 0 },
    default: 0,
  },
  storageDecay: {
    ...coefficient,
    label: "Decay in storage",
    symbol: "k_s",
    meaning: "Rate of loss in the dead zones",
    range: { min: 0 },
    optional: "the same as decay",
  },
  lateralInflow: {
    ...coefficient,
    label: "Lateral inflow",
    symbol: "q",
    meaning: "Seepage per unit length, over the area; it dilutes, but leaves the velocity as given",
    range: { min: 0 },
    default: 0,
  },
  lateralConcentration: {
    ...coefficient,
    label: "Lateral concentration",
    symbol: "u_L",
    meaning: "What the lateral inflow carries",
    default: 0,
  },
  area: {
    ...coefficient,
    label: "Area",
    symbol: "A",
    meaning: "Cross-section of the channel; it weights the dispersive flux and the mass",
    range: { above: 0 },
    default: 1,
  },
  source: { ...commonInputs.source, meaning: "What is added to the channel, per unit time" },
  storageSource: {
    ...commonInputs.source,
    label: "Source in storage",
    symbol: "f_s",
    meaning: "What is added to the dead zones, per unit time",
  },
  initial: { ...initial, meaning: "Concentration in the channel at the first time" },
  initialStorage: {
    ...initial,
    label: "Initial storage",
    symbol: "s_0",
    meaning: "Concentration in the dead zones at the first time; a background level needs this too",
  },
  inflowSeries: {
    kind: "series",
    label: "Measured inlet curve",
    meaning: "Pairs of time and value, joined by lines and added to the left boundary's value",
    optional: "no measured curve",
  },
} as const satisfies Settings;

export type DeadZone<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;
