import { minus, partial, sum, times } from "../../operators/continuous/algebra.ts";
import { pointwise } from "../../operators/continuous/factors.ts";
import { caputo } from "../../operators/continuous/fractional.ts";
import { scalarOf, TIME } from "../../operators/continuous/places.ts";
import { refined } from "../../operators/continuous/refined.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { Quantity } from "../../problem/quantity.ts";
import { tanhSinh } from "../../numerics/quadrature/tanh-sinh.ts";
import type { IntegroDifferential } from "./inputs.ts";

export function residual(problem: IntegroDifferential): Residuals {
  const { order, capacity, storage, inertia, mixed, diffusion, velocity, decay, integralWeight } =
    problem.inputs;
  const u = exactOf(problem);
  const source = sum(
    times(inertia, partial(u, "tt")),
    times(storage, partial(u, "t")),
    times(capacity, caputo(problem, u, "t", order)),
    ...["xt", "xxt", "xtt", "xxtt"].map((variables, k) => times(mixed[k], partial(u, variables))),
    minus(diffusion, partial(u, "xx")),
    times(velocity, partial(u, "x")),
    times(decay, u),
    minus(integralWeight, doubleIntegral(problem)),
  );
  return { source: [source] };
}

function doubleIntegral(problem: IntegroDifferential): Quantity {
  const {
    axes: [axis],
    time,
    inputs,
  } = problem;
  const variables = "x".repeat(inputs.integrandDx.valueAt({})) + "t".repeat(inputs.integrandDt.valueAt({}));
  const integrand = partial(exactOf(problem), variables);
  const [value, upperLimit] = [scalarOf(integrand), scalarOf(inputs.upperLimit.formula)];
  return refined(
    problem,
    integrand,
    (level) => {
      const [alongX, alongT] = [inputs.kernelPowerX, inputs.kernelPowerT].map((power) =>
        weaklySingular(power.valueAt({}), level),
      );
      return pointwise(
        () => true,
        (at) => {
          const [x, t, limit] = [at[0], at[TIME], upperLimit(at)];
          return alongT(t, time.start, limit, (s) => {
            at[TIME] = s;
            return alongX(x, axis.start, x, (xi) => {
              at[0] = xi;
              return value(at);
            });
          });
        },
      );
    },
    { tolerance: 1e-11, mostLevel: 3 },
  );
}

/** ∫ (z − s)^(−power)·g(s) ds. In the variable (z − s)^(1 − power) the kernel is constant. */
function weaklySingular(
  power: number,
  level: number,
): (z: number, from: number, to: number, g: (s: number) => number) => number {
  const { nodes, weights } = tanhSinh(2 ** -(3 + level));
  const p = 1 - power;
  return (z, from, to, g) => {
    // A power of the delay would blow its rounding up.
    const delay = power === 0 || z - to > 1e-12 * (z - from) ? z - to : 0;
    const [low, high] = [delay ** p, (z - from) ** p];
    let total = 0;
    for (let j = 0; j < nodes.length; j++) {
      const s = z - (low + (high - low) * nodes[j]) ** (1 / p);
      if (s > from) total += weights[j] * g(s);
    }
    return (total * (high - low)) / p;
  };
}
