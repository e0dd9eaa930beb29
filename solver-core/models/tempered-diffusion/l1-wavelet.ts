import { EquilibratedLu } from "../../numerics/linear/equilibrated-lu.ts";
import { maxNorm } from "../../numerics/vector.ts";
import { temperedHistory } from "../../operators/history/index.ts";
import { CollocationSolver, type CollocationSystem } from "../../operators/wavelet/collocation-solver.ts";
import { during, type Steps } from "../../problem/steps.ts";
import { hasFixedMatrix, isLinear } from "./inputs.ts";
import type { L1WaveletProblem } from "./schemes.ts";
import { SpaceTerms } from "./space-terms.ts";
import { Space } from "./space.ts";

/**
 * The tempered L1 rule on the values at the collocation points (Saeed, Ismail and Jang 2025):
 * lead·(uⁿ − fade·uⁿ⁻¹) + past + space terms(uⁿ) = 0.
 */
export function* l1Wavelet(problem: L1WaveletProblem): Steps {
  const { inputs, options, report } = problem;
  const time = problem.time.graded(options.timeGrading);
  const space = new Space(problem);
  const { size, points } = space;
  const unknowns = new Float64Array(size);
  let t = time.start;
  let started = false;
  const solution = space.solution(() => (started ? unknowns : undefined));
  yield { t, solution };

  yield* during("Assembling", space.assembling());
  const terms = new SpaceTerms(problem, space);
  const history = temperedHistory({
    size: points.size,
    time,
    terms: [{ order: inputs.order.on(points) }],
    tempering: inputs.tempering.valueAt({}),
    method: options.history,
    tolerance: options.historyTolerance,
  });
  report.note(history.summary);
  const { lead, past } = history;
  const u = inputs.initial.on(points).at(time.start).slice();
  const [faded, work] = [new Float64Array(points.size), new Float64Array(points.size)];

  const system: CollocationSystem = {
    linear: isLinear(problem),
    residual(x, out) {
      terms.residual(t, x, out);
      for (let i = 0; i < u.length; i++) out[i] += lead[i] * (terms.u[i] - faded[i]) + past[i];
      return maxNorm(terms.u);
    },
    jacobian: (matrix) => terms.jacobian(t, 1, lead, matrix, size),
    effect(change) {
      space.atPoints.evaluate(change, work);
      return maxNorm(work);
    },
  };
  const fixed = time.uniform && hasFixedMatrix(problem);
  const solver = fixed ? new EquilibratedLu(size) : new CollocationSolver(size, report);
  if (fixed) report.note("one factorisation");
  if (!system.linear) yield* during("Assembling", space.interpolatingInitial(unknowns));

  for (const step of time.steps()) {
    history.begin(step);
    t = step.t;
    for (let i = 0; i < u.length; i++) faded[i] = history.fade * u[i];
    if (solver instanceof CollocationSolver) yield* during("Solving", solver.solving(system, unknowns));
    else {
      if (step.n === 1) {
        system.jacobian(solver.matrix);
        yield* during("Factoring", solver.factoring());
      }
      terms.load(t, unknowns);
      for (let i = 0; i < u.length; i++) unknowns[i] += lead[i] * faded[i] - past[i];
      solver.solve(unknowns);
    }

    space.atPoints.evaluate(unknowns, u);
    for (let i = 0; i < u.length; i++) work[i] = u[i] - faded[i];
    history.record(work);
    started = true;
    yield { t, solution };
  }
}
