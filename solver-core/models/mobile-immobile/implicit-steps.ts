import type { Points } from "../../formula/types.ts";
import { Newton, type NewtonStep } from "../../numerics/newton.ts";
import { axpy, multiplyAdd, xpay } from "../../numerics/vector.ts";
import type { PointSystem } from "../../operators/grid/point-system.ts";
import type { History } from "../../operators/history/index.ts";
import { stateSlope } from "../../operators/state-slope.ts";
import { warnOfLongStep } from "../../problem/stability.ts";
import type { Solution, Steps } from "../../problem/steps.ts";
import type { MobileImmobile } from "./inputs.ts";
import { type LocalOptions, LocalTerms } from "./local-terms.ts";

interface Discretisation {
  /** Where the inputs are read. */
  readonly points: Points;
  readonly history: History;
  readonly system: PointSystem;
  /** The values at those points, from the initial ones on. */
  readonly u: Float64Array;
  readonly solution: Solution;
  /** Where that is not the input at the points. */
  readonly source?: LocalOptions["source"];
}

/**
 * Backward Euler with an implicit reaction: s·uⁿ − 𝓛uⁿ = f + reaction(uⁿ), where s = lead + decay and
 * f = source + lead·uⁿ⁻¹ − past. About a guess z, Newton's method has s − r_u for s and f + r − r_u·z for f.
 */
export function* implicitSteps(
  problem: MobileImmobile,
  { points, history, system, u, solution, source }: Discretisation,
): Steps {
  const { inputs, time, report } = problem;
  const local = new LocalTerms(problem, points, history, {
    source: source ?? inputs.source.on(points),
    implicitReaction: true,
  });
  const [increment, f, tangent, rhs] = [0, 1, 2, 3].map(() => new Float64Array(u.length));
  const s = local.diagonal;
  const state = { u };
  const reaction = inputs.reaction.on(points);
  const reactionSlope = stateSlope(inputs.reaction, points);
  const newton = new Newton(u.length);
  let t = time.start;

  const newtonStep: NewtonStep = (z, change) => {
    const r = reaction.at(t, state);
    const slopes = reactionSlope(t, state);
    for (let i = 0; i < z.length; i++) {
      const slope = slopes[i];
      tangent[i] = s[i] - slope;
      rhs[i] = f[i] + r[i] - slope * z[i];
      if (slope > 0 && tangent[i] <= 0) warnOfLongStep(report, "inputs.reaction changes u", t);
    }
    system.factor(tangent, t);
    system.solve(rhs, t, change);
    axpy(-1, z, change);
  };

  yield { t, solution };
  for (const step of time.steps()) {
    t = step.t;
    local.begin(step);
    multiplyAdd(1, s, u, -1, local.load(step, u, increment), f);
    increment.set(u);
    if (reaction.zero) {
      if (step.n === 1 || !local.steady || !system.steady) system.factor(s, t);
      system.solve(f, t, u);
    } else report.iterations += newton.solve(u, newtonStep);
    xpay(u, -1, increment);
    history.record(increment);
    yield { t, solution };
  }
}
