import { useCallback, useMemo, type ReactNode } from "react";
import {
  costTable,
  formsOf,
  planForms,
  refinementsOf,
  type CostPoint,
  type CheckedScenario,
  type LadderSettings,
} from "../../../solver-core/index.ts";
import { Card } from "../../ui/Card.tsx";
import { sizeTitle } from "../convergence/findings.ts";
import { useLadders } from "../convergence/LadderControls.tsx";
import { logPicture, pointsLine } from "../convergence/log-picture.ts";
import { LogCard } from "../convergence/LogCard.tsx";
import { StudyBar } from "../StudyBar.tsx";
import { StudyLayout } from "../StudyLayout.tsx";
import { TableView } from "../TableView.tsx";
import { useRace } from "./use-race.ts";

const ALL_FAILED = "Every run failed.";

/** Time, memory and iterations against size, for the direct and the fast forms of the scheme. */
export function FormsView({ checked }: { checked: CheckedScenario }): ReactNode {
  const choice = formsOf(checked);
  const offered = refinementsOf(checked).toSorted(
    (a, b) => Number(b === choice?.refine) - Number(a === choice?.refine),
  );
  const plan = useCallback((settings: LadderSettings) => planForms(checked, settings), [checked]);
  const { ladders, controls } = useLadders({ offered, refinePath: "cost.refine", reach: 6, plan });
  const { study, curves, nameOf } = useRace(ladders);
  const [time, memory, iterations] = useMemo(() => {
    const pictureOf = (title: string, read: (point: CostPoint) => number | undefined) =>
      logPicture(
        sizeTitle(ladders[0].paths[0]),
        title,
        curves.map(({ name, points }, k) =>
          pointsLine(
            name,
            points.map((point) => [point.size, read(point)]),
            k,
          ),
        ),
        "sizes",
      );
    return [
      pictureOf("seconds on this machine", (point) => point.seconds),
      pictureOf("estimated bytes", (point) => point.estimatedBytes),
      pictureOf("iterations", (point) => point.iterations),
    ];
  }, [ladders, curves]);
  const { status } = study;
  return (
    <StudyLayout
      controls={
        <>
          <div className="row">{controls}</div>
          <p className="hint">
            {choice
              ? `Each value of the option ${choice.option} that takes this problem. A fast form pays only on a large enough grid.`
              : `The scheme ${checked.scheme.id} offers no choice of form.`}{" "}
            Time and iterations are measured. Memory is the scheme’s own estimate, since a browser does not
            report it.
          </p>
          <StudyBar study={study} nameOf={nameOf} />
        </>
      }
      main={<LogCard main title="Time against size" picture={time} status={status} empty={ALL_FAILED} />}
    >
      <LogCard title="Memory: estimated, not measured" picture={memory} status={status} empty={ALL_FAILED} />
      <LogCard
        title="Iterations"
        picture={iterations}
        status={status}
        empty="These runs took no iterations."
      />
      <Card title="Runs" className="wide">
        <TableView table={costTable(curves, choice?.option ?? "scheme")} name="Cost against size" />
      </Card>
    </StudyLayout>
  );
}
