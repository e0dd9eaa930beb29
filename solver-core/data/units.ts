export const TIME_UNITS = { s: 1, min: 60, h: 3600, d: 86_400 } as const;
export type TimeUnit = keyof typeof TIME_UNITS;

const TIME_WORDS: readonly (readonly [TimeUnit, RegExp])[] = [
  ["s", /^(?:s|secs?|seconds?)$/i],
  ["min", /^(?:mins?|minutes?)$/i],
  ["h", /^(?:h|hrs?|hours?)$/i],
  ["d", /^(?:d|days?)$/i],
];

const UNIT = new RegExp(
  [
    String.raw`^[([].*[)\]]$`,
    String.raw`^(?:[-–%‰1]|[kcm]?m|ft|ms|[mµμunk]?g|m?[lv]|pp[mbt]|ntu|psu|rfu|k?pa|pv|[°º].*|deg ?[cf]|utc|gmt.*)$`,
    String.raw`^[a-zµμ]{1,4}[\d²³]? ?(?:/| per ) ?[a-zµμ]{1,3}[\d²³]?$|^[a-zµμ]{1,4} [a-z]{1,2}(?:\^?-|⁻)[\d¹²³]$`,
    String.raw`^[ymdhs]+(?:[-/.: t][ymdhs]+)+$`,
    // The rows that Campbell loggers and the USGS put under their names.
    String.raw`^(?:ts|rn|smp|avg|\d+[sdn])$`,
  ].join("|"),
  "i",
);

const timeUnitNamed = (word: string) => TIME_WORDS.find(([, pattern]) => pattern.test(word))?.[0];

export const isUnit = (cell: string): boolean =>
  cell.length < 40 && (UNIT.test(cell) || timeUnitNamed(cell) !== undefined);

export const namesTime = (name: string): boolean =>
  /^t(?:$|[_ /])/.test(name) || /time|date|stamp|elapsed|zeit|datum|temps|tiempo/i.test(name);

/** "Time (s)" is the name Time and the unit s. */
export function splitUnit(heading: string): { name: string; unit: string } {
  const [, name = heading, unit = ""] = /^([^([]*)[([]([^([]*)[)\]]$/.exec(heading) ?? [];
  return { name: name.trim(), unit: unit.trim() };
}

/** From a column's unit, or from the end of a name such as time_s. */
export function timeUnitOf({ name, unit }: { name: string; unit: string }): TimeUnit | undefined {
  return timeUnitNamed(unit || name.split(/[_ /]/).at(-1)!);
}
