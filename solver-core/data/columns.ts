import { type CellKind, commonest } from "./cells.ts";
import type { KindedRow, Layout } from "./layout.ts";
import { provenMarks, readNumberCell } from "./numbers.ts";
import { DAY } from "./stamps.ts";
import { readClocks, readDates } from "./time-cells.ts";
import type { Column, Decimal, Delimiter, Excerpt, TableOptions } from "./types.ts";
import { splitUnit } from "./units.ts";

/** The loggers' mark of a gap, which is known only once read if it is written -9.999e3 or -9,999. */
const NO_VALUE = -9999;

const SERIAL_1970 = 25_569;

/** A spreadsheet's dates, left as its count of days: those of 1970 to 2100, under a name that says so. */
function areSerialDays(name: string, numbers: readonly number[]): boolean {
  return /^dat(?:e|um)/i.test(name) && numbers.every((days) => days >= SERIAL_1970 && days < 73_051);
}

interface RawColumn {
  readonly index: number;
  readonly name: string;
  readonly unit: string;
  readonly kind: CellKind;
  /** Those of its kind. */
  readonly cells: readonly Excerpt[];
}

function rawColumns({ names, units, body }: Layout, width: number): RawColumn[] {
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, index) => index).flatMap((index) => {
    const heading = names?.cells[index] ?? "";
    if (!heading && body.every((row) => !row.cells[index])) return [];
    const own = splitUnit(index === 0 ? heading.replace(/^(?:#+|%|\/\/) *(?=[^# ])/, "") : heading);
    const stem = own.name || `column ${taken.size + 1}`;
    let name = stem;
    for (let copy = 2; taken.has(name); copy++) name = `${stem} ${copy}`;
    taken.add(name);
    const unit = units?.cells[index]?.replace(/^[([](.*)[)\]]$/, "$1") || own.unit;
    const kinds = body.map((row) => row.kinds[index]).filter((kind) => kind && kind !== "missing");
    // Readings under a detection limit, such as <0.01, may outnumber the rest.
    const censored = kinds.includes("number") && body.some((row) => /^[<>]/.test(row.cells[index] ?? ""));
    const kind = censored ? "number" : (commonest(kinds) ?? "text");
    const cells = body
      .filter((row) => row.kinds[index] === kind)
      .map((row) => ({ line: row.line, text: row.cells[index] }));
    return [{ index, name, unit, kind, cells }];
  });
}

/** `read` holds the values of the cells of the column's kind, in order. */
function valueColumn(raw: RawColumn, read: readonly number[], body: readonly KindedRow[]) {
  const missing: number[] = [];
  const unreadable: Excerpt[] = [];
  let next = 0;
  const values = body.map(({ line, cells, kinds }) => {
    const kind = kinds[raw.index] ?? "missing";
    const value = kind === raw.kind ? read[next++] : NaN;
    if (kind === "missing" || value === NO_VALUE) missing.push(line);
    else if (Number.isFinite(value)) return value + 0;
    else unreadable.push({ line, text: cells[raw.index] });
    return null;
  });
  return { values, missing, unreadable };
}

function textColumn({ index }: RawColumn, body: readonly KindedRow[]) {
  const values = body.map(({ cells, kinds }) =>
    (kinds[index] ?? "missing") === "missing" ? null : cells[index],
  );
  return {
    values,
    missing: body.filter((_, i) => values[i] === null).map(({ line }) => line),
    unreadable: [],
  };
}

export function readColumns(
  layout: Layout,
  width: number,
  delimiter: Delimiter,
  options: TableOptions,
): Column[] {
  const raws = rawColumns(layout, width);
  const proven = raws.map(({ kind, cells }) => (kind === "number" ? provenMarks(cells) : []));

  /** By the column's own cells, else by the other columns'. */
  function decimalOf(j: number): Decimal | undefined {
    const marks = proven[j].length > 0 ? proven[j] : [...new Set(proven.flat())];
    if (marks.length > 0) return marks.length === 1 ? marks[0] : undefined;
    // Whatever writes bare cells between commas or spaces does not group thousands by points.
    const commas = raws.some(
      ({ kind, cells }) => kind === "number" && cells.some(({ text }) => text.includes(",")),
    );
    return !commas && (delimiter === "comma" || delimiter === "space") ? "point" : undefined;
  }

  return raws.map((raw, j): Column => {
    const { name, unit, kind, cells } = raw;
    const values = (read: number[]) => valueColumn(raw, read, layout.body);
    if (kind === "number") {
      const decimal = options.decimal ?? decimalOf(j);
      const numbers = cells.map((cell) => readNumberCell(cell, decimal));
      if (!areSerialDays(name, numbers)) return { name, unit, kind, ...values(numbers) };
      const seconds = numbers.map((days) => Math.round((days - SERIAL_1970) * DAY));
      return { name, unit, kind: numbers.every(Number.isInteger) ? "date" : "datetime", ...values(seconds) };
    }
    if (kind === "clock")
      return { name, unit, kind, ...values(readClocks(cells, `${name} ${unit}`, options)) };
    if (kind !== "date") return { name, unit, kind: "text", ...textColumn(raw, layout.body) };
    const timed = cells.some(({ text }) => /:|\dT\d/.test(text));
    return { name, unit, kind: timed ? "datetime" : "date", ...values(readDates(cells, options)) };
  });
}
