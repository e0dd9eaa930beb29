import { reciprocalGamma } from "../numerics/special/gamma.ts";
import type { Cost } from "./description.ts";
import { orderSymbol } from "./equation.ts";
import type { Input } from "./input.ts";
import type { Evolution } from "./problem.ts";
import { SPACE_TIME, type Settings } from "./setting.ts";

// What the descriptions of the models with one-sided derivatives in space have in common.

/** With more inner nodes than this, Grünwald rows are factored by sweeps and not as a dense matrix. */
export const LARGEST_DENSE_LINE = 80;
/** With more than this, their products go by FFT, and no scheme forms a dense matrix. */
export const LONGEST_DIRECT_LINE = 768;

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

export function anyDependsOn(variable: string, ...inputs: (Input | undefined)[]): boolean {
  return inputs.some((input) => input?.dependsOn(variable));
}

/** The work of a run on one line, counted in its products with the operator, its solves and its factorisations. */
export interface LineWork {
  readonly products: number;
  readonly solves: number;
  readonly factorisations: number;
  /** How many factorisations are kept at once. */
  readonly kept: number;
}

export function lineCost(
  n: number,
  order: Input,
  { products, solves, factorisations, kept }: LineWork,
): Cost {
  // An order that varies along x takes a dozen transforms in place of one, and its own weights in each row.
  const [transforms, rows] = order.variesInSpace ? [100, 7000] : [25, 3000];
  const product = n - 1 > LONGEST_DIRECT_LINE ? transforms * n * Math.log2(n) : 0.3 * n * n;
  const [solve, factorisation, doubles] =
    n - 1 > LARGEST_DENSE_LINE ? [50 * n, rows * n, 170 * n] : [0.6 * n * n, 20 * n * n, 2 * n * n];
  const pass = 1000 + 15 * n;
  return {
    bytes: 8 * (200 * n + kept * doubles),
    seconds: 1e-9 * (products * (pass + product) + solves * (pass + solve) + factorisations * factorisation),
  };
}

/** Backward Euler on a line. Only a linear step with a fixed matrix needs no iteration. */
export function implicitLineCost(
  { axes, time }: Evolution,
  order: Input,
  iterates: boolean,
  moving: boolean,
): Cost {
  const solves = time.count * (iterates || moving ? 4 : 1);
  const factorisations = iterates || moving ? 1 + time.count / 5 : 1;
  return lineCost(axes[0].intervals, order, {
    products: moving ? solves : 0,
    solves,
    factorisations,
    kept: 1,
  });
}
