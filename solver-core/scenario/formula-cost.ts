import { nodeCount } from "../problem/cost.ts";
import type { Cost } from "../problem/description.ts";
import { farCorner } from "../problem/extremes.ts";
import { Input } from "../problem/input.ts";
import type { Problem } from "../problem/problem.ts";
import { SIDES } from "../problem/scenario.ts";
import { isObject } from "./json.ts";

const SECONDS_AN_OPERATION = 2.5e-9;

export interface FormulaCost extends Cost {
  readonly key: string;
}

function inputsIn(value: unknown): Input[] {
  if (value instanceof Input) return [value];
  if (Array.isArray(value)) return value[0] instanceof Input ? value : [];
  return isObject(value) ? Object.values(value).flatMap(inputsIn) : [];
}

/** What it takes to evaluate each formula over the grid and the steps, which no scheme's estimate covers. */
export function formulaCosts(problem: Problem): FormulaCost[] {
  const { axes, time, inputs, exact, boundary } = problem;
  const largest = farCorner(problem);
  const costOn = (points: number) => (input: Input) => {
    const { operations, numbers } = input.formula.effort({ points, steps: time?.count ?? 1, largest });
    return { key: input.key, seconds: SECONDS_AN_OPERATION * operations, bytes: 8 * numbers };
  };
  const points = nodeCount(problem);
  const onSides = axes.flatMap(({ name, intervals }) =>
    SIDES[name].flatMap((side) => inputsIn(boundary[side])).map(costOn(points / (intervals + 1))),
  );
  return [...[...inputsIn(inputs), ...exact.values()].map(costOn(points)), ...onSides];
}
