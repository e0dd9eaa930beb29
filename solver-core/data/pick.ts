// Finds the columns that a selection names, or those that it leaves to the defaults.
import { LongtailError } from "../errors.ts";
import { DataQuestion, quoted } from "./question.ts";
import type { Column, Table, ValueColumn } from "./types.ts";
import { namesTime } from "./units.ts";

/** A column's name, or its place from 1. */
export type ColumnName = string | number;

const choices = (columns: readonly Column[]) => columns.map(({ name }) => ({ value: name, label: name }));

export function columnNamed({ columns }: Table, option: string, wanted: ColumnName): Column {
  const word = String(wanted).trim().normalize("NFC");
  const spellings = ({ name, unit }: Column) => [
    name,
    `${name} (${unit})`,
    `${name} [${unit}]`,
    `${name}(${unit})`,
  ];
  const alike = columns.filter((column) =>
    spellings(column).some((name) => name.toLowerCase() === word.toLowerCase()),
  );
  const named = alike.length === 1 ? alike[0] : alike.find((column) => spellings(column).includes(word));
  const found = (typeof wanted === "string" ? named : undefined) ?? columns[Number(word) - 1];
  if (!found) throw new DataQuestion(option, `no column is called ${quoted(word)}`, choices(columns));
  return found;
}

/** The first column, unless another looks more like the time. */
export function timeColumn(table: Table, wanted: ColumnName | undefined): ValueColumn {
  const usable = table.columns.filter((column) => column.kind !== "text");
  const chosen = wanted === undefined ? table.columns[0] : columnNamed(table, "time", wanted);
  if (chosen.kind === "text" && (wanted !== undefined || namesTime(chosen.name))) {
    const example = quoted(chosen.values.find((value) => value !== null) ?? "");
    throw new LongtailError(
      "time",
      `the column ${quoted(chosen.name)} holds ${example}, which is no number, date or clock time`,
    );
  }
  if (usable.length < 2)
    throw new LongtailError(
      "time",
      "there is no time column: the table needs a column of times and one of values",
    );
  const likely = usable.filter(({ kind, name }) => kind !== "number" || namesTime(name));
  if (chosen.kind !== "text" && (wanted !== undefined || likely.length === 0 || likely[0] === chosen))
    return chosen;
  const stamps =
    likely.every(({ kind }) => kind !== "number") &&
    new Set(likely.map(({ kind }) => kind)).size === likely.length;
  if (chosen.kind === "text" && (likely.length === 1 || (likely.length === 2 && stamps))) return likely[0];
  throw new DataQuestion(
    "time",
    `the first column, ${quoted(chosen.name)}, does not look like the time`,
    choices(usable),
  );
}

/** By default, the last column of numbers that has no other role. */
export function valueColumns(
  table: Table,
  wanted: readonly ColumnName[],
  taken: readonly (Column | undefined)[],
): ValueColumn[] {
  const free = table.columns.filter(
    (column): column is ValueColumn => column.kind === "number" && !taken.includes(column),
  );
  if (free.length === 0)
    throw new LongtailError("value", "the table has no column of numbers beside the time");
  const last = table.columns.at(-1)!;
  const blank = last.missing.length === table.lines.length && !/note|comment|remark|flag/i.test(last.name);
  if (wanted.length === 0 && blank)
    throw new DataQuestion("value", `the last column, ${quoted(last.name)}, has no values`, choices(free));
  if (wanted.length === 0) return free.slice(-1);
  return wanted.map((name) => {
    const column = columnNamed(table, "value", name);
    const found = free.find((candidate) => candidate === column);
    if (found) return found;
    const fault = taken.includes(column) ? "is already the time or the station" : "holds no numbers";
    throw new DataQuestion("value", `the column ${quoted(column.name)} ${fault}`, choices(free));
  });
}
