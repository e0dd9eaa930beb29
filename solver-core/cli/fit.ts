import type { Series } from "../data/index.ts";
import { LongtailError } from "../errors.ts";
import { SPACE_AXES, type Point, type Scenario } from "../problem/scenario.ts";
import { solve } from "../run/solve.ts";
import { checkScenario } from "../scenario/check.ts";
import { readJsonFile } from "../scenario/file.ts";
import { mustBe, readWord } from "../scenario/json.ts";
import { bestFit, type FreeNumber, type Station } from "../studies/fit/index.ts";
import { print, readBytes, type Command, type Flags } from "./command.ts";
import { DATA_FLAGS, seriesFromFlags, tableFromFile } from "./data-flags.ts";

const list = (flag: Flags[string]): string[] =>
  typeof flag === "string" ? flag.split(",").map((word) => word.trim()) : [];

function numberIn(flag: string, text: string): number {
  if (text.trim() === "" || !Number.isFinite(Number(text))) throw mustBe(flag, "a number", text);
  return Number(text);
}

function freeNumbers(flags: Flags): FreeNumber[] {
  const names = list(flags.free);
  if (names.length === 0)
    throw new LongtailError("--free", "is required: name the numbers of define to fit, as in --free a,b");
  const bounds = new Map<string, Omit<FreeNumber, "name">>();
  for (const entry of list(flags.bounds)) {
    const [, name, ...ends] = /^([^=]+)=([^:]*):([^:]*)$/.exec(entry) ?? [];
    if (!name) throw mustBe("--bounds", "written as NAME=MIN:MAX", entry);
    const [min, max] = ends.map((end) => (end === "" ? undefined : numberIn("--bounds", end)));
    bounds.set(readWord("--bounds", name, names, "a name in --free"), { min, max });
  }
  return names.map((name) => ({ name, ...bounds.get(name) }));
}

/** From --at; else from the data; else the scenario's probes, if there is one for each series. */
function placesOf(scenario: Scenario, series: readonly Series[], flags: Flags): (Point | undefined)[] {
  const axes = SPACE_AXES.filter((name) => scenario.domain[name]);
  if (axes.length === 0) return series.map(() => undefined);
  if (flags.at === undefined) {
    if (axes.length === 1 && series.every(({ x }) => x !== undefined)) return series.map(({ x }) => ({ x }));
    if (scenario.probes?.length === series.length) return scenario.probes;
    throw new LongtailError("--at", "is required: say where the data were measured, as in --at 67");
  }
  const places = list(flags.at).map((place) => {
    const coordinates = place.split(":").map((text) => numberIn("--at", text));
    if (coordinates.length !== axes.length)
      throw mustBe("--at", `written as ${axes.join(":").toUpperCase()}`, place);
    return Object.fromEntries(axes.map((name, k) => [name, coordinates[k]]));
  });
  if (places.length === series.length) return places;
  throw new LongtailError(
    "--at",
    `needs one place for each series of the data (${series.length}), but has ${places.length}. Choose the series with --value or --station`,
  );
}

function stationsOf(scenario: Scenario, series: readonly Series[], flags: Flags): Station[] {
  const places = placesOf(scenario, series, flags);
  const fields = list(flags.field);
  if (fields.length > 1 && fields.length !== series.length) {
    throw new LongtailError("--field", `needs one field, or one for each of the ${series.length} series`);
  }
  return series.map(({ t, values }, k) => ({ at: places[k], field: fields[k] ?? fields[0], t, values }));
}

/** The library's keys that are flags here. */
function inFlagTerms(error: unknown): never {
  if (!(error instanceof LongtailError)) throw error;
  const key = error.fault.key
    .replace(/^(free|field|floor|bounds)\b/, "--$1")
    .replace(/^stations\.\d+\.[xyz]$/, "--at");
  throw new LongtailError(key, error.fault.reason);
}

export const fitCommand: Command = {
  summary: "Fit numbers of a scenario's define to measured curves, and print them as JSON",
  operands: ["SCENARIO", "DATA"],
  flags: {
    free: { value: "A,B", meaning: "The numbers of define to fit; they start at their values there" },
    at: { value: "X,X", meaning: "Where each series was measured; X:Y in a plane" },
    field: {
      value: "A,B",
      meaning: "The field that was measured, for all series or for each (default: the first)",
    },
    bounds: { value: "A=MIN:MAX,…", meaning: "Bounds on free numbers; either end may be left empty" },
    log: { meaning: "Fit the logarithms of the values, which weighs the tail like the peak" },
    floor: {
      value: "LEVEL",
      meaning: "With --log, the level of the noise (default: a thousandth of the peak)",
    },
    ...DATA_FLAGS,
  },
  async run([scenarioFile, dataFile], flags) {
    const free = freeNumbers(flags);
    if (flags.floor !== undefined && !flags.log) throw new LongtailError("--floor", "needs --log");
    const floor = flags.floor === undefined ? undefined : numberIn("--floor", String(flags.floor));
    const { scenario } = checkScenario(readJsonFile(await readBytes(scenarioFile)));
    const { series } = seriesFromFlags(await tableFromFile(dataFile, flags), flags);
    const stations = stationsOf(scenario, series, flags);
    const residuals = flags.log ? "logarithmic" : "linear";

    const started = performance.now();
    const result = await bestFit({ scenario, free, stations, residuals, floor }, solve).catch(inFlagTerms);
    const seconds = (performance.now() - started) / 1000;
    const { parameters, standardErrors, rmse, scenario: _scenario, curves: _curves, ...rest } = result;
    await print(`${JSON.stringify({ parameters, standardErrors, rmse, ...rest, seconds })}\n`);
    return 0;
  },
};
