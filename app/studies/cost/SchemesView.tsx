import { useMemo, type ReactNode } from "react";
import { costTable, planSchemes, referencesOf, refinementsOf } from "../../../solver-core/index.ts";
import { Card } from "../../ui/Card.tsx";
import { useLadder } from "../convergence/LadderControls.tsx";
import { logPicture, pointsLine } from "../convergence/log-picture.ts";
import { LogCard } from "../convergence/LogCard.tsx";
import { StudyBar } from "../StudyBar.tsx";
import { StudyLayout } from "../StudyLayout.tsx";
import { TableView } from "../TableView.tsx";
import { useRace } from "./use-race.ts";
import type { CostViewProps } from "./view.ts";

/** Error against time for each scheme. */
export function SchemesView({ checked, chooser }: CostViewProps): ReactNode {
  const { refine, levels, coarser, controls } = useLadder(refinementsOf(checked));
  const plan = useMemo(
    () => planSchemes(checked, { refine, levels, coarser }),
    [checked, refine, levels, coarser],
  );
  const { study, curves, nameOf } = useRace(plan);
  const known = referencesOf(checked)[0] === "exact";
  const error = known ? "max error" : "max difference from the next run";
  const picture = useMemo(() => {
    const lines = curves.map(({ name, points }, k) =>
      pointsLine(
        name,
        points.map((point) => [point.seconds, point.error]),
        k,
      ),
    );
    return logPicture("seconds on this machine", error, lines);
  }, [curves, error]);
  return (
    <StudyLayout
      controls={
        <>
          {chooser}
          <div className="row">{controls}</div>
          <p className="hint">
            Each scheme that takes this problem, on the grids of Convergence. Lower and further left is
            better.
            {!known &&
              " With no exact solution, a scheme that settles on a wrong answer looks as good as any."}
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
