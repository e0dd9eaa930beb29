import { LongtailError } from "../errors.ts";
import { mustBe, readNumber, readWord } from "../scenario/json.ts";
import { type ColumnName, columnNamed, timeColumn, valueColumns } from "./pick.ts";
import { cited, DataQuestion, quoted } from "./question.ts";
import { BACKWARDS, type Backwards, joinDateAndClock, originOf, runningTimes } from "./timeline.ts";
import type { Column, Table, ValueColumn } from "./types.ts";
import { TIME_UNITS, type TimeUnit, timeUnitOf } from "./units.ts";

/** A level; the series' first value; or its mean before a time, in the series' own unit and origin. */
export type Background = number | "first" | { readonly before: number };

export interface Selection {
  /** By default the first column. Of separate date and clock columns, name either. */
  readonly time?: ColumnName;
  /** One series each. By default the last column of numbers. */
  readonly value?: ColumnName | readonly ColumnName[];
  /** In long format, the column that tells the stations apart. */
  readonly station?: ColumnName;
  /** By default numbers stay as they are, and dates and clock times become seconds. */
  readonly unit?: TimeUnit;
  /** Time zero, written like the column's cells, or "first". By default 0 for numbers, and else "first". */
  readonly origin?: number | string;
  /** One for all series, or one each. */
  readonly background?: Background | readonly Background[];
  /** The answer where the time goes back. */
  readonly backwards?: Backwards;
  /** The answer where a cell cannot be read. */
  readonly unreadable?: "skip";
}

export interface Series {
  readonly name: string;
  readonly unit: string;
  /** The station's place, where its cell or its column's name is a number. */
  readonly x?: number;
  /** Ascending. Replicates share a time. */
  readonly t: readonly number[];
  readonly values: readonly number[];
  /** What was subtracted. */
  readonly background: number;
  /** The lines that lack a time or a value. */
  readonly skipped: readonly number[];
}

export interface Measurements {
  readonly time: { readonly name: string; readonly unit: string };
  readonly series: readonly Series[];
}

/** The rows of each station, in the order of first appearance. */
function stationRows({ lines }: Table, station: Column | undefined): Map<string | number, number[]> {
  const groups = new Map<string | number, number[]>();
  const words = new Map(station?.unreadable.map(({ line, text }) => [line, text]));
  for (const [row, line] of lines.entries()) {
    const label = station ? (station.values[row] ?? words.get(line)) : "";
    if (label === undefined) throw new LongtailError("station", `line ${line} names no station`);
    if (!groups.has(label)) groups.set(label, []);
    groups.get(label)!.push(row);
  }
  return groups;
}

/** The time of each row that has one. */
function rowTimes(table: Table, time: ValueColumn, groups: readonly number[][], backwards?: Backwards) {
  const timed = groups.map((rows) => rows.filter((row) => time.values[row] !== null));
  const all = timed.flat().sort((a, b) => a - b);
  if (all.length === 0) throw new LongtailError("time", `the column ${quoted(time.name)} holds no times`);
  // Stations that take turns share one clock, and so its midnights.
  const inTurns = time.kind === "clock" && groups.some((rows) => rows.at(-1)! - rows[0] >= rows.length);
  const times = new Map<number, number>();
  for (const rows of inTurns ? [all] : timed) {
    const running = runningTimes(table, time, rows, backwards, time.values[all[0]]!);
    for (const [i, row] of rows.entries()) times.set(row, running[i]);
  }
  return times;
}

function timeScale(time: ValueColumn, wanted: TimeUnit | undefined) {
  const own = time.kind === "number" ? timeUnitOf(time) : "s";
  if (wanted === undefined) return { unit: own ?? time.unit, convert: (t: number) => t };
  const unit = readWord("unit", wanted, Object.keys(TIME_UNITS) as TimeUnit[], "a unit of time");
  if (!own) {
    throw new LongtailError(
      "unit",
      `the column ${quoted(time.name)} does not say its unit: leave its numbers as they are, or head it like "time (min)"`,
    );
  }
  return { unit, convert: (t: number) => (own === unit ? t : (t * TIME_UNITS[own]) / TIME_UNITS[unit]) };
}

function levelOf(
  background: Background | undefined,
  t: readonly number[],
  values: readonly number[],
): number {
  if (background === "first") return values[0];
  if (typeof background !== "object") return readNumber("background", background);
  const early = values.filter((_, i) => t[i] < background.before);
  if (early.length === 0)
    throw new LongtailError("background", `no value comes before the time ${background.before}`);
  return early.reduce((sum, value) => sum + value, 0) / early.length;
}

function refuseUnreadable(columns: readonly Column[], answer: unknown): void {
  if (answer !== undefined && answer !== "skip") throw mustBe("unreadable", '"skip"', answer);
  const column = columns.find(({ unreadable }) => unreadable.length > 0);
  if (!column || answer) return;
  const { name, kind, unreadable } = column;
  throw new DataQuestion(
    "unreadable",
    `${cited(unreadable[0])} is no ${kind}, unlike the rest of ${quoted(name)}`,
    [{ value: "skip", label: `leave out such cells, ${unreadable.length} in this column` }],
  );
}

/** Curves in time from a table. Throws a DataQuestion where the selection leaves several readings. */
export function selectSeries(table: Table, selection: Selection = {}): Measurements {
  const { background = 0, backwards } = selection;
  if (backwards !== undefined) readWord("backwards", backwards, BACKWARDS, "a choice");
  const named = timeColumn(table, selection.time);
  const station =
    selection.station === undefined ? undefined : columnNamed(table, "station", selection.station);
  const columns = valueColumns(table, [selection.value ?? []].flat(), [named, station]);
  const time = joinDateAndClock(table, named);
  refuseUnreadable([time, ...columns], selection.unreadable);

  const groups = stationRows(table, station);
  const times = rowTimes(table, time, [...groups.values()], backwards);
  const origin = originOf(
    time,
    selection.origin,
    [...times.values()].reduce((a, b) => Math.min(a, b)),
  );
  const { unit, convert } = timeScale(time, selection.unit);
  // Seconds since 1970 are good to a microsecond, and no further.
  const elapsed = (t: number) => (time.kind === "number" ? t - origin : Math.round((t - origin) * 1e6) / 1e6);

  const sources = [...groups].flatMap(([label, rows]) => columns.map((column) => ({ label, rows, column })));
  const backgrounds: readonly Background[] = Array.isArray(background)
    ? background
    : sources.map(() => background);
  if (backgrounds.length !== sources.length)
    throw mustBe("background", `one level, or one for each of the ${sources.length} series`, background);

  const series = sources.map(({ label, rows, column }, i): Series => {
    const name = !station ? column.name : columns.length > 1 ? `${label} ${column.name}` : String(label);
    const whole = (row: number) => times.has(row) && column.values[row] !== null;
    const kept = rows.filter(whole).sort((a, b) => times.get(a)! - times.get(b)!);
    if (kept.length === 0)
      throw new LongtailError("value", `${quoted(name)} has no row with a time and a value`);
    const t = kept.map((row) => convert(elapsed(times.get(row)!)));
    const read = kept.map((row) => column.values[row]!);
    const level = levelOf(backgrounds[i], t, read);
    const values = read.map((value) => value - level);
    if (!t.every(Number.isFinite) || !values.every(Number.isFinite))
      throw new LongtailError("value", `the numbers of ${quoted(name)} are too large to work with`);
    const place = /^(-?\d+(?:\.\d+)?)(?: ?m)?$/.exec(station ? String(label) : name)?.[1];
    const skipped = rows.filter((row) => !whole(row)).map((row) => table.lines[row]);
    return {
      name,
      unit: column.unit,
      ...(place && { x: Number(place) }),
      t,
      values,
      background: level,
      skipped,
    };
  });
  return { time: { name: time.name, unit }, series };
}
