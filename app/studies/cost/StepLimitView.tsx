import { useCallback, useMemo, type ReactNode } from "react";
import {
  explicitSchemes,
  findStepLimit,
  limitPower,
  planLadder,
  rungName,
  stepLimitTable,
  type StepLimit,
  type CheckedScenario,
  type LadderSettings,
} from "../../../solver-core/index.ts";
import { Card } from "../../ui/Card.tsx";
import { solveInWorker } from "../../workers/pool.ts";
import { useLadders } from "../convergence/LadderControls.tsx";
import { logPicture, pointsLine } from "../convergence/log-picture.ts";
import { LogCard } from "../convergence/LogCard.tsx";
import { StudyBar } from "../StudyBar.tsx";
import { StudyLayout } from "../StudyLayout.tsx";
import { TableView } from "../TableView.tsx";
import { useStudy } from "../use-study.ts";

/** The largest stable step against the grid spacing, for each explicit scheme. */
export function StepLimitView({ checked }: { checked: CheckedScenario }): ReactNode {
  const plan = useCallback(
    (settings: LadderSettings) => explicitSchemes(checked).map((each) => planLadder(each, settings)),
    [checked],
  );
  const { ladders, controls } = useLadders({ offered: ["space"], reach: 0, plan });
  const levels = ladders[0].rungs.length;
  const study = useStudy<StepLimit>({
    scenarios: ladders.flatMap(({ rungs }) => rungs.map(({ scenario }) => scenario)),
    run: (each, signal) => findStepLimit(each, (scenario) => solveInWorker(scenario, { signal })),
  });
  const curves = useMemo(
    () =>
      ladders.map((ladder, k) => ({
        name: ladder.checked.scheme.id,
        limits: study.outcomes.slice(k * levels, (k + 1) * levels),
      })),
    [ladders, levels, study.outcomes],
  );
  const picture = useMemo(() => {
    const lines = curves.map(({ name, limits }, k) => {
      const found = limits.flatMap((outcome) =>
        outcome?.value && outcome.value.steps > 1 ? outcome.value : [],
      );
      return pointsLine(
        name,
        found.map(({ spacing, step }) => [spacing, step]),
        k,
      );
    });
    return logPicture("grid spacing h", "largest stable step τ", lines, "measures");
  }, [curves]);
  const [{ name, limits }] = curves;
  const power = limitPower(limits.at(-2)?.value, limits.at(-1)?.value);
  const names = ladders.flatMap((ladder, k) =>
    ladder.rungs.map((rung) => `${curves[k].name}, ${rungName(ladder, rung)}`),
  );
  return (
    <StudyLayout
      controls={
        <>
          <div className="row">{controls}</div>
          <p className="hint">
            Found by trial: the longest step with which a tiny ripple on the initial value grows less than
            tenfold over the run. A run of few steps can pass the limit of theory.
          </p>
          <StudyBar study={study} nameOf={(index) => names[index]} />
        </>
      }
      main={
        <LogCard
          main
          title={
            power === undefined
              ? "Largest stable step"
              : `The step of ${name} follows h to the power ${power.toFixed(2)}`
          }
          picture={picture}
          status={study.status}
          empty="No limit was found on these grids."
        />
      }
    >
      <Card title="Limits" className="wide">
        <TableView table={stepLimitTable(curves)} name="Largest stable step" />
      </Card>
    </StudyLayout>
  );
}
