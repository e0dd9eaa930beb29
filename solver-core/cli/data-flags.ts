// The flags of every command that reads a data file. Each has the name of the option that it sets.
import { type Background, type Measurements, readTable, selectSeries, type Table } from "../data/index.ts";
import { LongtailError } from "../errors.ts";
import { mustBe } from "../scenario/json.ts";
import { type Flag, type Flags, readBytes } from "./command.ts";

const TABLE_FLAGS: Readonly<Record<string, Flag>> = {
  delimiter: { value: "NAME", meaning: "comma, semicolon, tab, bar or space" },
  decimal: { value: "MARK", meaning: "point or comma: settles cells such as 1,234" },
  dates: { value: "ORDER", meaning: "dmy, mdy or ymd: settles cells such as 05/09/2023" },
  clock: { value: "FORM", meaning: "h:mm or m:ss: settles cells such as 45:30" },
  header: { value: "LINE", meaning: "The line that names the columns; 0 if none does" },
  missing: { value: "A,B", meaning: "Further cells that stand for no value, such as -999" },
};

export const SERIES_FLAGS: Readonly<Record<string, Flag>> = {
  time: { value: "COLUMN", meaning: "The times, by name or place from 1 (default: the first column)" },
  value: { value: "A,B", meaning: "The columns of values (default: the last)" },
  station: { value: "COLUMN", meaning: "In long format, the column that tells the stations apart" },
  unit: { value: "UNIT", meaning: "Convert the times to s, min, h or d" },
  origin: { value: "TIME", meaning: "Time zero, written like the times, or first" },
  background: {
    value: "A,B",
    meaning: "Subtract a level, first, or before:TIME (a mean); one, or one a series",
  },
  backwards: { value: "ANSWER", meaning: "Where the time goes back: sort, or next-day" },
  unreadable: { value: "skip", meaning: "Leave out cells that cannot be read" },
};

export const DATA_FLAGS: Readonly<Record<string, Flag>> = { ...SERIES_FLAGS, ...TABLE_FLAGS };

const list = (flag: Flags[string]) => (typeof flag === "string" ? flag.split(",") : undefined);

/** Names the flag or the file where the library names an option or "data". */
function inFlagTerms<Value>(path: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof LongtailError)) throw error;
    const { key, reason } = error.fault;
    throw new LongtailError(Object.hasOwn(DATA_FLAGS, key) ? `--${key}` : path === "-" ? key : path, reason);
  }
}

function backgroundOf(text: string): Background {
  if (text === "first") return text;
  const level = text.replace(/^before:/, "");
  if (level.trim() === "" || !Number.isFinite(Number(level)))
    throw mustBe("background", "a number, first or before:TIME", text);
  return level === text ? Number(level) : { before: Number(level) };
}

export async function tableFromFile(path: string, flags: Flags): Promise<Table> {
  const bytes = await readBytes(path);
  const header = /^\d+$/.test(String(flags.header)) ? Number(flags.header) : flags.header;
  return inFlagTerms(path, () =>
    readTable(bytes, { ...flags, header: header as number, missing: list(flags.missing) }),
  );
}

export function seriesFromFlags(table: Table, flags: Flags): Measurements {
  return inFlagTerms("-", () => {
    const levels = list(flags.background)?.map(backgroundOf);
    // A column's own name may hold a comma.
    const value = table.columns.some(({ name }) => name === flags.value)
      ? String(flags.value)
      : list(flags.value);
    return selectSeries(table, { ...flags, value, background: levels?.length === 1 ? levels[0] : levels });
  });
}
