import { historyCost, sparseSolveCost, steppingCost, totalCost } from "../../problem/cost.ts";
import type { Cost } from "../../problem/description.ts";
import { isSeparable, isUniformRing } from "./fast-forms.ts";
import type { MobileImmobile } from "./inputs.ts";
import type { GalerkinProblem } from "./schemes.ts";

/** Newton's method takes about this many passes a step. */
const PASSES = 3;

/** Something in a step's matrix changes from step to step. */
function matrixMoves({ inputs, time }: MobileImmobile): boolean {
  const { storage, decay, order, capacity, diffusion, velocity } = inputs;
  return (
    !time.uniform ||
    [storage, decay, diffusion, velocity, ...order, ...capacity].some((each) => each.dependsOn("t"))
  );
}

/** A line of unknowns whose matrix has `width` diagonals on each side. */
export function bandCost(problem: MobileImmobile, points: number, width: number): Cost {
  const nonlinear = !problem.inputs.reaction.zero;
  const factoring = nonlinear || matrixMoves(problem) ? 5 * width + width ** 2 / 2 : 0;
  const nanoseconds = (nonlinear ? PASSES : 1) * (20 + 3 * width + factoring);
  return totalCost(
    steppingCost(problem, { doubles: 20 + 9 * width, nanoseconds, points }),
    historyCost(problem, points),
  );
}

/** Nine entries a row fill in about twice as much as five, and a matrix that moves takes a few iterations. */
function ninePointCost(problem: MobileImmobile): Cost {
  const { bytes, seconds } = sparseSolveCost(problem);
  return { bytes: 2 * bytes, seconds: (matrixMoves(problem) ? 8 : 1) * seconds };
}

/** A convolution for each term of the Taylor series, on blocks of every size. */
function dividedHistoryCost(problem: MobileImmobile): Cost {
  const { time, inputs } = problem;
  const terms = inputs.order.length * (1 + 3 * Math.log(time.count));
  const levels = Math.max(1, Math.log2(time.count / 16));
  const { bytes, seconds } = steppingCost(problem, {
    doubles: inputs.order.length * time.count,
    nanoseconds: 20 + 2 * terms * levels,
  });
  return { bytes: bytes + 80 * terms * time.count, seconds };
}

export function differenceCost(problem: MobileImmobile): Cost {
  const { axes, boundary } = problem;
  const wraps = boundary.left.type === "periodic" || boundary.bottom.type === "periodic";
  const parts = [
    steppingCost(problem, { doubles: 25, nanoseconds: axes.length === 2 ? 40 : 10 }),
    historyCost(problem),
  ];
  if (isSeparable(problem) && !wraps) return totalCost(...parts);
  const { bytes, seconds } = sparseSolveCost(problem);
  return totalCost(...parts, { bytes, seconds: (matrixMoves(problem) ? 4 : 0.5) * seconds });
}

export function galerkinCost(problem: GalerkinProblem): Cost {
  const { axes, options, boundary } = problem;
  const terms = options.degree + 1;
  const points = axes[0].intervals * terms;
  if (isUniformRing(problem))
    return totalCost(
      steppingCost(problem, { doubles: 30 + 30 * terms, nanoseconds: 15 + terms ** 2, points }),
      historyCost(problem, points),
    );
  const reach = (Number.isInteger(options.fluxWeight) ? 1 : 2) * (boundary.left.type === "periodic" ? 2 : 1);
  return bandCost(problem, points + axes[0].intervals, (reach + 1) * terms - 1);
}

export function elementCost(problem: MobileImmobile): Cost {
  const plane = problem.axes.length === 2;
  return totalCost(
    steppingCost(problem, plane ? { doubles: 100, nanoseconds: 100 } : { doubles: 40, nanoseconds: 40 }),
    problem.options.history === "divide-and-conquer" ? dividedHistoryCost(problem) : historyCost(problem),
    ...(isSeparable(problem) ? [] : [ninePointCost(problem)]),
  );
}

export function splineCost(problem: MobileImmobile): Cost {
  const dimension = problem.axes.length;
  const parts = [
    steppingCost(problem, { doubles: 20 + 6 * dimension, nanoseconds: 30 * dimension }),
    historyCost(problem),
  ];
  if (isSeparable(problem) || dimension === 1) return totalCost(...parts);
  // In three dimensions, a dozen or so passes of GMRES.
  const iterating = steppingCost(problem, { doubles: 45, nanoseconds: 1200 });
  return totalCost(...parts, dimension === 2 ? ninePointCost(problem) : iterating);
}
