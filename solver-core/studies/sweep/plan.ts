import { LongtailError } from "../../errors.ts";
import type { Scenario } from "../../problem/scenario.ts";
import { short } from "../../problem/words.ts";
import type { CheckedScenario } from "../../scenario/check.ts";
import { override } from "../../scenario/edit.ts";
import { checkAxis, pathOf, valuesAlong, type SweepAxis } from "./axes.ts";
import type { CurveName } from "./observe.ts";

/** The most runs in one sweep. */
export const SWEEP_LIMITS = { page: 1024, command: 65_536 } as const;

export interface SweepRun {
  /** The swept numbers, by dotted path. */
  readonly set: Readonly<Record<string, number>>;
  /** "a0 = 0.5, flow = 1". */
  readonly name: string;
  readonly scenario: Scenario;
}

export interface SweepPlan {
  readonly axes: readonly (SweepAxis & { readonly values: readonly number[] })[];
  /** Every combination, the first axis running fastest. */
  readonly runs: readonly SweepRun[];
}

/** How many values an axis gets unasked. A bifurcation diagram needs more than a family of curves. */
export function usualCount({ problem }: CheckedScenario, axes: number): number {
  return axes === 1 && problem.axes.length === 0 && problem.fields.length > 1 ? 49 : 9;
}

/** The curves that a problem's runs give. */
export function curveNames({ problem: { axes, time } }: CheckedScenario): CurveName[] {
  if (axes.length === 0) return ["probe", "maxima"];
  return time ? ["profile", "probe", "spread", "slope"] : ["profile"];
}

/** `key` names the sweep in a refusal. */
export function planSweep(
  checked: CheckedScenario,
  given: readonly SweepAxis[],
  { key, mostRuns }: { key: string; mostRuns: number },
): SweepPlan {
  for (const axis of given) checkAxis(axis, key);
  const twice = given.find(({ name }, k) => given.findIndex((axis) => axis.name === name) < k);
  if (twice) throw new LongtailError(key, `${twice.name} is swept twice: choose two different numbers`);
  const size = given.reduce((product, { count }) => product * count, 1);
  if (size > mostRuns) {
    throw new LongtailError(
      key,
      `asks for ${short(size, 7)} runs; the limit is ${mostRuns}. Take fewer values`,
    );
  }

  const axes = given.map((axis) => ({ ...axis, values: valuesAlong(checked, axis) }));
  const base = override(checked.scenario, { view: undefined, notes: undefined, title: undefined });
  let combinations: number[][] = [[]];
  for (const { values } of axes)
    combinations = values.flatMap((value) => combinations.map((earlier) => [...earlier, value]));
  const runs = combinations.map((values) => {
    const set = Object.fromEntries(axes.map(({ name }, k) => [pathOf(name), values[k]]));
    const name = axes.map((axis, k) => `${axis.name} = ${short(values[k])}`).join(", ");
    return { set, name, scenario: override(base, { ...set, title: name }) };
  });
  return { axes, runs };
}
