// From a file and the user's answers to curves, or to the next question.
import {
  DATA_LIMITS,
  DataQuestion,
  LongtailError,
  override,
  readTable,
  selectSeries,
  type Measurements,
  type Scenario,
  type Selection,
  type Table,
  type TableOptions,
} from "../../../solver-core/index.ts";
import { dataOf, fileOf, packData, usesOf, withUses } from "./stored.ts";

export interface Source {
  readonly name: string;
  readonly content: Uint8Array | string;
}

export type Answers = TableOptions & Selection;

export interface Attempt<Value> {
  readonly value?: Value;
  readonly error?: LongtailError;
}

export function attempt<Value>(work: () => Value): Attempt<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof LongtailError) return { error };
    throw error;
  }
}

export async function sourceOf(offer: File | string): Promise<Source> {
  if (typeof offer === "string") return { name: "Pasted cells", content: offer };
  // One byte past the limit is enough for the reader to refuse it.
  return {
    name: offer.name,
    content: new Uint8Array(await offer.slice(0, DATA_LIMITS.bytes + 1).arrayBuffer()),
  };
}

export function tableOf({ content }: Source, options: TableOptions): Attempt<Table> {
  return attempt(() => readTable(content, options));
}

/** Until the user picks columns, those that are headed by a place, such as "60 m", are all taken. */
export function curvesOf(table: Table, selection: Selection): Attempt<Measurements> {
  const places = table.columns
    .slice(1)
    .filter(({ kind, name }) => kind === "number" && /^\d[\d.]* ?m?$/.test(name))
    .map(({ name }) => name)
    .filter((name) => name !== selection.time && name !== selection.station);
  return attempt(() => selectSeries(table, { ...selection, value: selection.value ?? places }));
}

/** Where the time goes back, the columns that may tell stations apart: their cells repeat. */
export function stationColumns(table: Table, error: LongtailError | undefined): string[] {
  if (!(error instanceof DataQuestion) || error.fault.key !== "backwards") return [];
  return table.columns
    .filter(({ values }) => {
      const { size } = new Set<unknown>(values);
      return size > 1 && size <= Math.min(16, values.length / 3);
    })
    .map(({ name }) => name);
}

/** A curve that was there before keeps its place and role. So do those of a link that came without its data. */
export function withData(scenario: Scenario, name: string, measurements: Measurements): Scenario {
  const { series } = measurements;
  const before = dataOf(scenario);
  const awaited = !before && fileOf(scenario) === name;
  const known = usesOf(scenario, awaited ? series.length : undefined);
  const uses = series.map((each, k) => {
    const use = known[awaited ? k : (before?.series.findIndex((old) => old.name === each.name) ?? -1)];
    return use ?? { x: each.x };
  });
  const changes = {
    "view.data": packData(name, measurements),
    "view.fit.file": name,
    "view.fit.curves": uses,
  };
  return withUses(override(scenario, changes), uses);
}
