import { commonInputs } from "../../problem/common-settings.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE, SPACE_TIME, STATE, type Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "formula",
    label: "Order in time",
    symbol: "\\alpha",
    meaning: "Order of the memory: the lower it is, the longer particles wait between jumps",
    group: "order",
    variables: SPACE_TIME,
    range: { min: 0, max: 1 },
    default: 0.5,
  },
  spaceOrder: {
    kind: "formula",
    label: "Order in space",
    symbol: "\\beta",
    meaning: "2 is ordinary diffusion; below it, particles make long jumps to the right",
    group: "order",
    variables: SPACE,
    range: { above: 1, max: 2 },
    default: 2,
  },
  advectionOrder: {
    kind: "formula",
    label: "Advection order",
    symbol: "\\gamma",
    meaning: "1 is an ordinary drift; below it, the drift reaches across the whole stretch to the left",
    group: "order",
    variables: SPACE,
    range: { above: 0, max: 1 },
    default: 1,
  },
  tempering: {
    kind: "formula",
    label: "Tempering in time",
    symbol: "\\lambda",
    meaning: "Rate at which the distant past is forgotten; it also makes u decay",
    variables: [],
    range: { min: 0 },
    default: 0,
  },
  spaceTempering: {
    kind: "formula",
    label: "Tempering in space",
    symbol: "\\mu",
    meaning: "Jumps much longer than 1/μ are cut off; it also adds drift and growth",
    variables: [],
    range: { min: 0 },
    default: 0,
  },
  diffusion: {
    kind: "formula",
    label: "Diffusion",
    symbol: "D",
    meaning: "How fast u spreads",
    variables: SPACE_TIME,
    range: { above: 0 },
    default: 1,
  },
  velocity: {
    kind: "formula",
    label: "Velocity",
    symbol: "v",
    meaning: "Weight of the drift; u here gives Burgers' equation",
    variables: STATE,
    default: 0,
  },
  decay: {
    kind: "formula",
    label: "Decay",
    symbol: "k",
    meaning: "Rate of loss in proportion to u",
    variables: SPACE_TIME,
    default: 0,
  },
  reaction: commonInputs.reaction,
  source: commonInputs.source,
  initial: { ...commonInputs.initial, variables: SPACE_TIME },
} as const satisfies Settings;

export type TemperedDiffusion<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;

export function isLinear({ inputs: { velocity, reaction } }: TemperedDiffusion): boolean {
  return !velocity.dependsOn("u") && !reaction.dependsOn("u");
}

/** Whether equal steps in time all have the same matrix. */
export function hasFixedMatrix(problem: TemperedDiffusion): boolean {
  const { order, diffusion, velocity, decay } = problem.inputs;
  return isLinear(problem) && ![order, diffusion, velocity, decay].some((input) => input.dependsOn("t"));
}
