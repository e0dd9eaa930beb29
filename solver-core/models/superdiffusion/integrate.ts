import type { GrunwaldTerm } from "../../kernels/grunwald-term.ts";
import { stage } from "../../numerics/linear/progress.ts";
import type { LineOperator } from "../../operators/jumps/line-operator.ts";
import { LineState } from "../../operators/jumps/line-state.ts";
import { during, type Steps } from "../../problem/steps.ts";
import type { AdaptiveProblem } from "./schemes.ts";
import { Sdirk } from "./sdirk.ts";

/** The error, in units of the tolerance, below which twice the step would pass. */
const ROOM_TO_DOUBLE = 0.04;
const MOST_HALVINGS = 40;
/** Between two output times. A reaction that jumps can hold the steps short for ever. */
const MOST_STEPS = 100_000;

/**
 * Integrates u′ = L(t)·u + f(u, t) in steps of (output interval)/2^k, which land on the output times and
 * let one factorisation serve each k. `terms` are those that may be singular at an end.
 */
export function* integrate(
  problem: AdaptiveProblem,
  operator: LineOperator,
  terms: readonly GrunwaldTerm[],
): Steps {
  const { axes, inputs, time } = problem;
  const state = new LineState(problem, axes[0], inputs.initial);
  const stepper = new Sdirk(problem, operator, state);
  const { solution } = state;
  yield { t: time.start, solution };

  let halvings = 0;
  for (const output of time.steps()) {
    const from = time.at(output.n - 1);
    for (let done = 0, attempts = 0; done < 1; attempts++) {
      const share = 2 ** -halvings;
      const start = from + done * output.tau;
      const end = done + share === 1 ? output.t : start + share * output.tau;
      if (halvings > MOST_HALVINGS || attempts > MOST_STEPS) throw stepper.failure(start);
      const reached = (output.n - 1 + done) / time.count;
      const error = yield* during(
        "Stepping",
        stage(stepper.stepping(start, end, share * output.tau), reached, reached),
      );
      if (error <= 1) {
        done += share;
        if (error < ROOM_TO_DOUBLE && halvings > 0 && done % (2 * share) === 0) halvings--;
      } else halvings++;
    }
    state.checkEnds(terms);
    yield { t: output.t, solution };
  }
}
