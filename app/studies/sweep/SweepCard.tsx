import { useMemo, type ReactNode } from "react";
import {
  curveTable,
  place,
  toCsv,
  valueAtPath,
  type CurveName,
  type QuantityFormula,
  type SweepPlan,
} from "../../../solver-core/index.ts";
import { Mark } from "../../plots/Marks.tsx";
import { Plot } from "../../plots/Plot.tsx";
import { download } from "../../share/download.ts";
import { useSetup } from "../../state/session.ts";
import { Card } from "../../ui/Card.tsx";
import { Placeholder } from "../StudyLayout.tsx";
import type { Drawing } from "./drawing.ts";
import { drawnRuns, family } from "./families.ts";
import { bifurcation, map, response } from "./responses.ts";
import type { Sweep } from "./use-sweep.ts";

export type Shown = CurveName | "quantity";

interface Props {
  sweep: Sweep;
  plan: SweepPlan;
  formula: QuantityFormula;
  shown: Shown;
  main?: boolean;
  tools?: ReactNode;
  onOpen(run: number): void;
}

function titleOf({ sweep: { watch }, plan, formula, shown, main }: Props): string {
  const { x, ...across } = watch.probe;
  if (shown === "quantity")
    return `${formula.text} against ${plan.axes.map(({ name }) => name).join(" and ")}`;
  if (shown === "maxima") return `Bifurcation diagram: maxima of ${watch.field}`;
  const title = {
    profile: across.y === undefined ? "Final profile" : `Final profile at ${place(across)}`,
    probe: x === undefined ? `${watch.field} against time` : `Probe at ${place(watch.probe)}`,
    spread: "Spread against time",
    slope: main ? "Slope of the spread: below 1 is subdiffusion" : "Slope of the spread",
  }[shown];
  const drawn = drawnRuns(plan).length;
  return main && drawn < plan.runs.length ? `${title} (${drawn} of ${plan.runs.length} runs)` : title;
}

function drawingOf(
  sweep: Sweep,
  plan: SweepPlan,
  formula: QuantityFormula,
  shown: Shown,
  large: boolean,
): Drawing | undefined {
  if (shown === "quantity") return (plan.axes.length > 1 ? map : response)(sweep, plan, formula);
  return shown === "maxima" ? bifurcation(sweep, plan) : family(sweep, plan, shown, large);
}

function Nothing({ sweep: { study }, shown }: Props): ReactNode {
  if (study.status === "running") return <div className="placeholder loading" />;
  if (study.status === "waiting")
    return <Placeholder>This sweep is long, so it waits for you to run it.</Placeholder>;
  if (!study.outcomes.some((outcome) => outcome?.value))
    return (
      <Placeholder>{study.status === "done" ? "Every run failed." : "No run has ended yet."}</Placeholder>
    );
  if (shown === "spread" || shown === "slope")
    return <Placeholder>The spread does not grow in these runs.</Placeholder>;
  return <Placeholder>No run gives a value here. Try another quantity, or move the probe.</Placeholder>;
}

function PresentMark({ plan, drawing }: { plan: SweepPlan; drawing: Drawing }): ReactNode {
  const paths = Object.keys(plan.runs[0].set);
  const values = useSetup(({ scenario }) => paths.map((path) => Number(valueAtPath(scenario, path))).join());
  return drawing.markAt && <Mark {...drawing.markAt(values.split(",").map(Number))} />;
}

export function SweepCard(props: Props): ReactNode {
  const { sweep, plan, formula, shown, main = false, tools, onOpen } = props;
  const drawing = useMemo(
    () => drawingOf(sweep, plan, formula, shown, main),
    [sweep, plan, formula, shown, main],
  );
  function save(curve: CurveName): void {
    const text = toCsv(curveTable(plan, sweep.study.outcomes, curve, sweep.watch.field));
    download(new Blob([text], { type: "text/csv" }), `sweep ${curve}`, "csv");
  }
  const saver = drawing && shown !== "quantity" && (
    <button
      type="button"
      className="toggle"
      aria-label={`CSV of the ${shown}`}
      title="Download these curves"
      onClick={() => save(shown)}
    >
      CSV
    </button>
  );
  return (
    <Card
      className={main ? "main-card sweep-card" : "sweep-card"}
      title={titleOf(props)}
      tools={
        <>
          {tools}
          {saver}
        </>
      }
      retryOn={drawing}
    >
      {drawing ? (
        <Plot
          main={main}
          picture={drawing.picture}
          summary={drawing.summary}
          onPick={(x, y) => onOpen(drawing.runAt(x, y))}
        >
          <PresentMark plan={plan} drawing={drawing} />
        </Plot>
      ) : (
        <Nothing {...props} />
      )}
    </Card>
  );
}
