import { isNumber } from "./numbers.ts";
import { splitStamp } from "./stamps.ts";

export type CellKind = "missing" | "number" | "date" | "clock" | "text";

const MISSING =
  /^(?:|[-–—.?*]+|n[/.]?[ad]\.?|<na>|[-+]?nan|nat|null|none|nil|missing|no data|#(?:n\/a|nv|div\/0!|value!|num!|ref!)|-9{4,}(?:[.,](?:0*|9+))?)$/i;
const LONGEST_VALUE = 64;

/** Without padding and a spreadsheet's guards (="1", '1), and with plain spaces and minus signs. */
export function cleanCell(cell: string): string {
  if (/^[-\w.,:]*$/.test(cell)) return cell;
  return cell
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/\s/g, " ")
    .replace(/[！-～]/g, (wide) => wide.normalize("NFKC"))
    .trim()
    .replace(/^(?:="(.*)"|'(.*)'|“(.*)”|'([-\d].*))$/, "$1$2$3$4")
    .replace(/[−–](?=[\d.,])/g, "-")
    .normalize("NFC");
}

/** A date with a clock time counts as a date. */
export function kindOf(cell: string): CellKind {
  if (cell.length > LONGEST_VALUE) return "text";
  if (MISSING.test(cell)) return "missing";
  if (isNumber(cell)) return "number";
  const stamp = splitStamp(cell);
  return stamp ? (stamp.date ? "date" : "clock") : "text";
}

export const isValue = (kind: CellKind | undefined): boolean =>
  kind === "number" || kind === "date" || kind === "clock";

/** The commonest item. The last to reach that count wins a tie. */
export function commonest<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  let best: Item | undefined;
  let most = 0;
  for (const item of items) {
    const count = (counts.get(item) ?? 0) + 1;
    counts.set(item, count);
    if (count >= most) [best, most] = [item, count];
  }
  return best;
}
