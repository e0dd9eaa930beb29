import { useState, type ReactNode } from "react";
import {
  checkScenario,
  editReaches,
  MOST_REACHES,
  REACH_COLUMNS,
  reachesToEdit,
  type Fault,
  type Reach,
  type ReachTable,
} from "../../solver-core/index.ts";
import { useSession } from "../state/session.ts";
import { faultOf } from "../state/setup.ts";
import { Dialog } from "../ui/Dialog.tsx";
import { IconButton } from "../ui/Icon.tsx";
import { NumberField } from "../ui/NumberField.tsx";
import { Labelled } from "./Labelled.tsx";
import "./reaches.css";

const COLUMNS = Object.keys(REACH_COLUMNS) as (keyof Reach)[];
const cellName = (k: number, column: keyof Reach): string =>
  `${REACH_COLUMNS[column].label} of reach ${k + 1}`;

/** A fault in the table's own words. */
function textOf({ key, reason }: Fault): string {
  const [part, row, column] = key.split(".");
  return part === "reaches" && column
    ? `${cellName(Number(row), column as keyof Reach)} ${reason}`
    : `${key}: ${reason}`;
}

/** The river as a table. Nothing changes until it is written, which is one undo step. */
export default function ReachesDialog({ onClose }: { onClose(): void }): ReactNode {
  const { setup } = useSession();
  const [table, setTable] = useState(() => {
    const { scenario, refusal, checked } = setup.getState();
    return reachesToEdit(refusal && checked ? { ...checked.scenario, view: scenario.view } : scenario);
  });
  const [fault, setFault] = useState<Fault>();
  const { discharge, reaches } = table;

  function change(news: Partial<ReachTable>): void {
    setFault(undefined);
    setTable({ ...table, ...news });
  }

  function write(form: HTMLFormElement): void {
    // A cell whose text is no number says so itself.
    const unread = form.querySelector<HTMLElement>('[aria-invalid="true"]');
    if (unread) return unread.focus();
    const { scenario, replace } = setup.getState();
    try {
      const written = editReaches(scenario, table);
      checkScenario(written);
      replace(written);
      onClose();
    } catch (error) {
      setFault(faultOf(error));
    }
  }

  return (
    <Dialog title="Table of reaches" onClose={onClose}>
      <form
        className="reaches"
        onSubmit={(event) => {
          event.preventDefault();
          write(event.currentTarget);
        }}
      >
        <p className="meaning">
          One row for each stretch, from upstream down, in one set of units. The lateral inflow is discharge
          gained per unit length, and the velocity is the discharge so far over the area. Each cell but the
          length becomes a slider.
        </p>
        <Labelled label="Discharge at the inlet" htmlFor="reach-discharge">
          <NumberField
            id="reach-discharge"
            label="Discharge at the inlet"
            value={discharge}
            onChange={(next) => change({ discharge: next })}
          />
        </Labelled>
        {reaches.map((reach, k) => (
          <div key={k} className="reach">
            <strong>{k + 1}</strong>
            {COLUMNS.map((column) => (
              <div key={column}>
                <span className="hint" aria-hidden="true">
                  {REACH_COLUMNS[column].label}
                </span>
                <NumberField
                  label={cellName(k, column)}
                  value={reach[column]}
                  invalid={fault?.key === `reaches.${k}.${column}`}
                  onChange={(next) => change({ reaches: reaches.with(k, { ...reach, [column]: next }) })}
                />
              </div>
            ))}
            <IconButton
              name="close"
              label={`Remove reach ${k + 1}`}
              disabled={reaches.length === 1}
              onClick={() => change({ reaches: reaches.toSpliced(k, 1) })}
            />
          </div>
        ))}
        {fault && (
          <p className="fault" role="alert">
            {textOf(fault)}
          </p>
        )}
        <footer>
          <button
            type="button"
            disabled={reaches.length === MOST_REACHES}
            onClick={() => change({ reaches: [...reaches, reaches.at(-1)!] })}
          >
            Add a reach
          </button>
          <button type="submit" className="primary">
            Write the formulas
          </button>
        </footer>
      </form>
    </Dialog>
  );
}
