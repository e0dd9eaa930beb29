import type { ReactNode } from "react";
import type { Column, Series, Table } from "../../../solver-core/index.ts";
import { counted, titled } from "./pictures.ts";
import "../table.css";

const SHOWN_ROWS = 4;
const LISTED_LINES = 12;
const SEPARATORS = { tab: "tabs", semicolon: "semicolons", bar: "bars", comma: "commas", space: "spaces" };
/** Which part of an ISO stamp a column of each kind shows. */
const STAMPS = { datetime: [0, 19], date: [0, 10], clock: [11, 19] };

function cellOf({ kind, values }: Column, row: number): string {
  const value = values[row];
  if (value === null) return "–";
  if (kind === "text" || kind === "number") return String(value);
  return (new Date(1000 * Number(value)).toJSON() ?? "").slice(...STAMPS[kind]).replace("T", " ");
}

/** The first rows and the last, as they were understood. */
export function Preview({ table }: { table: Table }): ReactNode {
  const { columns, lines, delimiter, encoding } = table;
  const rows = [...lines.keys()].filter((row) => row < SHOWN_ROWS - 1 || row === lines.length - 1);
  return (
    <div className="table-view fit-preview">
      <p className="hint">
        {counted(lines.length, "row")}, separated by {SEPARATORS[delimiter]}
        {encoding && `, in ${encoding.toUpperCase()}`}
      </p>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard has to scroll it */}
      <div className="table-scroll" role="group" aria-label="The table as read" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">Line</th>
              {columns.map(({ name, unit }) => (
                <th key={name} scope="col" className="number">
                  {titled(name, unit)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row}>
                <td className="hint">{lines[row]}</td>
                {columns.map((column) => (
                  <td key={column.name} className="number">
                    {cellOf(column, row)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}

const andMore = (count: number): string => (count > LISTED_LINES ? `and ${count - LISTED_LINES} more` : "");

/** All that was left out. */
export function Skipped({
  table: { skipped },
  series,
}: {
  table: Table;
  series: readonly Series[];
}): ReactNode {
  const gapped = series.filter((each) => each.skipped.length > 0);
  const gaps = gapped.reduce((sum, each) => sum + each.skipped.length, 0);
  if (skipped.length + gaps === 0) return <p className="hint">Nothing was skipped.</p>;
  const parts = [
    skipped.length > 0 && `${counted(skipped.length, "line")} outside the table`,
    gaps > 0 && counted(gaps, "missing value"),
  ];
  return (
    <details className="fit-skipped hint">
      <summary>Skipped: {parts.filter(Boolean).join(" and ")}</summary>
      <ul>
        {gapped.slice(0, LISTED_LINES).map(({ name, skipped: lines }) => (
          <li key={name}>
            {name} lacks a time or a value on {lines.length > 1 ? "lines" : "line"}{" "}
            {lines.slice(0, LISTED_LINES).join(", ")} {andMore(lines.length)}
          </li>
        ))}
        {skipped.slice(0, LISTED_LINES).map(({ line, reason, text }) => (
          <li key={line}>
            Line {line}, {reason} <code>{text.slice(0, 80)}</code>
          </li>
        ))}
        {skipped.length > LISTED_LINES && <li>{andMore(skipped.length)}</li>}
      </ul>
    </details>
  );
}
