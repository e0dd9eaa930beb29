import type { Encoding } from "../text.ts";

export const DELIMITERS = ["tab", "semicolon", "bar", "comma", "space"] as const;
export const DECIMALS = ["point", "comma"] as const;
export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export const CLOCKS = ["h:mm", "m:ss"] as const;

export type Delimiter = (typeof DELIMITERS)[number];
export type Decimal = (typeof DECIMALS)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];

/** Answers to what a file may leave open. Each is worked out from the file where it can be. */
export interface TableOptions {
  readonly delimiter?: Delimiter;
  /** Settles cells such as 1,234 and 1.234. */
  readonly decimal?: Decimal;
  /** Settles cells such as 05/09/2023. */
  readonly dates?: DateOrder;
  /** Settles cells such as 45:30. */
  readonly clock?: (typeof CLOCKS)[number];
  /** The line that names the columns, from 1; 0 if none does. */
  readonly header?: number;
  /** Further cells that stand for no value. */
  readonly missing?: readonly string[];
}

/** A cell or a line, and where it is in the file. */
export interface Excerpt {
  readonly line: number;
  readonly text: string;
}

export interface SkippedLine extends Excerpt {
  readonly reason: "above the table" | "empty" | "note" | "repeated header" | "below the table";
}

interface ColumnBase {
  /** Unique in its table. */
  readonly name: string;
  /** Empty if the file gives none. */
  readonly unit: string;
  /** The lines whose cell is blank or marks a missing value. */
  readonly missing: readonly number[];
  /** The cells that are not of the column's kind. */
  readonly unreadable: readonly Excerpt[];
}

/** A date or datetime is in seconds since 1970 (UTC, if it has a zone), and a clock time in seconds since midnight. */
export interface ValueColumn extends ColumnBase {
  readonly kind: "number" | "datetime" | "date" | "clock";
  readonly values: readonly (number | null)[];
}

export interface TextColumn extends ColumnBase {
  readonly kind: "text";
  readonly values: readonly (string | null)[];
}

export type Column = ValueColumn | TextColumn;

/** A file as it was read. It is plain data: JSON keeps it whole. */
export interface Table {
  /** Absent for pasted text. */
  readonly encoding?: Encoding;
  readonly delimiter: Delimiter;
  /** The line that names the columns, or 0. */
  readonly header: number;
  readonly columns: readonly Column[];
  /** The line of each row. */
  readonly lines: readonly number[];
  readonly skipped: readonly SkippedLine[];
}

/** A line of the file, cut into trimmed cells. */
export interface Row extends Excerpt {
  readonly cells: readonly string[];
}
