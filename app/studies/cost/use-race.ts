import { useMemo } from "react";
import {
  reduceCost,
  rungName,
  scenariosOf,
  timed,
  type Contender,
  type CostCurve,
  type Result,
} from "../../../solver-core/index.ts";
import { solveInWorker } from "../../workers/pool.ts";
import { useStudy, type Study } from "../use-study.ts";

/** Times each contender's runs, one at a time. */
export function useRace(plan: readonly Contender[]): {
  study: Study<Result>;
  curves: CostCurve[];
  nameOf(index: number): string;
} {
  const study = useStudy<Result>({
    scenarios: scenariosOf(plan),
    run: ({ scenario }, signal) => timed(scenario, (each) => solveInWorker(each, { signal })),
    oneAtATime: true,
  });
  const curves = useMemo(() => reduceCost(plan, study.outcomes), [plan, study.outcomes]);
  const names = plan.flatMap((ladder) =>
    ladder.rungs.map((rung) => `${ladder.name}, ${rungName(ladder, rung)}`),
  );
  return { study, curves, nameOf: (index) => names[index] };
}
