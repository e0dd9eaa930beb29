import { EquilibratedLu } from "../../numerics/linear/equilibrated-lu.ts";
import { temperedHistory } from "../../operators/history/index.ts";
import { CollocationSolver } from "../../operators/wavelet/collocation-solver.ts";
import { during, type Steps } from "../../problem/steps.ts";
import { hasFixedMatrix } from "./inputs.ts";
import { L1Step } from "./l1-step.ts";
import type { L1WaveletProblem } from "./schemes.ts";
import { Space } from "./space.ts";

/** Wavelets in space, and the tempered L1 rule on the values at their nodes (Saeed, Ismail and Jang 2025). */
export function* l1Wavelet(problem: L1WaveletProblem): Steps {
  const { inputs, options, report } = problem;
  const time = problem.time.graded(options.timeGrading);
  const space = new Space(problem);
  const { size, points } = space;
  const unknowns = new Float64Array(size);
  let started = false;
  const solution = space.solution(() => (started ? unknowns : undefined));
  yield { t: time.start, solution };
  started = true;

  yield* during("Assembling", space.assembling());
  const history = temperedHistory({
    size: points.size,
    time,
    terms: [{ order: inputs.order.on(points) }],
    tempering: inputs.tempering.valueAt({}),
    method: options.history,
    tolerance: options.historyTolerance,
  });
  report.note(history.summary);
  const equations = new L1Step(problem, space, history);
  const fixed = time.uniform && hasFixedMatrix(problem);
  const solver = fixed ? new EquilibratedLu(size) : new CollocationSolver(size, report);
  if (fixed) report.note("one factorisation");
  if (!equations.linear) yield* during("Assembling", space.interpolatingInitial(unknowns));

  for (const step of time.steps()) {
    equations.begin(step);
    if (solver instanceof CollocationSolver) yield* during("Solving", solver.solving(equations, unknowns));
    else {
      if (step.n === 1) {
        equations.jacobian(solver.matrix);
        yield* during("Factoring", solver.factoring());
      }
      equations.solveWith(solver, unknowns);
    }
    equations.end(unknowns);
    yield { t: step.t, solution };
  }
}
