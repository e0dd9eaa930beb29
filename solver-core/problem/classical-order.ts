import { createScope } from "../formula/index.ts";
import { SAMPLING_OPERATIONS } from "./extremes.ts";
import { tensorPoints } from "./mesh.ts";
import type { Scenario, Source } from "./scenario.ts";

const SAMPLES = 16;

/** For an order that runs from 0 to 2: the whole order, 1 or 2, that takes as many initial conditions. */
export function classicalOrder({ domain, define = {} }: Scenario, order: Source): 1 | 2 {
  const formula = createScope(define, []).compile(order, "inputs.order", ["x", "t"]);
  const largest = { x: domain.x?.[1] ?? 0, t: domain.t?.[1] ?? 0 };
  const { operations } = formula.effort({ points: SAMPLES, steps: SAMPLES, largest });
  const samples = operations > SAMPLING_OPERATIONS ? 1 : SAMPLES;
  const spread = ([start, end]: readonly number[] = [0, 0]) =>
    Float64Array.from({ length: samples }, (_, i) => start + ((end - start) * (i + 0.5)) / samples);
  const evaluate = formula.over(tensorPoints([{ name: "x", coordinates: spread(domain.x) }]));
  return spread(domain.t).some((t) => evaluate(t).some((value) => value > 1 + 1e-12)) ? 2 : 1;
}
