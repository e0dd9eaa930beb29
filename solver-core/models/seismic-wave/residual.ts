import { mapped, partial, sum, times } from "../../operators/continuous/algebra.ts";
import { periodicPower } from "../../operators/continuous/series.ts";
import { exactOf, type Residuals } from "../../problem/auto-source.ts";
import type { Formula } from "../../formula/types.ts";
import { constantQ, exponentOf } from "./constant-q.ts";
import type { SeismicWave } from "./inputs.ts";

export function residual(problem: SeismicWave): Residuals {
  const { quality, speed, frequency } = problem.inputs;
  const u = exactOf(problem);
  const term = (factor: "stiffness" | "loss", whole: number, field: Formula) =>
    times(
      mapped((q, c) => constantQ(q, c, frequency.valueAt({}))[factor], quality, speed),
      periodicPower(
        problem,
        field,
        mapped((q) => whole + 2 * exponentOf(q), quality),
      ),
    );
  return { source: [sum(partial(u, "tt"), term("stiffness", 2, u), term("loss", 1, partial(u, "t")))] };
}
