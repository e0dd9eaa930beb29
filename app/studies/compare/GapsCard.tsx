import { useMemo, type ReactNode } from "react";
import { override, type StudyTable } from "../../../solver-core/index.ts";
import { useSession } from "../../state/session.ts";
import { Card } from "../../ui/Card.tsx";
import { TableView } from "../TableView.tsx";
import type { Overlay } from "./ComparePlots.tsx";
import type { Layer } from "./layers.ts";
import type { Comparison } from "./use-comparison.ts";

type Row = StudyTable["rows"][number];

function tableOf({ present, others }: Overlay, { entries, study }: Comparison): StudyTable {
  const exact = [present, ...others].some(({ film }) => film.result?.errors);
  function row(name: string, layer: Layer | undefined, note: string): Row {
    const result = layer?.film.result;
    const gap = layer !== present && present.film.result ? layer?.gap() : undefined;
    const error = exact ? [result?.errors?.max ?? null] : [];
    const notes = result?.warnings.join("; ") ?? note;
    return [name, gap?.max ?? null, gap?.l2 ?? null, ...error, result?.seconds ?? null, notes];
  }
  const rows = entries.map(({ name }, i) => {
    const fault = study.outcomes[i]?.fault;
    const layer = others.find(({ colour }) => colour === i + 1);
    return row(name, layer, fault ? `failed: ${fault.key}: ${fault.reason}` : "");
  });
  const numbers = ["max difference", "l2 difference", ...(exact ? ["max error"] : [])];
  return {
    columns: [
      { name: "run" },
      ...numbers.map((name) => ({ name, format: "scientific" as const })),
      { name: "seconds" },
      { name: "note" },
    ],
    rows: [row(present.name, present, ""), ...rows],
  };
}

export function GapsCard({ overlay, comparison }: { overlay: Overlay; comparison: Comparison }): ReactNode {
  const { setup } = useSession();
  const table = useMemo(() => tableOf(overlay, comparison), [overlay, comparison]);
  const { x, t } = overlay.present.film.checked.scenario.domain;

  function opener(row: number): ReactNode {
    if (row === 0) return null;
    const { name, scenario } = comparison.entries[row - 1];
    function open(): void {
      const {
        replace,
        scenario: { title, notes, view },
      } = setup.getState();
      replace(override(scenario, { title, notes, view, "view.tab": undefined }));
    }
    return (
      <button type="button" className="link" aria-label={`Open ${name}`} onClick={open}>
        Open
      </button>
    );
  }

  return (
    <Card
      className="wide compare-gaps"
      title={`Differences in ${overlay.symbol}${x && t ? " at the end" : ""}`}
      retryOn={table}
    >
      <TableView table={table} name="Comparison" action={opener} />
    </Card>
  );
}
