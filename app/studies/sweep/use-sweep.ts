import { useMemo, useState } from "react";
import {
  compileQuantity,
  curveNames,
  planSweep,
  probePoint,
  quantityNames,
  readAxis,
  SWEEP_LIMITS,
  sweepable,
  usualCount,
  watchedFields,
  type CheckedScenario,
  type Fault,
  type Observation,
  type ObservedResult,
  type QuantityFormula,
  type SweepAxis,
  type SweepPlan,
  type Watch,
} from "../../../solver-core/index.ts";
import { thinned } from "../../plots/thin.ts";
import { useSetup } from "../../state/session.ts";
import { faultOf } from "../../state/setup.ts";
import { useViewWord } from "../../state/use-view.ts";
import { viewValue } from "../../state/view.ts";
import { solveInWorker } from "../../workers/pool.ts";
import { useStudy, type Plan, type Study } from "../use-study.ts";

export const AXIS_KEYS = ["x", "y"] as const;

export interface Sweep {
  readonly checked: CheckedScenario;
  /** For the controls, which show them even if the plan is refused. */
  readonly axes: readonly SweepAxis[];
  readonly plan: SweepPlan | undefined;
  readonly fault: Fault | undefined;
  readonly watch: Watch;
  readonly study: Study<Observation>;
}

function planOf(
  checked: CheckedScenario,
  [x, y]: readonly unknown[],
): Pick<Sweep, "axes" | "plan" | "fault"> {
  const [first] = sweepable(checked).keys();
  const given = [x ?? { name: first }, ...(y ? [y] : [])];
  const axes: SweepAxis[] = [];
  try {
    for (const [k, axis] of given.entries())
      axes.push(readAxis(checked, axis, `view.sweep.${AXIS_KEYS[k]}`, usualCount(checked, given.length)));
    const plan = planSweep(checked, axes, { key: "view.sweep", mostRuns: SWEEP_LIMITS.page });
    return { axes, plan, fault: undefined };
  } catch (error) {
    return { axes, plan: undefined, fault: faultOf(error) };
  }
}

function runsOf(plan: SweepPlan | undefined, watch: Watch): Plan<Observation> {
  return {
    scenarios: plan?.runs.map(({ scenario }) => scenario) ?? [],
    context: JSON.stringify(watch),
    async run({ scenario }, signal) {
      const { observation } = (await solveInWorker(scenario, { signal, watch })) as ObservedResult;
      const curves = Object.entries(observation.curves).map(([name, { x, y }]) => [name, thinned(x, y)]);
      return { ...observation, curves: Object.fromEntries(curves) };
    },
  };
}

/** Plans and runs the sweep that `view.sweep` describes. */
export function useSweep(subject: CheckedScenario): Sweep {
  const settings = useSetup(({ scenario }) =>
    JSON.stringify(["sliders", "probe", "sweep.x", "sweep.y"].map((path) => viewValue(scenario, path))),
  );
  const [field] = useViewWord("sweep.field", watchedFields(subject));
  const planned = useMemo(() => {
    const [sliders, probe, ...given] = JSON.parse(settings);
    const checked = { ...subject, scenario: { ...subject.scenario, view: { sliders, probe } } };
    const sweep = planOf(checked, given);
    const curves = sweep.axes.length === 1 ? curveNames(checked) : [];
    const watch = { field, probe: probePoint(checked.scenario), curves };
    return { ...sweep, checked, watch, runs: runsOf(sweep.plan, watch) };
  }, [subject, settings, field]);
  const study = useStudy(planned.runs);
  return useMemo(() => ({ ...planned, study }), [planned, study]);
}

export interface ChosenQuantity {
  readonly text: string;
  /** The last that could be read, so that the picture stays while a formula is half typed. */
  readonly formula: QuantityFormula;
  readonly fault: Fault | undefined;
}

export function useSweptQuantity(checked: CheckedScenario): ChosenQuantity {
  const usual = checked.problem.axes.length > 0 ? "peak" : quantityNames(checked)[0];
  const given = useSetup(({ scenario }) => viewValue(scenario, "sweep.quantity"));
  const text = typeof given === "string" ? given : usual;
  const [good, setGood] = useState<string>(usual);
  const chosen = useMemo(() => {
    let fault: Fault | undefined;
    for (const each of [text, good, usual]) {
      try {
        return { text, formula: { text: each, evaluate: compileQuantity(checked, each, "quantity") }, fault };
      } catch (error) {
        fault ??= faultOf(error);
      }
    }
    throw new Error(fault!.reason);
  }, [checked, text, good, usual]);
  if (chosen.formula.text !== good) setGood(chosen.formula.text);
  return chosen;
}
