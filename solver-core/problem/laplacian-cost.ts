import { chebyshevTerms } from "../numerics/chebyshev-terms.ts";
import { Axis } from "./axis.ts";
import { totalCost, steppingCost } from "./cost.ts";
import type { Cost } from "./description.ts";
import { endsIfCostly } from "./extremes.ts";
import type { Input } from "./input.ts";
import { DIRECT_POINTS, DIRECT_TERMS, type ExpansionChoice, TAYLOR_TERMS } from "./order-expansion.ts";
import type { Problem } from "./problem.ts";

// What a Laplacian costs whose order varies in space.

const SAMPLES = 64;
/** Irrational steps, so that the samples miss a formula's periods and symmetries. */
const SAMPLE_STEPS = [0.8191725134, 0.6710436067, 0.5497004779];

/** An input's finite values at a few scattered points: for estimates, never for checks. */
export function scatteredValues(problem: Problem, input: Input): Float64Array {
  const ends = endsIfCostly(problem, input, SAMPLES, 1);
  if (ends) return new Axis("x", ...ends, SAMPLES).centres();
  const coordinates = problem.axes.map(({ name, start, length }, k): [string, Float64Array] => [
    name,
    Float64Array.from({ length: SAMPLES }, (_, i) => start + length * ((0.5 + i * SAMPLE_STEPS[k]) % 1)),
  ]);
  const evaluate = input.formula.over({ size: SAMPLES, coordinates: Object.fromEntries(coordinates) });
  return evaluate(0).filter(Number.isFinite);
}

/** About how many terms an order takes on the problem's grid, from its `scatteredValues`. */
export function expectedTerms({ axes }: Problem, choice: ExpansionChoice, orders: Float64Array): number {
  const distinct = new Set(orders).size;
  if (distinct <= 1) return 1;
  if (choice.expansion === "direct") return distinct;
  if (choice.expansion === "taylor") return choice.terms ?? TAYLOR_TERMS;
  const ratio = Math.max(...axes.map((axis) => axis.length)) / Math.min(...axes.map((axis) => axis.spacing));
  const spread = Math.min(4, Math.max(...orders) - Math.min(...orders));
  return Math.min(distinct, choice.terms ?? chebyshevTerms((spread * Math.log(ratio)) / 4, choice.tolerance));
}

/** The time that a real transform and the products around it spend on each point. */
export function transformNanoseconds(points: number): number {
  return 0.4 * Math.log2(points + 2);
}

/** A step on a periodic box that takes `products` with the Laplacian and `transforms` besides. */
export function periodicCost(
  problem: Problem,
  choice: ExpansionChoice,
  orders: Float64Array,
  { products, transforms, doubles }: Record<"products" | "transforms" | "doubles", number>,
): Cost {
  const points = problem.axes.reduce((count, axis) => count * axis.intervals, 1);
  const expected = expectedTerms(problem, choice, orders);
  const dense = choice.expansion === "direct" && expected > DIRECT_TERMS && points <= DIRECT_POINTS;
  const terms = dense ? 1 : expected;
  const entries = dense ? points : 0;
  const nanoseconds =
    (products * terms + transforms) * transformNanoseconds(points) + 0.7 * products * entries;
  return totalCost(steppingCost(problem, { doubles: doubles + 1.5 * terms + entries, nanoseconds, points }), {
    bytes: 0,
    seconds: 5e-8 * points * (terms + entries + 4),
  });
}

/** On a short line, a dense factorisation is quicker than iterating at each of many solves. */
export function latticeFactorsPay(dimension: number, unknowns: number, solves: number): boolean {
  return dimension === 1 && unknowns <= Math.min(1000, 100 * Math.sqrt(solves));
}
