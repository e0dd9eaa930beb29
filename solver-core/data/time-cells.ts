// Reads a column of dates or clock times, where one cell may settle how the others are meant.
import { LongtailError } from "../errors.ts";
import { cited, DataQuestion } from "./question.ts";
import { dateSeconds, splitStamp, stampSeconds } from "./stamps.ts";
import { DATE_ORDERS, type DateOrder, type Excerpt, type TableOptions } from "./types.ts";

const spelled = (seconds: number) =>
  new Date(1000 * seconds).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });

/** The order that makes the most cells dates. */
function dateOrder(cells: readonly Excerpt[], dates: readonly string[]): DateOrder {
  const distinct = [...new Set(dates)];
  const readings = DATE_ORDERS.map((order) => {
    const days = distinct.map((date) => dateSeconds(date, order));
    return { order, days, valid: days.filter(Number.isFinite).length };
  });
  const most = Math.max(...readings.map(({ valid }) => valid));
  const best = readings.filter(({ valid }) => valid === most);
  const open = distinct.findIndex((_, i) => best.some(({ days }) => !Object.is(days[i], best[0].days[i])));
  if (open < 0) return best[0].order;
  throw new DataQuestion(
    "dates",
    `${cited(cells[dates.indexOf(distinct[open])])} is ambiguous: no date in its column shows the order of day and month`,
    best.map(({ order, days }) => ({
      value: order,
      label: Number.isFinite(days[open]) ? spelled(days[open]) : "it is no date",
    })),
  );
}

export function readDates(cells: readonly Excerpt[], options: TableOptions): number[] {
  const stamps = cells.map(({ text }) => splitStamp(text)!);
  const zoned = stamps.findIndex(({ zone }) => zone);
  const local = stamps.findIndex(({ zone, clock }) => clock && !zone);
  if (zoned >= 0 && local >= 0) {
    throw new LongtailError(
      "data",
      `${cited(cells[zoned])} has a time zone, but ${cited(cells[local])} has none: give one to all or to none`,
    );
  }
  const order =
    options.dates ??
    dateOrder(
      cells,
      stamps.map(({ date }) => date!),
    );
  return stamps.map((stamp) => stampSeconds(stamp, order));
}

/** Two fields are a time of day, unless they start at zero or pass 24, as a stopwatch's do. */
function isStopwatch(cells: readonly Excerpt[], heading: string): boolean {
  if (/\bh+:m/i.test(heading)) return false;
  if (/\bm+(?:in)?:s/i.test(heading)) return true;
  const pairs = cells.filter(({ text }) => /^\d+:\d\d$/.test(text));
  if (cells.some(({ text }) => /^\d+:\d\d[.,]/.test(text))) return true;
  const sign = /^0+:00$/.test(cells[0].text) ? cells[0] : pairs.find(({ text }) => parseInt(text, 10) > 24);
  if (!sign) return false;
  throw new DataQuestion("clock", `${cited(sign)} is ambiguous: its column may count hours or minutes`, [
    { value: "h:mm", label: "hours and minutes" },
    { value: "m:ss", label: "minutes and seconds" },
  ]);
}

export function readClocks(cells: readonly Excerpt[], heading: string, options: TableOptions): number[] {
  const stopwatch = options.clock ? options.clock === "m:ss" : isStopwatch(cells, heading);
  return cells.map(({ text }) => stampSeconds(splitStamp(text)!, "ymd", stopwatch));
}
