import { short } from "../problem/words.ts";

/** Null, like a number that is not finite, is an empty cell. */
export type Cell = number | string | null;

export interface TableColumn {
  readonly name: string;
  /** How its numbers are rounded for reading: 1.234e-5, 1.98, or else five digits. Whole numbers stay whole. */
  readonly format?: "scientific" | "fixed";
}

export interface Table {
  readonly columns: readonly TableColumn[];
  readonly rows: readonly (readonly Cell[])[];
}

function isEmpty(cell: Cell): cell is null {
  return cell === null || (typeof cell === "number" && !Number.isFinite(cell));
}

/** A cell rounded for reading. */
export function cellText(cell: Cell, { format }: Pick<TableColumn, "format">): string {
  if (isEmpty(cell)) return "";
  if (typeof cell === "string") return cell;
  if (format === "fixed") return cell.toFixed(2).replace(/^-(?=0\.00$)/, "");
  if (format === "scientific" && cell !== 0) return cell.toExponential(3).replace("e+", "e");
  return Number.isSafeInteger(cell) ? String(cell) : short(cell, 5);
}

/** Whether a column holds no text, and so is set flush right. */
export function isNumeric({ rows }: Table, column: number): boolean {
  return rows.every((row) => typeof row[column] !== "string");
}

function csvCell(cell: Cell): string {
  if (isEmpty(cell)) return "";
  if (typeof cell === "number") return String(cell);
  // A spreadsheet runs text that starts like a formula, even inside quotes.
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Numbers keep every digit. */
export function toCsv({ columns, rows }: Table): string {
  return [columns.map(({ name }) => name), ...rows].map((row) => `${row.map(csvCell).join(",")}\n`).join("");
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ");

function markdownText(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>|~&$]/g, "\\$&");
}

export function toMarkdown(table: Table): string {
  const { columns, rows } = table;
  return [
    columns.map(({ name }) => markdownText(name)),
    columns.map((_, k) => (isNumeric(table, k) ? "---:" : "---")),
    ...rows.map((row) => row.map((cell, k) => markdownText(cellText(cell, columns[k])))),
  ]
    .map((row) => `| ${row.join(" | ")} |\n`)
    .join("");
}

const LATEX_SIGNS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "×": "$\\times$",
  "−": "$-$",
  Δ: "$\\Delta$",
  // After a row's \\, a bracket or a star would be read as its argument.
  "[": "{[}",
  "*": "{*}",
};

function latexText(text: string): string {
  return oneLine(text).replace(/[\\~^<>|×−Δ[*&%$#_{}]/g, (sign) => LATEX_SIGNS[sign] ?? `\\${sign}`);
}

function latexCell(cell: Cell, column: TableColumn): string {
  const text = cellText(cell, column);
  if (typeof cell === "string" || text === "") return latexText(text);
  return `$${text.replace(/e(.+)/, " \\times 10^{$1}")}$`;
}

/** A `tabular` that needs no package. */
export function toLatex(table: Table): string {
  const { columns, rows } = table;
  const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\\\`;
  return [
    `\\begin{tabular}{${columns.map((_, k) => (isNumeric(table, k) ? "r" : "l")).join("")}}`,
    "\\hline",
    line(columns.map(({ name }) => latexText(name))),
    "\\hline",
    ...rows.map((row) => line(row.map((cell, k) => latexCell(cell, columns[k])))),
    "\\hline",
    "\\end{tabular}\n",
  ].join("\n");
}
