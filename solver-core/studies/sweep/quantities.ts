import { createScope } from "../../formula/index.ts";
import type { Problem } from "../../problem/problem.ts";
import type { Scenario } from "../../problem/scenario.ts";
import { isComplex } from "../../scenario/boundary.ts";
import type { CheckedScenario } from "../../scenario/check.ts";

const always = (): boolean => true;
const inTime = ({ time }: Problem): boolean => time !== undefined;
const inSpace = ({ axes }: Problem): boolean => axes.length > 0;
const inBoth = (problem: Problem): boolean => inTime(problem) && inSpace(problem);

/** The numbers that sum up a run. Each key is also its name in a formula. */
export const QUANTITIES = {
  value: { meaning: "the value at the probe, at the end", appliesTo: always },
  peak: { meaning: "the greatest value at the probe over time; if steady, in the region", appliesTo: always },
  peakTime: { meaning: "when the probe peaks", appliesTo: inTime },
  arrival: {
    meaning: "when the probe first gets half as far from its start as it ever does",
    appliesTo: inTime,
  },
  highest: { meaning: "the greatest value in the region, at the end", appliesTo: inBoth },
  mass: { meaning: "the integral over the region, at the end", appliesTo: inSpace },
  centre: { meaning: "the mean of x, at the end", appliesTo: inSpace },
  spread: { meaning: "the mean square distance from the centre, at the end", appliesTo: inSpace },
  slope: { meaning: "the power of t with which the spread grows, at the end", appliesTo: inBoth },
  error: {
    meaning: "the greatest error against the exact solution",
    appliesTo: ({ exact }: Problem) => exact.size > 0,
  },
} as const;

export type QuantityName = keyof typeof QUANTITIES;
/** NaN where a run does not define one, as the spread of nothing. */
export type Quantities = Readonly<Partial<Record<QuantityName, number>>>;

export function quantityNames({ problem }: CheckedScenario): QuantityName[] {
  return (Object.keys(QUANTITIES) as QuantityName[]).filter((name) => QUANTITIES[name].appliesTo(problem));
}

/** What a sweep can watch; the first is the default. */
export function watchedFields({ model, problem }: CheckedScenario): readonly string[] {
  return isComplex(model) ? ["modulus", ...problem.fields] : problem.fields;
}

/** A formula of the quantities and the sliders. A quantity hides a slider of the same name. */
export function compileQuantity(
  checked: CheckedScenario,
  formula: string,
  key: string,
): (quantities: Quantities, run: Scenario) => number {
  const { define = {} } = checked.scenario;
  const names = quantityNames(checked);
  const sliders = Object.keys(define).filter(
    (name) => typeof define[name] === "number" && !names.includes(name as QuantityName),
  );
  const variables = [...names, ...sliders];
  const evaluate = createScope({}, variables).compile(formula, key, variables).scalar(variables);
  return (quantities, run) => {
    const value = evaluate([
      ...names.map((name) => quantities[name] ?? Number.NaN),
      ...sliders.map((name) => Number(run.define?.[name])),
    ]);
    return Number.isFinite(value) ? value : Number.NaN;
  };
}
