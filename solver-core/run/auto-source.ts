import { derivedInput } from "../operators/continuous/derived-input.ts";
import { refuseJumps } from "../operators/continuous/jumps.ts";
import { intervalsOf } from "../operators/continuous/places.ts";
import type { Input } from "../problem/input.ts";
import type { Problem } from "../problem/problem.ts";
import type { ComplexInput } from "../problem/setting.ts";
import { during, type Steps } from "../problem/steps.ts";
import { isAuto } from "../scenario/auto-source.ts";
import type { CheckedScenario } from "../scenario/check.ts";
import { warnOfDisagreement } from "./disagreement.ts";

type Scheme = (problem: Problem) => Steps;

/** The scheme, run on the problem with the sources that make `exact` its solution. */
export async function withAutoSource(checked: CheckedScenario, scheme: Scheme): Promise<Scheme> {
  const { load, names } = checked.auto!;
  if (!load) return scheme;
  refuseKinks(checked);
  const residuals = await load();

  return function* (problem) {
    warnOfDisagreement(checked);
    const inputs = { ...problem.inputs };
    for (const name of names) {
      for (const part of residuals[name])
        if (part.prepare) yield* during("Deriving the source", part.prepare());
      const standIn = inputs[name] as Input | ComplexInput;
      const [first, second] = residuals[name];
      inputs[name] =
        "re" in standIn
          ? { re: derivedInput(problem, standIn.re, first), im: derivedInput(problem, standIn.im, second) }
          : derivedInput(problem, standIn, first);
      const typed = checked.scenario.inputs?.[name] ?? 0;
      if (typed !== 0 && !isAuto(typed)) {
        const reason = 'is not used: with inputs.source "auto" it is derived from exact too';
        problem.report.warn(`derived ${name}`, { key: `inputs.${name}`, reason });
      }
    }
    problem.report.note("source derived from exact");
    yield* scheme({ ...problem, inputs });
  };
}

function refuseKinks({ problem, auto }: CheckedScenario): void {
  for (const exact of problem.exact.values())
    for (const order of [0, 1] as const)
      refuseJumps(exact, auto!.box ?? intervalsOf(problem), order, 'and "auto" needs a smooth solution');
}
