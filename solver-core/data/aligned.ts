// Tables whose columns are set apart by spaces, where a blank cell shows only by its place.
import { LongtailError } from "../errors.ts";
import { cleanCell, commonest, isValue, kindOf } from "./cells.ts";
import { DATA_LIMITS } from "./limits.ts";
import { cited } from "./question.ts";
import { CLOCK, DATE, ZONE } from "./stamps.ts";
import type { Excerpt, Row } from "./types.ts";

interface Piece {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

/** Words with single spaces between them. */
const PHRASE = /(?:"[^"]{0,200}"|\S)(?: ?"[^"]{0,200}"| ?\S)*/g;
/** A quotation, a stamp, or a word with any unit in brackets after it. */
const WORD = new RegExp(
  String.raw`"[^"]*"|(?:(?:${DATE})(?: ${CLOCK}(?: ?${ZONE})?)?|${CLOCK})(?!\S)|[([][^)\]]{0,40}[)\]]|\S+(?: [([][^)\]]{0,40}[)\]])?`,
  "gi",
);

/** It stops one past the limit on columns, which is enough to refuse the row. */
function pieces(text: string, pattern: RegExp, offset = 0): Piece[] {
  const found: Piece[] = [];
  for (const { 0: piece, index } of text.matchAll(pattern)) {
    const from = offset + index;
    found.push({ text: cleanCell(piece.replace(/^"([^"]*)"$/, "$1")), from, to: from + piece.length });
    if (found.length > DATA_LIMITS.columns) break;
  }
  return found;
}

/** "Site 1" stays one cell, and "0.5 1.2" is two. */
function cut(text: string): Piece[] {
  return pieces(text, PHRASE).flatMap((phrase) => {
    if (!phrase.text.includes(" ")) return [phrase];
    const words = pieces(text.slice(phrase.from, phrase.to), WORD, phrase.from);
    return words.filter((word) => kindOf(word.text) !== "text").length > 1 ? words : [phrase];
  });
}

export const cutAtSpaces = (text: string): string[] => cut(text).map((piece) => piece.text);

/** The stretch of the line that each column takes, if no two overlap. */
function stretches(full: readonly Piece[][]): Piece[] | undefined {
  const columns = full[0].map((_, j) => ({
    text: "",
    from: full.reduce((least, row) => Math.min(least, row[j].from), Infinity),
    to: full.reduce((most, row) => Math.max(most, row[j].to), 0),
  }));
  return columns.every((column, j) => j === 0 || column.from > columns[j - 1].to) ? columns : undefined;
}

/** The cells of a row by their places, unless a piece lies under no column or under several. */
function byPlace(row: readonly Piece[], columns: readonly Piece[]): string[] | undefined {
  const cells = columns.map(() => "");
  for (const { text, from, to } of row) {
    const under = [...columns.keys()].filter((j) => from < columns[j].to && to > columns[j].from);
    if (under.length !== 1 || cells[under[0]]) return undefined;
    cells[under[0]] = text;
  }
  return cells;
}

/** Names, which may be one space apart, and of which a stamp may have two. */
function byWords(text: string, sample: readonly Piece[]): string[] | undefined {
  const words = pieces(text.replace(/^\s*[#%]+/, ""), WORD).map((word) => word.text);
  const stamp = sample.findIndex((piece) => kindOf(piece.text) === "date" && piece.text.includes(" "));
  if (stamp >= 0 && words.length === sample.length + 1)
    words.splice(stamp, 2, `${words[stamp]} ${words[stamp + 1]}`);
  return words.length === sample.length ? words : undefined;
}

export function alignedRows(lines: readonly Excerpt[]): Row[] {
  const rows = lines.map(({ text }) => cut(text));
  const values = rows.map((row) => row.filter((piece) => isValue(kindOf(piece.text))).length);
  const data = rows.filter((row, i) => values[i] > 1 && 2 * values[i] >= row.length);
  const usual = commonest(data.map((row) => row.length)) ?? 0;
  // Most rows may have a blank, so the widest rows that start like the usual ones set the columns.
  const sample = data.find((row) => row.length === usual);
  const alike = data.filter((row) => kindOf(row[0].text) === kindOf(sample![0].text));
  const width = alike.reduce((most, row) => Math.max(most, row.length), 0);
  const full = alike.filter((row) => row.length === width);
  const columns = sample && stretches(full);

  return lines.map((line, i) => {
    const row = rows[i];
    const cells = row.map((piece) => piece.text);
    if (!sample || row.length === 0) return { ...line, cells };
    if (row.length === width && !/^[#%]$/.test(cells[0])) return { ...line, cells };
    const placed = row.length < width && columns ? byPlace(row, columns) : undefined;
    if (kindOf(cells[0]) === "text")
      return { ...line, cells: byWords(line.text, full[0]) ?? placed ?? cells };
    if (!placed && values[i] > 1 && row.length < width) {
      throw new LongtailError(
        "data",
        `${cited(line)} has ${row.length} cells where other rows have ${width}, and its spacing does not show which are blank: write NA in them`,
      );
    }
    return { ...line, cells: placed ?? cells };
  });
}
