// From lines to rows of cells.
import Papa from "papaparse";
import { alignedRows, cutAtSpaces } from "./aligned.ts";
import { cleanCell, isValue, kindOf } from "./cells.ts";
import { DATA_LIMITS } from "./limits.ts";
import { DELIMITERS, type Delimiter, type Excerpt, type Row } from "./types.ts";

const MARKS = { tab: "\t", semicolon: ";", bar: "|", comma: "," };
/** Signs in a cell that the line has a likelier delimiter. */
const RIVALS: Partial<Record<Delimiter, RegExp>> = {
  semicolon: /\d\t|\t-?\d/,
  comma: /\d[\t;]|[\t;]-?\d/,
  space: /[\d"][\t;|,]|[\t;|,]-?[\d"]/,
};
const SAMPLED_LINES = 400;
const SAMPLED_CHARACTERS = 1000;
const MOST_LINES_IN_A_CELL = 8;

/** One more than the limit, which is enough to tell that a row is past it. */
const plainCells = (text: string, mark: string) => text.split(mark, DATA_LIMITS.columns + 1);

/** Undefined if a quotation is left open or malformed. */
function quotedCells(text: string, mark: string): string[] | undefined {
  if (!text.includes('"')) return plainCells(text, mark);
  const tight = text.replace(new RegExp(`(^|[${mark}]) +"`, "g"), '$1"').replace(/" +$/, '"');
  const { data, errors } = new Papa.Parser({ delimiter: mark, newline: "\n" }).parse(tight, 0, false);
  return errors.length === 0 && data.length === 1 ? data[0] : undefined;
}

/** Values count for a delimiter, and digits left among other characters count against it. */
function merit(text: string, delimiter: Delimiter): number {
  const cells =
    delimiter === "space" ? cutAtSpaces(text) : (quotedCells(text, MARKS[delimiter]) ?? []).map(cleanCell);
  if (cells.length < 2) return 0;
  const kinds = cells.map(kindOf);
  // "5 100" may be a number, or what is left of "0,5 100,2".
  const values = cells.filter((cell, j) => isValue(kinds[j]) && !/^\d+ \d+$/.test(cell)).length;
  const scraps = cells.filter((cell, j) => kinds[j] === "text" && /^[-\d]|\d[\t;|,]/.test(cell)).length;
  const rival = cells.some((cell, j) => kinds[j] === "text" && RIVALS[delimiter]?.test(cell));
  return rival || values === 0 ? 0 : Math.max(values - scraps / 2, 0.25) ** 2;
}

/** The delimiter that a `sep=` line names, or else the one that cuts the lines into the most values. */
export function findDelimiter(lines: readonly Excerpt[]): Delimiter {
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines[0].text)?.[1];
  const named = DELIMITERS.find((name) => name !== "space" && MARKS[name] === declared);
  if (named) return named;
  const filled = lines.filter(({ text }) => /\d/.test(text));
  const stride = Math.ceil(filled.length / SAMPLED_LINES);
  const sample = filled
    .filter((_, i) => i % stride === 0)
    .map(({ text }) => text.slice(0, SAMPLED_CHARACTERS));
  const merits = DELIMITERS.map((name) => sample.reduce((sum, text) => sum + merit(text, name), 0));
  return DELIMITERS[merits.indexOf(Math.max(...merits))];
}

/** The cells of the row that starts at `lines[first]`, and how many lines it takes. */
function rowAt(lines: readonly Excerpt[], first: number, mark: string): [string[], number] {
  let { text } = lines[first];
  const whole = quotedCells(text, mark);
  if (whole) return [whole, 1];
  const plain = plainCells(text, mark);
  for (const [i, next] of lines.slice(first + 1, first + MOST_LINES_IN_A_CELL).entries()) {
    // A stray quotation mark must not swallow the rows below it.
    const own = plainCells(next.text, mark);
    if (own.length >= plain.length && isValue(kindOf(cleanCell(own[0])))) break;
    text += `\n${next.text}`;
    if (next.text.split('"').length % 2 === 1) continue;
    const joined = quotedCells(text, mark);
    if (joined) return [joined, i + 2];
    break;
  }
  return [plain, 1];
}

export function* cutRows(lines: readonly Excerpt[], delimiter: Delimiter): Generator<Row> {
  if (delimiter === "space") return yield* alignedRows(lines);
  for (let i = 0; i < lines.length;) {
    const [cells, count] = rowAt(lines, i, MARKS[delimiter]);
    yield { line: lines[i].line, text: lines[i].text, cells: cells.map(cleanCell) };
    i += count;
  }
}
