import { cited, DataQuestion } from "./question.ts";
import type { Decimal, Excerpt } from "./types.ts";

const EXPONENT = String.raw`(?:[eEdD][-+]?\d+)?`;

/** Thousands may be grouped by the other mark, by spaces or by apostrophes. */
function pattern(mark: string, other: string): RegExp {
  const whole = String.raw`\d+|[1-9]\d{0,2}(?:[${other} '’]\d{3})+`;
  return new RegExp(String.raw`^[-+]?(?:(?:${whole})(?:[${mark}]\d*)?|[${mark}]\d+)${EXPONENT}$`);
}

const PATTERNS = { point: pattern(".", ","), comma: pattern(",", ".") };

export function isNumber(text: string): boolean {
  // "1," is a piece of a line that was cut in the wrong place.
  return PATTERNS.point.test(text) || (PATTERNS.comma.test(text) && !text.endsWith(","));
}

function valueOf(text: string, decimal: Decimal): number {
  if (!PATTERNS[decimal].test(text)) return NaN;
  const plain = text.replace(decimal === "point" ? /[, '’]/g : /[. '’]/g, "");
  return Number(plain.replace(",", ".").replace(/d/i, "e"));
}

/** The decimal marks that these cells prove: 0,5 proves the comma, and 1,234 nothing. */
export function provenMarks(cells: readonly Excerpt[]): Decimal[] {
  const proves = (mark: Decimal, other: Decimal) =>
    cells.some(({ text }) => !PATTERNS[other].test(text) && PATTERNS[mark].test(text));
  return [
    ...(proves("point", "comma") ? ["point" as const] : []),
    ...(proves("comma", "point") ? ["comma" as const] : []),
  ];
}

/** A cell's number, or NaN. `decimal` settles a cell that has two readings. */
export function readNumberCell(cell: Excerpt, decimal: Decimal | undefined): number {
  const [point, comma] = [valueOf(cell.text, "point"), valueOf(cell.text, "comma")];
  if (Number.isNaN(point)) return comma;
  if (Number.isNaN(comma) || point === comma) return point;
  if (decimal) return decimal === "point" ? point : comma;
  throw new DataQuestion(
    "decimal",
    `${cited(cell)} is ambiguous: its mark may be the decimal mark or separate thousands`,
    [
      { value: "point", label: `it is ${point}` },
      { value: "comma", label: `it is ${comma}` },
    ],
  );
}
