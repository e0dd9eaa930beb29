import { commonInputs } from "../../problem/common-settings.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE_TIME, type Settings } from "../../problem/setting.ts";

const coefficient = { kind: "formula", variables: SPACE_TIME, default: 0 } as const;
const kernelPower = { kind: "formula", variables: [], range: { min: 0, below: 1 }, default: 0 } as const;
const derivativeCount = { kind: "formula", variables: [], range: { min: 0, max: 2 }, default: 0 } as const;

export const inputs = {
  order: {
    ...coefficient,
    label: "Order",
    symbol: "\\alpha",
    meaning: "Order in time: up to 1 it spreads like heat, and near 2 it carries waves",
    group: "order",
    range: { min: 0, max: 2 },
    default: 0.5,
  },
  capacity: {
    ...coefficient,
    label: "Capacity",
    symbol: "c",
    meaning: "Weight of the fractional derivative",
    default: 1,
  },
  storage: { ...coefficient, label: "Storage", symbol: "S", meaning: "Weight of ∂u/∂t", range: { min: 0 } },
  inertia: { ...coefficient, label: "Inertia", symbol: "m", meaning: "Weight of ∂²u/∂t²", range: { min: 0 } },
  diffusion: {
    ...coefficient,
    label: "Diffusion",
    symbol: "D",
    meaning: "How fast u spreads; at order 2, the square of the wave speed",
    range: { min: 0 },
  },
  velocity: { ...coefficient, label: "Velocity", symbol: "v", meaning: "Speed of the drift along x" },
  decay: { ...coefficient, label: "Decay", symbol: "k", meaning: "Rate of loss in proportion to u" },
  mixed: {
    ...coefficient,
    kind: "list",
    entry: "mixed derivative",
    length: 4,
    label: "Mixed terms",
    symbol: "b",
    meaning: "Weights of u_xt, u_xxt, u_xtt and u_xxtt, on the left of the equation",
  },
  integralWeight: {
    ...coefficient,
    label: "Integral weight",
    symbol: "w",
    meaning: "Weight of the integral of u over the past and over all that lies to the left",
  },
  kernelPowerX: {
    ...kernelPower,
    label: "Kernel power in x",
    symbol: "\\theta",
    meaning: "The higher it is, the more the integral favours nearby places",
  },
  kernelPowerT: {
    ...kernelPower,
    label: "Kernel power in t",
    symbol: "\\vartheta",
    meaning: "The higher it is, the more the integral favours the recent past",
  },
  upperLimit: {
    kind: "formula",
    label: "Upper limit",
    symbol: "h",
    meaning: "The time at which the integral stops; less than t makes a delay",
    variables: ["t"],
    default: "t",
  },
  integrandDx: {
    ...derivativeCount,
    label: "Inner x-derivatives",
    meaning: "How often u is differentiated in x before it is integrated: 0, 1 or 2",
  },
  integrandDt: {
    ...derivativeCount,
    label: "Inner t-derivatives",
    meaning: "How often u is differentiated in t before it is integrated: 0, 1 or 2",
  },
  source: commonInputs.source,
  initial: { ...commonInputs.initial, variables: SPACE_TIME },
  initialRate: {
    ...commonInputs.initialRate,
    meaning: "How fast u changes at the first time; used only where an order in time is above 1",
    variables: SPACE_TIME,
  },
} as const satisfies Settings;

export type IntegroDifferential<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;
