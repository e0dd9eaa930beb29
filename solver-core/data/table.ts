import { LongtailError } from "../errors.ts";
import { mustBe, readWord } from "../scenario/json.ts";
import { refuseBeyond } from "../scenario/limits.ts";
import { decodeText } from "../text.ts";
import { cleanCell, kindOf } from "./cells.ts";
import { readColumns } from "./columns.ts";
import { findLayout, type KindedRow } from "./layout.ts";
import { DATA_LIMITS } from "./limits.ts";
import { cutRows, findDelimiter } from "./rows.ts";
import { CLOCKS, DATE_ORDERS, DECIMALS, DELIMITERS } from "./types.ts";
import type { Delimiter, Excerpt, Table, TableOptions } from "./types.ts";

const WORDS = { delimiter: DELIMITERS, decimal: DECIMALS, dates: DATE_ORDERS, clock: CLOCKS };
const END_OF_FILE = ["\0", "\u001a"];

function checkOptions(options: TableOptions): void {
  for (const key of ["delimiter", "decimal", "dates", "clock"] as const) {
    if (options[key] !== undefined) readWord<string>(key, options[key], WORDS[key], "a choice");
  }
  const { header = 0 } = options;
  if (!Number.isInteger(header) || header < 0) throw mustBe("header", "a line's number, or 0", header);
}

function refuseOtherFormats(text: string): void {
  if (text.startsWith("PK\u0003\u0004") || text.startsWith("ÐÏ\u0011à"))
    throw new LongtailError("data", "is a workbook or an archive: save the sheet as CSV, or paste its cells");
  if (text.includes("\0")) throw new LongtailError("data", "is not a text file: export it as CSV");
  if (/^\s*(?:<[?!a-z]|\{\s*"|\[\s*[[{])/i.test(text.slice(0, 200)))
    throw new LongtailError("data", "is JSON or markup, not a table: export it as CSV");
}

function linesOf(text: string): Excerpt[] {
  let end = text.length;
  while (END_OF_FILE.includes(text[end - 1])) end--;
  const content = text.slice(0, end).trimEnd();
  if (content === "") throw new LongtailError("data", "is empty");
  refuseOtherFormats(content);
  const lines = content.split(/\r\r?\n|[\r\n\u0085\u2028\u2029]/, DATA_LIMITS.lines + 1);
  if (lines.length > DATA_LIMITS.lines)
    throw new LongtailError("data", `has more lines than the limit of ${DATA_LIMITS.lines}`);
  return lines.map((line, i) => {
    refuseBeyond("data", line.length, DATA_LIMITS.lineLength, `characters on line ${i + 1}`);
    return { line: i + 1, text: line };
  });
}

function kindedRows(
  lines: readonly Excerpt[],
  delimiter: Delimiter,
  missing: readonly string[],
): KindedRow[] {
  const marks = new Set(missing.map(cleanCell));
  const rows: KindedRow[] = [];
  let count = 0;
  for (const { line, text, cells } of cutRows(lines, delimiter)) {
    count += cells.length;
    if (count > DATA_LIMITS.cells)
      throw new LongtailError("data", `has more cells than the limit of ${DATA_LIMITS.cells}`);
    rows.push({
      line,
      text,
      cells,
      kinds: cells.map((cell) => (marks.has(cell) ? "missing" : kindOf(cell))),
    });
  }
  return rows;
}

/**
 * The table in a file's bytes or in pasted text. Throws a DataQuestion where it has several readings, and a
 * LongtailError where it has none.
 */
export function readTable(input: Uint8Array | string, options: TableOptions = {}): Table {
  checkOptions(options);
  if (input.length > DATA_LIMITS.bytes)
    throw new LongtailError("data", `is larger than the limit of ${DATA_LIMITS.bytes / 1e6} MB`);
  const { text, ...source } =
    typeof input === "string" ? { text: input.replace(/^\ufeff/, "") } : decodeText(input);
  const lines = linesOf(text);
  const delimiter = options.delimiter ?? findDelimiter(lines);
  const layout = findLayout(kindedRows(lines, delimiter, options.missing ?? []), options.header);
  const { names, body, skipped } = layout;
  const width = body.reduce((most, row) => Math.max(most, row.cells.length), names?.cells.length ?? 0);
  if (width > DATA_LIMITS.columns)
    throw new LongtailError("data", `has more columns than the limit of ${DATA_LIMITS.columns}`);
  refuseBeyond("data", width * body.length, DATA_LIMITS.cells, "cells");
  return {
    ...source,
    delimiter,
    header: names?.line ?? 0,
    columns: readColumns(layout, width, delimiter, options),
    lines: body.map((row) => row.line),
    skipped,
  };
}
