import { commonInputs } from "../../problem/common-settings.ts";
import type { Evolution } from "../../problem/problem.ts";
import { SPACE_TIME, type Settings } from "../../problem/setting.ts";

const order = { kind: "formula", group: "order", variables: SPACE_TIME, range: { min: 1, max: 2 } } as const;
const coefficient = { kind: "formula", variables: SPACE_TIME, range: { min: 0 } } as const;

export const inputs = {
  order: {
    ...order,
    label: "Order along x",
    symbol: "\\alpha",
    meaning: "Order in space: 2 is ordinary diffusion, and lower means longer jumps to the right",
    default: 1.8,
  },
  orderY: {
    ...order,
    label: "Order along y",
    symbol: "\\beta",
    meaning: "Order in space: 2 is ordinary diffusion, and lower means longer jumps upward",
    optional: "the same as order",
  },
  diffusion: {
    ...coefficient,
    label: "Dispersion along x",
    symbol: "\\kappa_x",
    meaning: "How often particles jump along x",
    default: 1,
  },
  diffusionY: {
    ...coefficient,
    label: "Dispersion along y",
    symbol: "\\kappa_y",
    meaning: "How often particles jump along y",
    optional: "the same as diffusion",
  },
  velocity: {
    ...coefficient,
    label: "Advection along x",
    symbol: "v_x",
    meaning: "A flow to the right at order 2, which turns into a plain loss toward order 1",
    default: 0,
  },
  velocityY: {
    ...coefficient,
    label: "Advection along y",
    symbol: "v_y",
    meaning: "A flow upward at order 2, which turns into a plain loss toward order 1",
    default: 0,
  },
  source: commonInputs.source,
  initial: commonInputs.initial,
} as const satisfies Settings;

export type PlaneSuperdiffusion<Options extends Settings = Settings> = Evolution<typeof inputs, Options>;

/** The inputs along x and along y, with the defaults of y filled in. */
export function byAxis(given: PlaneSuperdiffusion["inputs"]) {
  return [
    { order: given.order, diffusion: given.diffusion, velocity: given.velocity },
    {
      order: given.orderY ?? given.order,
      diffusion: given.diffusionY ?? given.diffusion,
      velocity: given.velocityY,
    },
  ] as const;
}
