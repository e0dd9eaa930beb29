// Which rows are the table, which name its columns, and which are neither.
import { LongtailError } from "../errors.ts";
import { type CellKind, commonest, isValue } from "./cells.ts";
import { cited, DataQuestion } from "./question.ts";
import type { Row, SkippedLine } from "./types.ts";
import { isUnit, namesTime } from "./units.ts";

export interface KindedRow extends Row {
  readonly kinds: readonly CellKind[];
}

export interface Layout {
  readonly names?: Row;
  readonly units?: Row;
  readonly body: readonly KindedRow[];
  readonly skipped: readonly SkippedLine[];
}

const valuesIn = (row: KindedRow) => row.kinds.filter(isValue).length;
const filledWidth = (row: Row) => row.cells.findLastIndex((cell) => cell !== "") + 1;
const isEmpty = (row: Row) => filledWidth(row) === 0;
const isComment = (row: KindedRow) => row.kinds[0] === "text" && /^(?:#|%|\/\/)/.test(row.cells[0]);
const isRule = (row: Row) => row.cells.every((cell) => /^(?:[-=_+:*# ]{2,}|)$/.test(cell));

/** What a row of data looks like: the kinds of the commonest row, among those with two values if there are enough. */
class Shape {
  private readonly kinds: readonly CellKind[];
  /** The first column that holds values. A setting or a header has a word there. */
  private readonly anchor: number;
  private readonly least: number;
  readonly width: number;

  constructor(rows: readonly KindedRow[]) {
    const some = rows.filter((row) => !isComment(row) && valuesIn(row) > 0);
    if (some.length === 0) throw new LongtailError("data", "has no rows of numbers");
    const several = some.filter((row) => valuesIn(row) > 1);
    this.least = several.length * 50 >= some.length ? 2 : 1;
    const usual = commonest((this.least === 2 ? several : some).map((row) => row.kinds.join()))!;
    this.kinds = usual.split(",") as CellKind[];
    this.anchor = this.kinds.findIndex(isValue);
    this.width = this.kinds.findLastIndex((kind) => kind !== "missing") + 1;
  }

  /** Surely data. */
  fits(row: KindedRow): boolean {
    return (
      !isComment(row) && row.kinds[this.anchor] === this.kinds[this.anchor] && valuesIn(row) >= this.least
    );
  }

  /** Data, if it lies among data: it may have gaps or a slip. */
  mayFit(row: KindedRow): boolean {
    if (isComment(row) || valuesIn(row) === 0) return false;
    return (
      row.kinds[this.anchor] !== "text" || (/^[-+]?\d/.test(row.cells[this.anchor]) && row.cells.length > 1)
    );
  }

  /** Numbers with a word for their time, right under the names: data with a slip, and not the names themselves. */
  slipsUnder(row: KindedRow, names: KindedRow): boolean {
    const isTime = ({ cells: { [this.anchor]: cell = "" } }: Row) => namesTime(cell) || isUnit(cell);
    const numbered = valuesIn(row) > 0 && row.cells.length >= this.width && !isComment(row) && !isTime(row);
    return numbered && valuesIn(names) === 0 && isTime(names) && this.couldName(names);
  }

  /** A word over every column of values, bar the first of several. */
  couldName(row: KindedRow): boolean {
    const unnamed = this.kinds.filter((kind, j) => isValue(kind) && !row.cells[j]).length;
    return row.cells.length >= this.width && (unnamed === 0 || row.cells.filter(Boolean).length > 1);
  }
}

function isUnitsRow({ cells }: Row): boolean {
  const filled = cells.filter(Boolean);
  const others = filled.filter((cell) => !isUnit(cell));
  return 2 * others.length <= filled.length && !others.some(namesTime);
}

/** Names such as "hour,level" look like units, so prose with commas in it must not pass for the names over them. */
function standsOver(upper: KindedRow, units: KindedRow, shape: Shape): boolean {
  if (isUnitsRow(upper)) return true;
  if (!shape.couldName(upper)) return false;
  if (units.cells.every((cell) => !cell || isUnit(cell))) return true;
  const aligned = filledWidth(upper) <= Math.max(units.cells.length, shape.width);
  return aligned && isComment(upper) === isComment(units) && upper.cells.some(namesTime);
}

/** The rows of names and units, from the rows above the data. */
function findHeader(above: readonly KindedRow[], shape: Shape): Pick<Layout, "names" | "units"> {
  const rows = above.filter((row) => !isRule(row));
  let at = rows.length - 1;
  // A remark may stand between the names and the data.
  const remarks = rows
    .slice(-3)
    .reverse()
    .findIndex((row) => shape.couldName(row) && !isComment(row));
  if (remarks > 0 && rows.slice(-remarks).every((row) => filledWidth(row) === 1 && !isUnitsRow(row)))
    at -= remarks;
  const last = at;
  while (at > 0 && isUnitsRow(rows[at]) && standsOver(rows[at - 1], rows[at], shape)) at--;
  const names = rows[at];
  if (names && shape.couldName(names)) return { names, units: at < last ? rows[at + 1] : undefined };
  if (!names || isComment(names) || (filledWidth(names) === 1 && names.cells[0].includes(" "))) return {};
  throw new DataQuestion(
    "header",
    `${cited(names)} names ${names.cells.filter(Boolean).length} of the ${shape.width} columns below it. ` +
      "If commas are decimal marks here too, save the file with semicolons or tabs",
    [{ value: 0, label: "no line names the columns" }],
  );
}

/** Rows with gaps at the top are data if names stand over them. Else the nearest is the names, as in ",38,105". */
function firstRow(rows: readonly KindedRow[], shape: Shape): number {
  const sure = rows.findIndex((row) => shape.fits(row));
  let first = sure;
  while (first > 0 && (shape.mayFit(rows[first - 1]) || isEmpty(rows[first - 1]))) first--;
  if (first > 1 && shape.slipsUnder(rows[first - 1], rows[first - 2])) first--;
  const named = first > 0 && shape.couldName(rows[first - 1]);
  const gappy = rows.slice(first, sure).findIndex((row) => isValue(row.kinds[0]) && row.cells.length > 1);
  return named ? first : gappy >= 0 ? first + gappy : sure;
}

function givenHeader(rows: readonly KindedRow[], header: number): Pick<Layout, "names" | "units"> {
  const at = rows.findIndex((row) => row.line === header);
  if (at < 0 || isEmpty(rows[at]))
    throw new LongtailError("header", `line ${header} is empty or past the end`);
  const next = rows.slice(at + 1).find((row) => !isRule(row));
  return { names: rows[at], units: next && valuesIn(next) === 0 && isUnitsRow(next) ? next : undefined };
}

export function findLayout(rows: readonly KindedRow[], header: number | undefined): Layout {
  const below = rows.filter((row) => row.line > (header ?? 0));
  const given = header ? givenHeader(rows, header) : {};
  const shape = new Shape(below);
  const first = header ? below.findIndex((row) => shape.mayFit(row)) : firstRow(below, shape);
  const { names, units } = header === undefined ? findHeader(rows.slice(0, first), shape) : given;
  const start = below[first].line;
  let end = rows.findLast((row) => shape.mayFit(row))!.line;
  const headings = new Set([names, units].map((row) => row?.cells.join()));

  const body: KindedRow[] = [];
  const skipped: SkippedLine[] = [];
  for (const [i, row] of rows.entries()) {
    const skip = (reason: SkippedLine["reason"]) => skipped.push({ line: row.line, text: row.text, reason });
    if (row === names || row === units) continue;
    if (isEmpty(row)) skip("empty");
    else if (row.line < start) skip("above the table");
    else if (row.line > end) skip("below the table");
    else if (headings.has(row.cells.join())) skip("repeated header");
    else if (isComment(row)) skip("note");
    else if (shape.mayFit(row) || (valuesIn(row) > 0 && row.cells.length >= shape.width)) body.push(row);
    else if (!row.kinds.includes("text") && !isRule(row)) body.push(row);
    else if (!shape.couldName(row) || isRule(row) || shape.width < 2) skip("note");
    else if (header === undefined) {
      throw new DataQuestion("header", `${cited(row)} may name the columns of a second table`, [
        { value: names?.line ?? 0, label: "the first table" },
        { value: row.line, label: "the second" },
      ]);
    } else {
      // Names after a gap or a title begin another table. Amid the rows they are a remark.
      if (body.at(-1) !== rows[i - 1]) end = row.line;
      skip(end === row.line ? "below the table" : "note");
    }
  }
  refuseWideRows(body, names?.cells.length ?? commonest(body.map((row) => row.cells.length))!);
  return { names, units, body, skipped };
}

function refuseWideRows(body: readonly Row[], width: number): void {
  const wide = body.find((row) => filledWidth(row) > width);
  if (!wide) return;
  throw new LongtailError(
    "data",
    `${cited(wide)} has ${filledWidth(wide)} cells, but the table has ${width} columns: quote any cell that holds the delimiter`,
  );
}
