import { minus, partial, sum, times, withState } from "../../operators/continuous/algebra.ts";
import { divergence } from "../../operators/continuous/divergence.ts";
import { caputo } from "../../operators/continuous/fractional.ts";
import { hiddenMemory } from "../../operators/continuous/memory.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { MobileImmobile } from "./inputs.ts";

export function residual(problem: MobileImmobile): Residuals {
  const { storage, order, capacity, memory, diffusion, velocity, decay, reaction } = problem.inputs;
  const u = exactOf(problem);
  const memoryTerms = order.map((each, m) =>
    times(
      capacity[m],
      memory === "hidden" && each.dependsOn("t")
        ? hiddenMemory(problem, u, each)
        : caputo(problem, u, "t", each),
    ),
  );
  const source = sum(
    times(storage, partial(u, "t")),
    ...memoryTerms,
    minus(divergence(problem, [diffusion], u)),
    times(velocity, partial(u, "x")),
    times(decay, u),
    minus(withState(reaction, u)),
  );
  return { source: [source] };
}
