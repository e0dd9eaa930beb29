import { mapped, minus, sum, times } from "../../operators/continuous/algebra.ts";
import { caputo, riemannLiouville, twoSided } from "../../operators/continuous/fractional.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { SpaceTimeDiffusion } from "./inputs.ts";

export function residual(problem: SpaceTimeDiffusion): Residuals {
  const { order, capacity, spaceOrder, diffusion, velocity, advectionOrder, advectionShare, decay } =
    problem.inputs;
  const u = exactOf(problem);
  // A flow to the left mirrors the advection.
  const advection = (["start", "end"] as const).map((from) => {
    const weight = (v: number, share: number) =>
      Math.abs(v) * (v > 0 === (from === "start") ? share : 1 - share);
    return velocity.zero
      ? 0
      : times(
          mapped(weight, velocity, advectionShare),
          riemannLiouville(problem, u, "x", advectionOrder, from),
        );
  });
  const source = sum(
    ...order.map((each, m) => times(capacity[m], caputo(problem, u, "t", each))),
    minus(diffusion, twoSided(problem, u, "x", spaceOrder, problem.inputs)),
    ...advection,
    times(decay, u),
  );
  return { source: [source] };
}
