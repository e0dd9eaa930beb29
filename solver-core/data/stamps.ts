// The spellings of dates and clock times.
import type { DateOrder } from "./types.ts";

export const DAY = 86_400;

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const MONTH = String.raw`(?:${MONTHS.map((name) => name.slice(0, 3)).join("|")})[a-z]*\.?`;

export const DATE = [
  String.raw`\d{1,4}(?:-\d\d?-|/\d\d?/|\.\d\d?\.)(?:\d{4}|\d\d?)`,
  String.raw`\d{1,4}(?:st|nd|rd|th|\.)?[-/ ]?${MONTH}[-/ ]?(?:\d{4}|\d\d)`,
  String.raw`${MONTH}[-/ ]\d\d?(?:st|nd|rd|th)?,?[-/ ](?:\d{4}|\d\d)`,
].join("|");
export const CLOCK = String.raw`\d{1,4}:\d\d(?::\d\d)?(?:[.,]\d+)?(?: ?[ap]\.?m\.?)?`;
export const ZONE = String.raw`(?:z|utc|gmt|(?:utc|gmt)?[-+]\d\d(?::?\d\d)?)`;

const STAMP = new RegExp(`^(?:(${DATE})(?:(?:t|_|,? +)(?=\\d)|$))?(?:(${CLOCK}) ?(${ZONE})?)?$`, "i");
const COMPACT = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)/;

export interface Stamp {
  readonly date?: string;
  readonly clock?: string;
  readonly zone?: string;
}

export function splitStamp(text: string): Stamp | undefined {
  const [whole, date, clock, zone] = STAMP.exec(text.replace(COMPACT, "$1-$2-$3T$4:$5:$6")) ?? [];
  return whole ? { date, clock, zone } : undefined;
}

function midnight(year: string, month: number, day: string): number {
  if ((year.length !== 2 && year.length !== 4) || day.length > 2) return NaN;
  // Two digits stand for 1969 to 2068, as in POSIX.
  const century = year.length === 4 ? 0 : Number(year) < 69 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), month - 1, Number(day)));
  return date.getUTCMonth() === month - 1 ? date.getTime() / 1000 : NaN;
}

/** Seconds since 1970, or NaN. A year of four digits in front, or a month's name, overrules `order`. */
export function dateSeconds(text: string, order: DateOrder): number {
  const [a, b, c] = text.match(/\d+/g)!;
  if (c === undefined) {
    const word = new RegExp(MONTH, "i").exec(text)![0].replace(".", "").toLowerCase();
    const month = 1 + MONTHS.findIndex((name) => name.startsWith(word));
    return a.length === 4 ? midnight(a, month, b) : midnight(b, month, a);
  }
  if (a.length === 4 || order === "ymd") return midnight(a, Number(b), c);
  return order === "dmy" ? midnight(c, Number(b), a) : midnight(c, Number(a), b);
}

/** Seconds since midnight, or NaN. Two fields are minutes and seconds if `stopwatch`, or if they have a fraction. */
function clockSeconds(text: string, stopwatch = false): number {
  const fields = text.match(/\d+(?:[.,]\d+)?/g)!.map((field) => Number(field.replace(",", ".")));
  const half = /[ap]/i.exec(text)?.[0].toLowerCase();
  const short = fields.length === 2 && !half && (stopwatch || /[.,]/.test(text));
  const [hours, minutes, seconds = 0] = short ? [0, ...fields] : fields;
  if ((minutes >= 60 && !short) || seconds >= 60 || (half && hours > 12)) return NaN;
  return 3600 * (half ? (hours % 12) + (half === "p" ? 12 : 0) : hours) + 60 * minutes + seconds;
}

function zoneSeconds(zone = ""): number {
  const [, sign, hours = 0, minutes = 0] = /([-+])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === "-" ? -60 : 60) * (60 * Number(hours) + Number(minutes));
}

export function stampSeconds({ date, clock, zone }: Stamp, order: DateOrder, stopwatch = false): number {
  return (
    (date ? dateSeconds(date, order) : 0) + (clock ? clockSeconds(clock, stopwatch) : 0) - zoneSeconds(zone)
  );
}
