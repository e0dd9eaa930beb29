import { useCallback, useMemo, type ReactNode } from "react";
import {
  convergenceTable,
  planLadder,
  reduceConvergence,
  referencesOf,
  refinementsOf,
  rungName,
  type CheckedScenario,
  type LadderSettings,
  type Reference,
  type Result,
} from "../../../solver-core/index.ts";
import { useViewWord } from "../../state/use-view.ts";
import { Card } from "../../ui/Card.tsx";
import { Segmented } from "../../ui/Segmented.tsx";
import { solveInWorker } from "../../workers/pool.ts";
import { StudyBar } from "../StudyBar.tsx";
import { Control, Placeholder, StudyLayout } from "../StudyLayout.tsx";
import { TableView } from "../TableView.tsx";
import { useStudy, useSubject } from "../use-study.ts";
import { convergencePicture, headline, remarkOn } from "./findings.ts";
import { useLadders } from "./LadderControls.tsx";
import { LogCard } from "./LogCard.tsx";

const REFERENCES: Readonly<Record<Reference, string>> = {
  exact: "Exact",
  "over-time": "Exact, every step",
  next: "Next run",
};

function ConvergenceStudy({ checked }: { checked: CheckedScenario }): ReactNode {
  const references = referencesOf(checked);
  const [reference, setReference] = useViewWord("convergence.against", references);
  const plan = useCallback((settings: LadderSettings) => [planLadder(checked, settings)], [checked]);
  const {
    ladders: [ladder],
    controls,
  } = useLadders({ offered: refinementsOf(checked), reach: 1, plan });
  const study = useStudy<Result>({
    scenarios: ladder.rungs.map(({ scenario }) => scenario),
    run: ({ scenario }, signal) => solveInWorker(scenario, { signal }),
  });
  const { outcomes, status } = study;
  const found = useMemo(() => reduceConvergence(ladder, outcomes, reference), [ladder, outcomes, reference]);
  const picture = useMemo(() => convergencePicture(found), [found]);
  const remark = status === "done" && remarkOn(found);
  return (
    <StudyLayout
      controls={
        <>
          <div className="row">
            {controls}
            {references.length > 1 && (
              <Control label="Against">
                <Segmented
                  label="Against"
                  choices={references.map((each) => [each, REFERENCES[each]])}
                  value={reference}
                  onChange={setReference}
                />
              </Control>
            )}
          </div>
          {references.length === 1 && (
            <p className="hint">With no exact solution, each run is set against the next finer one.</p>
          )}
          <StudyBar study={study} nameOf={(k) => rungName(ladder, ladder.rungs[k])} />
        </>
      }
      main={
        <LogCard
          main
          title={headline(found)}
          picture={picture}
          status={status}
          empty="There is no error to draw: the runs failed, or they agree to the last digit."
        />
      }
    >
      <Card title="Errors and observed orders" className="wide">
        {remark && <p className="hint table-remark">{remark}</p>}
        <TableView table={convergenceTable(found)} name="Convergence" />
      </Card>
    </StudyLayout>
  );
}

export default function ConvergenceTab(): ReactNode {
  const checked = useSubject();
  return checked ? (
    <ConvergenceStudy checked={checked} />
  ) : (
    <Placeholder>Mend the set-up to study it.</Placeholder>
  );
}
