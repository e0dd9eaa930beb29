import { mapped, minus, partial, sum, times } from "../../operators/continuous/algebra.ts";
import { divergence } from "../../operators/continuous/divergence.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { DeadZone } from "./inputs.ts";

export function residual(problem: DeadZone): Residuals {
  const {
    velocity,
    diffusion,
    exchange,
    capacity,
    decay,
    storageDecay = decay,
    area,
    lateralInflow,
    lateralConcentration,
  } = problem.inputs;
  const [u, s] = [exactOf(problem, "u"), exactOf(problem, "storage")];
  const over = (a: number, b: number) => a / b;
  const trapped = times(exchange, sum(u, minus(s)));
  const source = sum(
    partial(u, "t"),
    minus(mapped(over, divergence(problem, [area, diffusion], u), area)),
    times(velocity, partial(u, "x")),
    trapped,
    times(decay, u),
    times(lateralInflow, sum(u, minus(lateralConcentration))),
  );
  const storageSource = sum(partial(s, "t"), minus(mapped(over, trapped, capacity)), times(storageDecay, s));
  return { source: [source], storageSource: [storageSource] };
}
