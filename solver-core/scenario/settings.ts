import { LongtailError } from "../errors.ts";
import { nameProblem, type Scope } from "../formula/index.ts";
import { canonicalName } from "../formula/names.ts";
import { Input } from "../problem/input.ts";
import { describeRange, isWithin, type Range } from "../problem/range.ts";
import { SPACE_AXES, type SeriesSource } from "../problem/scenario.ts";
import type {
  ComplexInput,
  ListSetting,
  NamesSetting,
  NumberSetting,
  Setting,
  Settings,
  ValueOf,
  ValuesOf,
  Variable,
} from "../problem/setting.ts";
import {
  isObject,
  mustBe,
  own,
  readNumber,
  readSource,
  readWord,
  refuseUnknownKeys,
  type JsonObject,
} from "./json.ts";
import { LIMITS, refuseBeyond } from "./limits.ts";

/** What a scenario's formulas may read. */
export interface Context {
  readonly scope: Scope;
  /** The axes of the domain. */
  readonly axes: readonly string[];
  readonly unknowns: readonly string[];
}

export function variablesOf(
  wanted: readonly Variable[],
  { axes, unknowns }: Omit<Context, "scope">,
): string[] {
  return wanted.flatMap((name) =>
    name === "unknowns" ? unknowns : name === "u" || axes.includes(name) ? [name] : [],
  );
}

export function readInput(
  key: string,
  value: unknown,
  wanted: readonly Variable[],
  context: Context,
  range?: Range,
): Input {
  const variables = variablesOf(wanted, context);
  const input = new Input(
    key,
    context.scope.compile(readSource(key, value), key, variables),
    variables,
    range,
  );
  if (input.formula.constant !== undefined) input.checked(input.formula.constant, {});
  return input;
}

export function readComplex(
  key: string,
  value: unknown,
  wanted: readonly Variable[],
  context: Context,
  range?: Range,
): ComplexInput {
  if (!isObject(value))
    return { re: readInput(key, value, wanted, context), im: readInput(key, 0, wanted, context) };
  refuseUnknownKeys(key, value, ["re", "im"], "a part of a complex value");
  return {
    re: readInput(`${key}.re`, value.re ?? 0, wanted, context),
    im: readInput(`${key}.im`, value.im ?? 0, wanted, context, range),
  };
}

/** Reads `inputs` or `options` by their description. `what` completes "is not …". */
export function readSettings(
  path: string,
  given: JsonObject,
  settings: Settings,
  context: Context,
  what: string,
): ValuesOf<Settings> {
  refuseUnknownKeys(path, given, Object.keys(settings), what);
  const values: Record<string, ValueOf<Setting>> = {};
  for (const [name, setting] of Object.entries(settings)) {
    const key = `${path}.${name}`;
    const value = given[name] === undefined ? setting.default : given[name];
    if (value !== undefined) values[name] = readSetting(key, value, setting, context, values);
    else if (setting.optional === undefined) throw new LongtailError(key, `is required. ${setting.meaning}`);
  }
  return values;
}

function readSetting(
  key: string,
  value: unknown,
  setting: Setting,
  context: Context,
  earlier: JsonObject,
): ValueOf<Setting> {
  switch (setting.kind) {
    case "formula":
      return readInput(key, value, setting.variables, context, setting.range);
    case "list":
      return readList(key, value, setting, context, earlier);
    case "complex":
      return readComplex(key, value, setting.variables, context, setting.range);
    case "choice":
      return readWord(key, value, Object.keys(setting.choices), "a choice here");
    case "number":
      return readBounded(key, value, setting);
    case "flag":
      if (typeof value !== "boolean") throw mustBe(key, "true or false", value);
      return value;
    case "series":
      return readSeries(key, value);
    case "names":
      return readNames(key, value, setting);
  }
}

function readList(
  key: string,
  value: unknown,
  setting: ListSetting,
  context: Context,
  earlier: JsonObject,
): Input[] {
  const { length, entry, variables, range } = setting;
  const wanted =
    length === "axes"
      ? SPACE_AXES.filter((name) => context.axes.includes(name)).length
      : typeof length === "object"
        ? (own(earlier, length.like) as readonly unknown[]).length
        : length;
  if (!Array.isArray(value))
    return Array<Input>(wanted ?? 1).fill(readInput(key, value, variables, context, range));

  if (value.length === 0) throw new LongtailError(key, "is an empty list");
  refuseBeyond(key, value.length, LIMITS.listLength, "entries");
  if (wanted !== undefined && value.length !== wanted) {
    const source = typeof length === "object" ? `, as inputs.${length.like} has` : "";
    throw new LongtailError(
      key,
      `needs one entry for each ${entry} (${wanted}${source}), but has ${value.length}`,
    );
  }
  return value.map((each, i) => readInput(`${key}.${i}`, each, variables, context, range));
}

function readBounded(key: string, value: unknown, { range, integer }: NumberSetting): number {
  if (typeof value === "number" && isWithin(value, range) && (!integer || Number.isInteger(value)))
    return value;
  throw mustBe(key, `${integer ? "a whole number" : "a number"} ${describeRange(range)}`.trim(), value);
}

function readSeries(key: string, value: unknown): SeriesSource {
  if (!Array.isArray(value) || value.length === 0) throw mustBe(key, "a list of pairs [t, value]", value);
  refuseBeyond(key, value.length, LIMITS.seriesLength, "pairs");
  value.forEach((pair: unknown, i) => {
    if (!Array.isArray(pair) || pair.length !== 2) throw mustBe(`${key}.${i}`, "a pair [t, value]", pair);
    for (const number of pair) readNumber(`${key}.${i}`, number);
    if (i > 0 && !(pair[0] > value[i - 1][0])) {
      throw new LongtailError(
        `${key}.${i}`,
        `times must increase, but ${pair[0]} follows ${value[i - 1][0]}`,
      );
    }
  });
  return value as SeriesSource;
}

export function readNames(key: string, value: unknown, { most }: NamesSetting): string[] {
  if (!Array.isArray(value) || value.length < 1 || value.length > most) {
    throw mustBe(key, `a list of 1 to ${most} names`, value);
  }
  return value.map((name: unknown, i) => {
    if (typeof name !== "string") throw mustBe(`${key}.${i}`, "a name", name);
    // A system has no space axes and no field u, so those names are free.
    const problem = ["x", "y", "z", "u"].includes(name) ? undefined : nameProblem(name);
    if (problem) throw new LongtailError(`${key}.${i}`, problem);
    if (name in Object.prototype)
      throw new LongtailError(`${key}.${i}`, `"${name}" is reserved: pick another name`);
    if (value.findIndex((other: string) => canonicalName(other) === canonicalName(name)) < i)
      throw new LongtailError(`${key}.${i}`, `"${name}" is listed twice`);
    return name;
  });
}
