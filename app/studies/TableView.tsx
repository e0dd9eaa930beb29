import { useState, type ReactNode } from "react";
import { cellText, isNumeric, toCsv, toLatex, toMarkdown, type StudyTable } from "../../solver-core/index.ts";
import { copy } from "../share/clipboard.ts";
import { download } from "../share/download.ts";
import { notify } from "../state/notices.ts";
import { Dialog } from "../ui/Dialog.tsx";
import "./table.css";

const WRITERS = { LaTeX: toLatex, Markdown: toMarkdown, CSV: toCsv };

interface Props {
  table: StudyTable;
  /** Names the table for a screen reader, and the downloaded file. */
  name: string;
}

/** Buttons that copy a table in each format, and download it as CSV. */
export function TableTools({ table, name }: Props): ReactNode {
  const [refused, setRefused] = useState<string>();

  async function copyAs(format: string, text: string): Promise<void> {
    if (await copy(text)) notify({ text: `The table is copied as ${format}.` });
    else setRefused(text);
  }

  return (
    <div className="table-tools" role="group" aria-label={`Export: ${name}`}>
      {Object.entries(WRITERS).map(([format, write]) => (
        <button key={format} type="button" className="link" onClick={() => void copyAs(format, write(table))}>
          Copy {format}
        </button>
      ))}
      <button
        type="button"
        className="link"
        onClick={() => download(new Blob([toCsv(table)], { type: "text/csv" }), name, "csv")}
      >
        Download CSV
      </button>
      {refused !== undefined && (
        <Dialog title="Copy the table" onClose={() => setRefused(undefined)}>
          <p role="alert">The browser refused the clipboard: copy the table from here.</p>
          <textarea
            className="code"
            aria-label="Table as text"
            rows={10}
            readOnly
            value={refused}
            onFocus={({ target }) => target.select()}
          />
        </Dialog>
      )}
    </div>
  );
}

/** A table with its export buttons. `action` gives a control for the end of a row. */
export function TableView({ table, name, action }: Props & { action?(row: number): ReactNode }): ReactNode {
  const { columns, rows } = table;
  const kinds = columns.map((_, k) => (isNumeric(table, k) ? "number" : undefined));
  return (
    <div className="table-view">
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard has to scroll it */}
      <div className="table-scroll" role="group" aria-label={name} tabIndex={0}>
        <table aria-label={name}>
          <thead>
            <tr>
              {columns.map((column, k) => (
                <th key={k} scope="col" className={kinds[k]}>
                  {column.name}
                </th>
              ))}
              {action && (
                <th scope="col">
                  <span className="unseen">Actions</span>
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr key={i}>
                {row.map((cell, k) => (
                  <td key={k} className={kinds[k]}>
                    {cellText(cell, columns[k])}
                  </td>
                ))}
                {action && <td className="action">{action(i)}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <TableTools table={table} name={name} />
    </div>
  );
}
