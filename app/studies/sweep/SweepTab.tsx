import { useMemo, useState, type ReactNode } from "react";
import {
  QUANTITIES,
  sweepTable,
  type CheckedScenario,
  type QuantityFormula,
  type SweepPlan,
} from "../../../solver-core/index.ts";
import { notify } from "../../state/notices.ts";
import { useSetup } from "../../state/session.ts";
import { useViewWord } from "../../state/use-view.ts";
import { Card } from "../../ui/Card.tsx";
import { capitalised } from "../../ui/format.ts";
import { Segmented, Toggle } from "../../ui/Segmented.tsx";
import { Placeholder, StudyLayout } from "../StudyLayout.tsx";
import { TableTools, TableView } from "../TableView.tsx";
import { useSubject } from "../use-study.ts";
import { SweepCard, type Shown } from "./SweepCard.tsx";
import { SweepControls } from "./SweepControls.tsx";
import { AXIS_KEYS, useSweep, useSweptQuantity, type Sweep } from "./use-sweep.ts";
import "./sweep.css";

/** A longer table is folded at first. */
const OPEN_ROWS = 25;

interface RunsProps {
  sweep: Sweep;
  plan: SweepPlan;
  formula: QuantityFormula;
  onOpen(run: number): void;
}

function RunsCard({ sweep: { checked, study }, plan, formula, onOpen }: RunsProps): ReactNode {
  const [chosen, setOpen] = useState<boolean>();
  const open = chosen ?? plan.runs.length <= OPEN_ROWS;
  const table = useMemo(
    () =>
      sweepTable(
        checked,
        plan,
        study.outcomes,
        Object.hasOwn(QUANTITIES, formula.text) ? undefined : formula,
      ),
    [checked, plan, study.outcomes, formula],
  );
  const opener = (run: number) => (
    <button
      type="button"
      className="link"
      aria-label={`Open ${plan.runs[run].name}`}
      onClick={() => onOpen(run)}
    >
      Open
    </button>
  );
  return (
    <Card
      className="wide sweep-runs"
      title="The runs"
      tools={<Toggle label="Show the table" on={open} onChange={setOpen} />}
    >
      {open ? (
        <TableView table={table} name="Sweep" action={opener} />
      ) : (
        <div className="table-view">
          <TableTools table={table} name="Sweep" />
        </div>
      )}
    </Card>
  );
}

/** The first is the large one at first. */
function picturesOf({ checked, watch }: Sweep): Shown[] {
  const [first, ...rest] =
    checked.problem.fields.length > 1 && !checked.scenario.domain.x
      ? watch.curves.toReversed()
      : watch.curves;
  return first ? [first, "quantity", ...rest] : ["quantity"];
}

function SweepOf({ subject }: { subject: CheckedScenario }): ReactNode {
  const edit = useSetup((setup) => setup.edit);
  const sweep = useSweep(subject);
  const quantity = useSweptQuantity(sweep.checked);
  const pictures = picturesOf(sweep);
  const [large, enlarge] = useViewWord("sweep.show", pictures);
  const controls = <SweepControls sweep={sweep} quantity={quantity} />;
  const { plan } = sweep;
  if (!plan) {
    const main = (
      <Card className="main-card" title="Sweep">
        <Placeholder>Nothing runs until the sweep is mended.</Placeholder>
      </Card>
    );
    return <StudyLayout controls={controls} main={main} />;
  }

  function onOpen(run: number): void {
    const { set, name } = plan!.runs[run];
    // A range that was left to follow the value must not move with it.
    const ranges = sweep.axes.map((axis, k) => [`view.sweep.${AXIS_KEYS[k]}`, axis]);
    edit({ ...set, ...Object.fromEntries(ranges), "view.tab": undefined });
    notify({ text: `Opened the run with ${name}.` });
  }

  const shared = { sweep, plan, formula: quantity.formula, onOpen };
  const labelOf = (shown: Shown) =>
    shown === "probe" && !subject.scenario.domain.x ? "Curves" : capitalised(shown);
  const tools = pictures.length > 1 && (
    <Segmented
      label="What to draw large"
      choices={pictures.map((shown) => [shown, labelOf(shown)])}
      value={large}
      onChange={enlarge}
    />
  );
  return (
    <StudyLayout
      controls={controls}
      main={<SweepCard key={large} {...shared} shown={large} tools={tools} main />}
    >
      {pictures.map((shown) => shown !== large && <SweepCard key={shown} {...shared} shown={shown} />)}
      <RunsCard {...shared} />
    </StudyLayout>
  );
}

export default function SweepTab(): ReactNode {
  const subject = useSubject();
  return subject ? (
    <SweepOf subject={subject} />
  ) : (
    <Placeholder>A sweep needs a problem that can be solved.</Placeholder>
  );
}
