// The time of each row: dates joined to clock times, midnights passed, and the origin.
import { LongtailError } from "../errors.ts";
import { DataQuestion, quoted } from "./question.ts";
import { DAY, splitStamp, stampSeconds } from "./stamps.ts";
import type { Table, ValueColumn } from "./types.ts";

export const BACKWARDS = ["sort", "next-day"] as const;
export type Backwards = (typeof BACKWARDS)[number];

/** A column of dates and the nearest one of clock times are one time. A blank date is that of the row above. */
export function joinDateAndClock({ columns }: Table, time: ValueColumn): ValueColumn {
  if (time.kind !== "date" && time.kind !== "clock") return time;
  const distance = (column: ValueColumn) => Math.abs(columns.indexOf(column) - columns.indexOf(time));
  const [partner] = columns
    .filter((column): column is ValueColumn => column.kind === (time.kind === "date" ? "clock" : "date"))
    .sort((a, b) => distance(a) - distance(b));
  if (!partner) return time;
  const [date, clock] = time.kind === "date" ? [time, partner] : [partner, time];
  let day: number | null = null;
  const values = clock.values.map((seconds, i) => {
    day = date.values[i] ?? day;
    return day === null || seconds === null ? null : day + seconds;
  });
  return { ...time, kind: "datetime", values, unreadable: [...date.unreadable, ...clock.unreadable] };
}

/**
 * The times of these rows, with a day added at each midnight. `start` is the table's first time, where the
 * rows follow other stations'.
 */
export function runningTimes(
  { lines }: Table,
  time: ValueColumn,
  rows: readonly number[],
  backwards: Backwards | undefined,
  start = -Infinity,
): number[] {
  const read = rows.map((row) => time.values[row]!);
  const clock = time.kind === "clock";
  // Newest first. A column of numbers that only falls may be a measurement, so its order is asked about.
  const falling = read.every((t, i) => i === 0 || t < read[i - 1]);
  if (falling && time.kind !== "number" && !clock) return read;
  let days = 0;
  return read.map((t, i) => {
    const drop = (i > 0 ? read[i - 1] : clock ? start : -Infinity) - t;
    if (clock && drop > 0 && (drop > DAY / 2 || backwards === "next-day")) days++;
    else if (drop > 0 && backwards !== "sort") {
      throw new DataQuestion(
        "backwards",
        `the time in ${quoted(time.name)} goes back on line ${lines[rows[i]]}. ` +
          "This may not be the time column, or the rows may be of several stations",
        [
          { value: "sort", label: "the rows are out of order" },
          ...(clock ? [{ value: "next-day", label: "a night has passed" }] : []),
        ],
      );
    }
    return t + days * DAY;
  });
}

/** Time zero, in the column's own terms. A clock time falls on the day that brings it nearest to `first`. */
export function originOf(time: ValueColumn, origin: number | string | undefined, first: number): number {
  if (origin === "first" || (origin === undefined && time.kind !== "number")) return first;
  const text = String(origin ?? 0).trim();
  if (time.kind === "number") {
    if (text !== "" && Number.isFinite(Number(text))) return Number(text);
    throw new LongtailError(
      "origin",
      `must be a number, as the times are, or "first", but is ${quoted(text)}`,
    );
  }
  const stamp = splitStamp(text);
  const seconds = stamp ? stampSeconds(stamp, "ymd") : NaN;
  const dated = time.kind !== "clock";
  if (Number.isNaN(seconds) || (stamp?.date && !(dated && /^\d{4}/.test(text)))) {
    const forms = dated ? "10:30 or 2023-09-05T10:30" : "10:30";
    throw new LongtailError("origin", `must be a time such as ${forms}, or "first", but is ${quoted(text)}`);
  }
  return stamp?.date ? seconds : seconds + DAY * Math.round((first - seconds) / DAY);
}
