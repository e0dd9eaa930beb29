import { ImplicitLine } from "../../operators/jumps/implicit-line.ts";
import { LineState } from "../../operators/jumps/line-state.ts";
import { during, type Steps } from "../../problem/steps.ts";
import { Forcing, grunwaldOperator } from "./parts.ts";
import type { ImplicitProblem } from "./schemes.ts";

/** (1/τ − L(t_(k+1)))·u^(k+1) = u^k/τ + f, with f at the new level, or at the old one if lagged. */
export function* implicitEuler(problem: ImplicitProblem): Steps {
  const { axes, inputs, options, time, report } = problem;
  const state = new LineState(problem, axes[0], inputs.initial);
  const { inner: u, points, solution } = state;
  const operator = grunwaldOperator(problem);
  const forcing = new Forcing(problem, points);
  const lagged = options.forcing === "lagged";
  const system = new ImplicitLine(operator, state, report, lagged ? undefined : forcing.reaction);
  const rate = new Float64Array(u.length).fill(1 / time.tau(1));
  const known = new Float64Array(u.length);
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    for (let i = 0; i < u.length; i++) known[i] = rate[i] * u[i];
    if (lagged) forcing.add(time.at(step.n - 1), u, known);
    else forcing.addGiven(step.t, known);
    forcing.checkStep(step, lagged ? time.at(step.n - 1) : step.t, u, lagged ? "loss" : "growth");
    yield* during("Solving", system.solving(step.t, rate, known));
    state.checkEnds(operator.terms);
    yield { t: step.t, solution };
  }
}
