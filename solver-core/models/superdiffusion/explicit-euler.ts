import { axpy } from "../../numerics/vector.ts";
import type { GrunwaldLine } from "../../operators/jumps/grunwald-line.ts";
import { LineState } from "../../operators/jumps/line-state.ts";
import type { Warning } from "../../problem/report.ts";
import { stepsRemedy } from "../../problem/stability.ts";
import { withinStep, type Steps } from "../../problem/steps.ts";
import type { TimeAxis } from "../../problem/time.ts";
import { Forcing, grunwaldOperator } from "./parts.ts";
import type { ExplicitProblem } from "./schemes.ts";

/** A step that meets the limit exactly may pass it by rounding. */
const ROUNDING = 1e-12;
/** A limit that moves is looked for at this many times, and given a margin for the times between. */
const SAMPLES = 200;
const MARGIN = 1.02;

/** u^(k+1) = u^k + τ·(L(t_k)·u^k + f(u^k, t_k)), which is stable while τ·max(−L_ii) ≤ 1. */
export function* explicitEuler(problem: ExplicitProblem): Steps {
  const { axes, inputs, time, report } = problem;
  const state = new LineState(problem, axes[0], inputs.initial);
  const { inner: u, points, solution } = state;
  const operator = grunwaldOperator(problem);
  const forcing = new Forcing(problem, points);
  const rate = new Float64Array(u.length);
  let stable = true;
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    const t = time.at(step.n - 1);
    operator.update(t);
    if (stable && (step.n === 1 || !operator.steady) && step.tau * operator.fastestRate() > 1 + ROUNDING) {
      stable = false;
      report.warn("explicit limit", instability(operator, time));
      operator.update(t);
    }
    if (step.n === 1 || !operator.steady) yield* withinStep(step, time, operator.expanding());
    operator.apply(u, state.left, state.right, rate);
    if (stable) {
      forcing.checkStep(step, t, u, "loss");
      forcing.add(t, u, rate);
    } else {
      // The reaction will overflow with u, and the step is to blame for that.
      forcing.addGiven(t, rate);
      forcing.reaction?.addTrial(t, u, rate);
    }
    axpy(step.tau, rate, u);
    state.impose(step.t);
    state.checkEnds(operator.terms);
    yield { t: step.t, solution };
  }
}

function instability(operator: GrunwaldLine, time: TimeAxis): Warning {
  let fastest = operator.fastestRate();
  if (!operator.steady) {
    for (let k = 0; k <= SAMPLES; k++) {
      // No step starts at the last time, so the inputs need not be valid there.
      operator.update(time.start + time.length * Math.min(k / SAMPLES, 1 - 1e-6));
      fastest = Math.max(fastest, operator.fastestRate());
    }
    fastest *= MARGIN;
  }
  const steps = Math.ceil(time.length * fastest * (1 - ROUNDING / 2));
  return {
    key: "grid.t",
    reason: `explicit Euler needs ${steps} steps to be stable on this grid, and has ${time.count}`,
    unstable: true,
    remedy: stepsRemedy(steps),
  };
}
