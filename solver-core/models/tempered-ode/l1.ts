import { invertPivot } from "../../numerics/linear/checks.ts";
import { Newton, type NewtonStep } from "../../numerics/newton.ts";
import { temperedHistory } from "../../operators/history/index.ts";
import { stateSlope } from "../../operators/state-slope.ts";
import { gridMesh, meshPoints } from "../../problem/mesh.ts";
import { warnOfLongStep } from "../../problem/stability.ts";
import type { Steps } from "../../problem/steps.ts";
import { termsOf } from "./inputs.ts";
import type { L1Problem } from "./schemes.ts";
import { RATE_UNUSED, warnIfGiven } from "./unused.ts";

/** The tempered L1 rule, implicit: lead·(uⁿ − fade·uⁿ⁻¹) + past + decay·uⁿ = reaction(uⁿ) + source. */
export function* l1(problem: L1Problem): Steps {
  const { inputs, options, time, report } = problem;
  const mesh = gridMesh([]);
  const point = meshPoints(mesh);
  const history = temperedHistory({
    size: 1,
    time,
    terms: termsOf(problem).map(({ order, capacity }) => ({
      order: order.within({ min: 0, max: 1 }).on(point),
      capacity: capacity.on(point),
    })),
    tempering: inputs.tempering.valueAt({}),
    method: options.history,
    tolerance: options.historyTolerance,
  });
  report.note(history.summary);
  warnIfGiven(inputs.initialRate, RATE_UNUSED, report);
  const [decay, source, reaction] = [inputs.decay, inputs.source, inputs.reaction].map((each) =>
    each.on(point),
  );
  const slope = stateSlope(inputs.reaction, point);
  const newton = inputs.reaction.dependsOn("u") ? new Newton(1) : undefined;

  const u = Float64Array.of(inputs.initial.valueAt({ t: time.start }));
  const [state, increment] = [{ u }, new Float64Array(1)];
  const solution = { mesh, fields: state };
  yield { t: time.start, solution };

  let [t, diagonal, known, pivot] = [0, 0, 0, 0];
  const linearised: NewtonStep = (_, change) => {
    pivot = diagonal - slope(t, state)[0];
    change[0] = (known + reaction.at(t, state)[0] - diagonal * u[0]) * invertPivot(pivot);
  };
  for (const step of time.steps()) {
    history.begin(step);
    const lead = history.lead[0];
    const faded = history.fade * u[0];
    t = step.t;
    pivot = diagonal = lead + decay.valueAt(t);
    known = lead * faded - history.past[0] + source.valueAt(t);
    if (newton) report.iterations += newton.solve(u, linearised);
    else u[0] = (known + reaction.valueAt(t)) * invertPivot(diagonal);
    if (pivot * lead < 0) warnOfLongStep(report, "u grows", t);

    increment[0] = u[0] - faded;
    history.record(increment);
    yield { t, solution };
  }
}
