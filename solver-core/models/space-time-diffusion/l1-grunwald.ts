import { LongtailError } from "../../errors.ts";
import { axpy, multiplyAdd, xpay } from "../../numerics/vector.ts";
import { l1History } from "../../operators/history/index.ts";
import { Advection, Dispersion } from "../../operators/jumps/coefficients.ts";
import { GrunwaldLine } from "../../operators/jumps/grunwald-line.ts";
import { ImplicitLine } from "../../operators/jumps/implicit-line.ts";
import { LineState } from "../../operators/jumps/line-state.ts";
import { during, type Steps } from "../../problem/steps.ts";
import { place } from "../../problem/words.ts";
import type { L1GrunwaldProblem } from "./schemes.ts";

/**
 * The L1 rule in time and Grünwald sums in space (Xu, Lü, Chen and Chen):
 * (W + decay − L)·u^(k+1) = W·u^k − past + source, with W = Σ capacity·τ^(−α)/Γ(2 − α).
 */
export function* l1Grunwald(problem: L1GrunwaldProblem): Steps {
  const { axes, inputs, options, time, report } = problem;
  const [axis] = axes;
  const state = new LineState(problem, axis, inputs.initial);
  const { inner: u, points, solution } = state;
  const operator = new GrunwaldLine(axis, [
    new Dispersion(axis, { ...inputs, order: inputs.spaceOrder }, options.orderAt, report),
    new Advection(axis, {
      velocity: inputs.velocity,
      order: inputs.advectionOrder,
      share: inputs.advectionShare,
    }),
  ]);
  const history = l1History({
    size: points.size,
    time,
    terms: inputs.order.map((order, s) => ({
      order: order.on(points),
      capacity: inputs.capacity[s].on(points),
    })),
    method: options.history,
    tolerance: options.historyTolerance,
  });
  report.note(history.summary);
  report.note(operator.summary);
  const system = new ImplicitLine(operator, state, report);
  const [decay, source] = [inputs.decay.on(points), inputs.source.on(points)];
  const [diagonal, known, increment] = [0, 1, 2].map(() => new Float64Array(points.size));
  const { lead, past } = history;
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    history.begin(step);
    if (step.n === 1 || !history.steadyLead || !decay.steady) {
      if (lead.includes(0)) throw noTimeDerivative(axis.at(1 + lead.indexOf(0)), step.t);
      diagonal.set(lead);
      axpy(1, decay.at(step.t), diagonal);
    }
    multiplyAdd(1, lead, u, -1, past, known);
    if (!source.zero) axpy(1, source.at(step.t), known);

    increment.set(u);
    yield* during("Solving", system.solving(step.t, diagonal, known));
    xpay(u, -1, increment);
    history.record(increment);
    state.checkEnds(operator.terms);
    yield { t: step.t, solution };
  }
}

function noTimeDerivative(x: number, t: number): LongtailError {
  return new LongtailError(
    "inputs.capacity",
    `is 0 in every term at ${place({ x, t })}, which leaves no time derivative`,
  );
}
