import { FixedPoint } from "../../numerics/fixed-point.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { axpy } from "../../numerics/vector.ts";
import type { Solving } from "../../operators/laplacian/lattice-system.ts";
import { during, withinStep, type Steps } from "../../problem/steps.ts";
import type { Step, TimeAxis } from "../../problem/time.ts";
import { Discretisation } from "./discretisation.ts";
import type { CentralProblem, LatticeProblem } from "./schemes.ts";

/** Centred differences of varying order (Hao, Shi, Zhang and Du): applied once, solved steady, or stepped. */
export function central(problem: CentralProblem): Steps {
  if (problem.time) return evolving(problem, problem.time);
  return problem.options.apply ? applied(problem) : steady(problem);
}

function* applied(problem: LatticeProblem): Steps {
  const equation = new Discretisation(problem);
  const laplacian = yield* equation.laplacian(0);
  const image = equation.vector();
  laplacian.multiply(equation.initial(), image);
  yield { t: 0, solution: equation.region.solution(image, 0) };
}

function* steady(problem: LatticeProblem): Steps {
  const equation = new Discretisation(problem);
  const [w, rhs] = [equation.vector(), equation.vector()];
  equation.forcing(0, w, 0, rhs);
  const solving = yield* equation.system(yield* equation.laplacian(1), 0);
  yield* during("Solving", solving(rhs, w));
  yield { t: 0, solution: equation.region.solution(w, equation.outside) };
}

function* evolving(problem: LatticeProblem, time: TimeAxis): Steps {
  const equation = new Discretisation(problem);
  const w = equation.initial();
  const solution = equation.region.solution(w, equation.outside);
  yield { t: time.start, solution };

  const stabiliser = problem.options.stabiliser ?? equation.dampingGauge()(time.start, w);
  const laplacian = yield* equation.laplacian(time.count);
  const solving = yield* equation.system(laplacian, 2 / time.tau(1) + stabiliser);
  const advancing = midpointRule(problem, equation, solving, stabiliser);
  for (const step of time.steps()) {
    yield* withinStep(step, time, advancing(step, w));
    yield { t: step.t, solution };
  }
}

/**
 * Crank–Nicolson through the midpoint m: (2/τ + S + A)·m = 2w/τ + forcing(m) + S·m, and then w ← 2m − w.
 * `solving` inverts the matrix on the left.
 */
export function midpointRule(
  problem: LatticeProblem,
  equation: Discretisation,
  solving: Solving,
  stabiliser: number,
): (step: Step, w: Float64Array) => Progress {
  const [midpoint, rhs] = [equation.vector(), equation.vector()];
  const iteration =
    problem.inputs.reaction.dependsOn("u") || stabiliser > 0 ? new FixedPoint(rhs.length) : undefined;
  return function* ({ t, tau }, w) {
    const pass = () => {
      equation.forcing(t - tau / 2, midpoint, stabiliser, rhs);
      axpy(2 / tau, w, rhs);
      return solving(rhs, midpoint);
    };
    midpoint.set(w);
    yield* iteration ? iteration.settling(midpoint, pass, Math.abs(equation.outside)) : pass();
    for (let i = 0; i < w.length; i++) w[i] = 2 * midpoint[i] - w[i];
  };
}
