import { models } from "../models/registry.ts";
import type { Paper } from "../problem/description.ts";
import type { Scenario } from "../problem/scenario.ts";
import { place } from "../problem/words.ts";
import type { Result } from "../run/result.ts";
import type { Outcome } from "./outcome.ts";
import { measureRow, planRow, type Case, type CaseFile, type Measure, type Row } from "./reproduction.ts";
import type { Table } from "./table.ts";

export interface ListedPaper extends Paper {
  /** The id of the model that holds it. */
  readonly model: string;
  readonly cases: readonly Case[];
}

/** Every model's papers, each with the cases that have rows. */
export async function loadPapers(): Promise<ListedPaper[]> {
  const held = await Promise.all(models.map((model) => model.papers()));
  return held.flatMap((papers, k) =>
    papers.map((paper) => ({
      ...paper,
      model: models[k].id,
      cases: (paper.cases as CaseFile).cases.filter(({ rows }) => rows.length > 0),
    })),
  );
}

export interface Reproduction {
  /** Each once, though many rows may share a run. */
  readonly scenarios: readonly Scenario[];
  /** The places in `scenarios` of each planned row's runs. */
  readonly runs: ReadonlyMap<Row, readonly number[]>;
}

export function planReproduction(cases: readonly Case[], wanted: (row: Row) => boolean): Reproduction {
  const scenarios: Scenario[] = [];
  const places = new Map<string, number>();
  const placeOf = (scenario: Scenario): number => {
    const key = JSON.stringify(scenario);
    if (!places.has(key)) places.set(key, scenarios.push(scenario) - 1);
    return places.get(key)!;
  };
  const runs = cases.flatMap((each) =>
    each.rows.filter(wanted).map((row) => [row, planRow(each, row).map(placeOf)] as const),
  );
  return { scenarios, runs: new Map(runs) };
}

/** A row's figure from this plan's runs; undefined until they have all ended, or if it is not planned. */
export function computedFigure(
  { scenarios, runs }: Reproduction,
  outcomes: readonly (Outcome<Result> | undefined)[],
  row: Row,
): Outcome<number> | undefined {
  const places = runs.get(row);
  if (!places) return undefined;
  const fault = places.map((i) => outcomes[i]?.fault).find(Boolean);
  if (fault) return { fault };
  const results = places.map((i) => outcomes[i]?.value);
  if (!results.every((result) => result !== undefined)) return undefined;
  return { value: measureRow(row.measure, scenarios[places[0]], results) };
}

/** `matches`: within 5 %. `rounding`: both are errors too small to compare. */
export type Agreement = "matches" | "rounding" | "differs";

const ROUNDING = 1e-12;

export function measuresValue({ measure }: Row): boolean {
  return typeof measure === "object" && "valueAt" in measure;
}

/** How a computed figure stands to the paper's, if it has one. */
export function againstPaper(row: Row, computed: number): Agreement | undefined {
  const { published } = row;
  if (published === null) return undefined;
  if (Math.abs(computed - published) <= 0.05 * Math.abs(published)) return "matches";
  return !measuresValue(row) && Math.max(published, computed) < ROUNDING ? "rounding" : "differs";
}

function changesText(changes: Row["set"] = {}): string {
  const phrases = Object.entries(changes).map(([path, value]) => {
    const text = typeof value === "object" ? JSON.stringify(value).replaceAll('"', "") : String(value);
    return `${path.replace(/^(define|inputs|options)\./, "")} = ${text}`;
  });
  return phrases.join(", ");
}

const NORM_NAMES = {
  max: "max error",
  l2: "l2 error",
  maxOverTime: "max error over time",
  l2OverTime: "l2 error over time",
};

function measureText(measure: Measure): string {
  if (typeof measure === "string") return NORM_NAMES[measure];
  if ("against" in measure)
    return `${measure.norm} distance from the run with ${changesText(measure.against)}`;
  const { field = measure.field, ...at } = "valueAt" in measure ? measure.valueAt : measure.errorAt;
  return `${"valueAt" in measure ? (field ?? "value") : "error"} at ${place(at)}`;
}

/** A row in words: what it changes in its case, and what it measures. */
export function describeRow({ set, measure }: Row): { setting: string; measure: string } {
  return { setting: changesText(set), measure: measureText(measure) };
}

/** One line for each row. Only the column `computed` and those after it come from runs. */
export function reproductionTable(
  cases: readonly Case[],
  figureOf: (row: Row) => Outcome<number> | undefined,
): Table {
  const words = ["case", "from", "recorded verdict", "setting", "measure"].map((name) => ({ name }));
  const figures = ["published", "stored check", "computed"].map((name) => ({
    name,
    format: "scientific" as const,
  }));
  return {
    columns: [...words, ...figures, { name: "computed / published", format: "fixed" }, { name: "status" }],
    rows: cases.flatMap(({ id, from, verdict, rows }) =>
      rows.map((row) => {
        const { setting, measure } = describeRow(row);
        const { value, fault } = figureOf(row) ?? {};
        const ratio = value !== undefined && row.published ? value / row.published : null;
        const status = fault ? `${fault.key}: ${fault.reason}` : statusOf(row, value);
        return [
          id,
          from,
          verdict,
          setting,
          measure,
          row.published,
          row.recomputed,
          value ?? null,
          ratio,
          status,
        ];
      }),
    ),
  };
}

function statusOf(row: Row, computed: number | undefined): string {
  if (computed === undefined) return row.slow ? "slow: not run" : "not run";
  return againstPaper(row, computed) ?? "no published figure";
}
