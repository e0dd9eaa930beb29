import { useCallback, useMemo, type ReactNode } from "react";
import {
  costTable,
  planSchemes,
  referencesOf,
  refinementsOf,
  type CheckedScenario,
  type LadderSettings,
} from "../../../solver-core/index.ts";
import { Card } from "../../ui/Card.tsx";
import { useLadders } from "../convergence/LadderControls.tsx";
import { logPicture, pointsLine } from "../convergence/log-picture.ts";
import { LogCard } from "../convergence/LogCard.tsx";
import { StudyBar } from "../StudyBar.tsx";
import { StudyLayout } from "../StudyLayout.tsx";
import { TableView } from "../TableView.tsx";
import { useRace } from "./use-race.ts";

/** Error against time for each scheme. */
export function SchemesView({ checked }: { checked: CheckedScenario }): ReactNode {
  const plan = useCallback((settings: LadderSettings) => planSchemes(checked, settings), [checked]);
  const { ladders, controls } = useLadders({ offered: refinementsOf(checked), reach: 4, plan });
  const { study, curves, nameOf } = useRace(ladders);
  const known = referencesOf(checked)[0] === "exact";
  const error = known ? "max error" : "max difference";
  const picture = useMemo(() => {
    const lines = curves.map(({ name, points }, k) =>
      pointsLine(
        name,
        points.map((point) => [point.seconds, point.error]),
        k,
      ),
    );
    return logPicture("seconds on this machine", error, lines, "measures");
  }, [curves, error]);
  return (
    <StudyLayout
      controls={
        <>
          <div className="row">{controls}</div>
          <p className="hint">
            Each scheme that takes this problem, on finer and finer grids. Lower and further left is better.
            {!known &&
              " With no exact solution, each run is set against the next, so a scheme that settles on a wrong answer looks as good as any."}
          </p>
          <StudyBar study={study} nameOf={nameOf} />
        </>
      }
      main={
        <LogCard
          main
          title="Error against time"
          picture={picture}
          status={study.status}
          empty="There is no error to draw: the runs failed, or they agree to the last digit."
        />
      }
    >
      <Card title="Runs" className="wide">
        <TableView table={costTable(curves, "scheme", error)} name="Cost of the schemes" />
      </Card>
    </StudyLayout>
  );
}
