import { historyOptions } from "../../problem/common-settings.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE, SPACE_TIME, type Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "formula",
    label: "Order",
    symbol: "\\alpha",
    meaning: "Order in time, with a memory that fades exponentially: 1 is ordinary quantum mechanics",
    group: "order",
    variables: ["t"],
    range: { min: 0, max: 1 },
    default: 0.9,
  },
  diffusion: {
    kind: "formula",
    label: "Diffusion",
    symbol: "D",
    meaning: "ħ/2m: the lighter the particle, the faster its packet spreads",
    variables: [],
    range: { above: 0 },
    default: 1,
  },
  potential: {
    kind: "complex",
    label: "Potential",
    symbol: "V",
    meaning: "Potential energy; a negative imaginary part absorbs the wave",
    variables: SPACE,
    range: { max: 0 },
    default: 0,
  },
  source: {
    kind: "complex",
    label: "Source",
    symbol: "g",
    meaning: "What drives the wave from outside",
    variables: SPACE_TIME,
    default: 0,
  },
  initial: {
    kind: "complex",
    label: "Initial wave",
    symbol: "\\psi_0",
    meaning: "The wave function at the first time",
    group: "initial",
    variables: SPACE,
    default: 0,
  },
  inside: {
    kind: "formula",
    label: "Region",
    meaning: "Cells where this is 0 at the centre are cut out, and their edges become walls",
    variables: SPACE,
    default: 1,
  },
} as const satisfies Settings;

export type Schrodinger = Evolution<typeof inputs, typeof historyOptions>;
