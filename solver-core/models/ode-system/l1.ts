import type { Progress } from "../../numerics/linear/progress.ts";
import { LagHistory, midStepL1History, type History } from "../../operators/history/index.ts";
import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import { gridMesh } from "../../problem/mesh.ts";
import { during, type Steps } from "../../problem/steps.ts";
import { ImplicitStep } from "./implicit-step.ts";
import { marchedSteps, marchesInKernel } from "./marched-steps.ts";
import type { L1Problem } from "./schemes.ts";

/** The L1 rule for every unknown, with the rates at the new level: lead·Δ_n + past = f(t_n, uⁿ). */
export function* l1(problem: L1Problem): Steps {
  const { inputs, time, report } = problem;
  const u = Float64Array.from(inputs.initial, (initial) => initial.valueAt({ t: time.start }));
  const fields = Object.fromEntries(inputs.unknowns.map((name, i) => [name, u.subarray(i, i + 1)]));
  const solution = { mesh: gridMesh([]), fields };
  if (marchesInKernel(problem)) return yield* marchedSteps(problem, u, solution);

  const history = yield* during("Assembling", historyOf(problem));
  report.note(history.summary);
  const implicit = new ImplicitStep(problem, history);
  const increment = new Float64Array(u.length);
  yield { t: time.start, solution };

  for (const step of time.steps()) {
    history.begin(step);
    implicit.advance(step.t, u, increment);
    history.record(increment);
    yield { t: step.t, solution };
  }
}

function* historyOf({ inputs: { order: orders, memory }, options, time }: L1Problem): Progress<History> {
  const common = { size: orders.length, time, method: options.history };
  const order = stacked(orders);
  if (memory === "lag") return yield* LagHistory.assembling({ ...common, order });
  return midStepL1History({ ...common, terms: [{ order }], memory, tolerance: options.historyTolerance });
}

/** The unknowns' orders as one field, in which each unknown is a point. */
function stacked(orders: readonly Input[]): Field {
  const size = orders.length;
  const each = [...new Set(orders)].map((order) => order.on({ size, coordinates: {} }));
  if (each.length === 1) return each[0];
  const values = new Float64Array(size);
  return {
    size,
    uniform: false,
    steady: each.every((field) => field.steady),
    zero: false,
    valueAt: (t) => each[0].valueAt(t),
    at(t) {
      for (let i = 0; i < size; i++) values[i] = each[i].valueAt(t);
      return values;
    },
  };
}
