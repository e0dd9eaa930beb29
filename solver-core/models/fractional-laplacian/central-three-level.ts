import { axpy } from "../../numerics/vector.ts";
import { withinStep, type Steps } from "../../problem/steps.ts";
import { short } from "../../problem/words.ts";
import { midpointRule } from "./central.ts";
import { Discretisation } from "./discretisation.ts";
import type { LatticeProblem } from "./schemes.ts";

const STEPS_BETWEEN_CHECKS = 4;

/**
 * After one Crank–Nicolson step, (1/τ + S + A)·m = w^(n−1)/τ + forcing(wⁿ) + S·wⁿ and w^(n+1) = 2m − w^(n−1).
 * The reaction is explicit, so a step is one linear solve.
 */
export function* centralThreeLevel(problem: LatticeProblem): Steps {
  const time = problem.time!;
  const tau = time.tau(1);
  const equation = new Discretisation(problem);
  const w = equation.initial();
  const solution = equation.region.solution(w, equation.outside);
  yield { t: time.start, solution };

  const largestDamping = equation.dampingGauge();
  const stabiliser = problem.options.stabiliser ?? largestDamping(time.start, w);
  const laplacian = yield* equation.laplacian(time.count);
  const [earlier, mean, rhs] = [w.slice(), equation.vector(), equation.vector()];
  let solving = yield* equation.system(laplacian, 2 / tau + stabiliser);

  for (const step of time.steps()) {
    const t = time.at(step.n - 1);
    if (step.n % STEPS_BETWEEN_CHECKS === 1)
      warnOfWeakStabiliser(problem, stabiliser, largestDamping(t, w), t);
    if (step.n === 1) {
      yield* withinStep(step, time, midpointRule(problem, equation, solving, stabiliser)(step, w));
    } else {
      if (step.n === 2) solving = yield* equation.system(laplacian, 1 / tau + stabiliser);
      equation.forcing(t, w, stabiliser, rhs);
      axpy(1 / tau, earlier, rhs);
      yield* withinStep(step, time, solving(rhs, mean));
      for (let i = 0; i < w.length; i++) {
        const next = 2 * mean[i] - earlier[i];
        earlier[i] = w[i];
        w[i] = next;
      }
    }
    yield { t: step.t, solution };
  }
}

/** A mode that flips its sign at each step grows at the rate damping − 2S. */
function warnOfWeakStabiliser(
  { time, report }: LatticeProblem,
  stabiliser: number,
  damping: number,
  t: number,
) {
  if ((damping - 2 * stabiliser) * time!.length < 0.1) return;
  const enough = Number(short(damping, 2));
  report.warn("stabiliser", {
    key: "options.stabiliser",
    reason: `−∂R/∂u reaches ${short(damping)} at t = ${short(t)}, more than twice the stabiliser ${short(stabiliser)}. Raise it to ${enough}, or use the scheme central`,
    remedy: { label: `Set the stabiliser to ${enough}`, set: { "options.stabiliser": enough } },
    unstable: true,
  });
}
