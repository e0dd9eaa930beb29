import type { Evaluator, Points } from "../formula/types.ts";
import type { Input } from "../problem/input.ts";

/**
 * ∂input/∂u at some points, for Newton's method. Where it is not finite, as for sqrt(u) at 0, it is 0: that
 * slows the iteration there, but does not move its limit.
 */
export function stateSlope(input: Input, points: Points): Evaluator {
  const slopes = new Float64Array(points.size);
  if (!input.dependsOn("u")) return () => slopes;
  const evaluate = input.formula.derivative("u").over(points);
  return (t, state) => {
    const values = evaluate(t, state);
    for (let i = 0; i < slopes.length; i++) slopes[i] = Number.isFinite(values[i]) ? values[i] : 0;
    return slopes;
  };
}
