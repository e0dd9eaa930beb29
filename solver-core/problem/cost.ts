import type { Cost } from "./description.ts";
import type { Problem } from "./problem.ts";

export function nodeCount({ axes }: Problem): number {
  return axes.reduce((count, axis) => count * (axis.intervals + 1), 1);
}

/** A scheme that keeps `doubles` numbers a point, and spends `nanoseconds` on each point and step. */
export function steppingCost(
  problem: Problem,
  {
    doubles,
    nanoseconds,
    points = nodeCount(problem),
  }: { doubles: number; nanoseconds: number; points?: number },
): Cost {
  const steps = problem.time?.count ?? 1;
  return { bytes: 8 * doubles * points, seconds: 1e-9 * steps * (500 + nanoseconds * points) };
}

/** The memory term alone: every past step for the direct sum, some dozens of modes otherwise. */
export function historyCost(problem: Problem, points = nodeCount(problem)): Cost {
  const { count = 1, grading = 1 } = problem.time ?? {};
  const terms = problem.options.history === "direct" ? count : 8 + 2.3 * grading * Math.log(count);
  return steppingCost(problem, { doubles: terms, nanoseconds: terms, points });
}

/** A sparse factorisation on a plane grid fills in about 8·log₂n numbers for each of its n points. */
export function sparseSolveCost(problem: Problem): Cost {
  const fill = problem.axes.length < 2 ? 0 : 8 * Math.log2(nodeCount(problem));
  return steppingCost(problem, { doubles: fill, nanoseconds: fill });
}

export function totalCost(...parts: Cost[]): Cost {
  return parts.reduce((sum, part) => ({
    bytes: sum.bytes + part.bytes,
    seconds: sum.seconds + part.seconds,
  }));
}
