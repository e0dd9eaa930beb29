import type { Cost } from "./description.ts";
import type { Input } from "./input.ts";
import type { Evolution } from "./problem.ts";

// What Grünwald sums along a line cost, and the sizes at which their form changes.

/** With more inner nodes than this, Grünwald rows are factored by sweeps and not as a dense matrix. */
export const LARGEST_DENSE_LINE = 80;
/** With more than this, their products go by FFT, and no scheme forms a dense matrix. */
export const LONGEST_DIRECT_LINE = 768;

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
