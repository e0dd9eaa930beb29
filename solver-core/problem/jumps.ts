import { reciprocalGamma } from "../numerics/special/gamma.ts";
import { orderSymbol } from "./equation.ts";
import type { Input } from "./input.ts";
import { SPACE_TIME, type Settings } from "./setting.ts";

// What the descriptions of the models with one-sided derivatives in space have in common.

/** The weight of each one-sided derivative in the Riesz derivative. */
export function rieszWeight(order: number): number {
  return -0.5 / Math.cos((Math.PI * order) / 2);
}

/** The kernel distance^(−1−order)/Γ(−order) of a Riemann-Liouville derivative. A whole order has none. */
export function oneSidedKernel(order: number, distance: number): number {
  return Number.isInteger(order) ? 0 : distance ** (-1 - order) * reciprocalGamma(-order);
}

export const dispersionInputs = {
  diffusion: {
    kind: "formula",
    label: "Diffusion",
    symbol: "\\kappa",
    meaning: "How often particles jump",
    variables: SPACE_TIME,
    range: { min: 0 },
    default: 1,
  },
  leftWeight: {
    kind: "formula",
    label: "Left weight",
    symbol: "c_+",
    meaning: "Weight of the derivative from the left end: long jumps to the right",
    variables: SPACE_TIME,
    range: { min: 0 },
    optional: "that of the Riesz derivative",
  },
  rightWeight: {
    kind: "formula",
    label: "Right weight",
    symbol: "c_-",
    meaning: "Weight of the derivative from the right end: long jumps to the left",
    variables: SPACE_TIME,
    range: { min: 0 },
    optional: "that of the Riesz derivative",
  },
} as const satisfies Settings;

export const orderAtOption = {
  orderAt: {
    kind: "choice",
    label: "Order read at",
    meaning: "Where each shifted Grünwald sum takes its order",
    choices: { node: "The node itself", neighbour: "The neighbour that the sum starts from" },
    default: "node",
  },
} as const satisfies Settings;

interface Weights {
  readonly diffusion: Input;
  readonly leftWeight: Input | undefined;
  readonly rightWeight: Input | undefined;
}

/** The two-sided derivative in LaTeX, as a signed term. */
export function dispersionTerm(
  symbol: string,
  order: Input,
  { diffusion, leftWeight, rightWeight }: Weights,
): string {
  const power = `^{${orderSymbol(symbol, order)}}`;
  const sides = [
    leftWeight?.zero ? "" : `c_+ D_+${power}`,
    rightWeight?.zero ? "" : `c_- D_-${power}`,
  ].filter(Boolean);
  if (diffusion.zero || sides.length === 0) return "";
  if (!leftWeight && !rightWeight) return `+ \\kappa\\,\\partial_{|x|}${power} u`;
  return sides.length === 1 ? `+ \\kappa\\,${sides[0]} u` : `+ \\kappa\\,(${sides.join(" + ")})\\,u`;
}

/** The weight that the two-sided derivative gives to the value `offset` away. */
export function dispersionKernel(
  order: Input,
  { diffusion, leftWeight, rightWeight }: Weights,
  at: Readonly<Record<string, number | undefined>>,
  offset: number,
): number {
  const exponent = order.valueAt(at);
  const weight = (offset < 0 ? leftWeight : rightWeight)?.valueAt(at) ?? rieszWeight(exponent);
  return diffusion.valueAt(at) * weight * oneSidedKernel(exponent, Math.abs(offset));
}
