import type { Scenario } from "../problem/scenario.ts";
import type { Errors } from "../run/error-meter.ts";
import type { Result } from "../run/result.ts";
import { checkScenario } from "../scenario/check.ts";
import { override } from "../scenario/edit.ts";
import { distance, valueAt, type Place } from "./measures.ts";

type Changes = Readonly<Record<string, unknown>>;
type FieldPlace = Place & { readonly field?: string };

export type Measure =
  | keyof Errors
  | { readonly valueAt: FieldPlace; readonly field?: string }
  | { readonly errorAt: FieldPlace; readonly field?: string }
  | { readonly against: Changes; readonly norm: "max" | "l2"; readonly field?: string };

export interface Row {
  readonly set?: Changes;
  readonly measure: Measure;
  /** The paper's figure. */
  readonly published: number | null;
  /** The figure of an independent implementation. */
  readonly recomputed: number | null;
  readonly slow?: boolean;
}

export interface Case {
  readonly id: string;
  readonly from: string;
  readonly scenario: Scenario;
  readonly verdict: "reproduces" | "same-order" | "differs" | "figure" | "not-published";
  readonly note: string;
  readonly rows: readonly Row[];
}

export interface CaseFile {
  readonly paper: string;
  readonly cases: readonly Case[];
}

/** An error below this is rounding or a solver's tolerance, and is only bounded from above. */
const ROUNDING = 1e-9;

/** The one or two runs that a row needs. */
export function planRow({ scenario }: Case, { set = {}, measure }: Row): Scenario[] {
  const first = override(scenario, set);
  return typeof measure === "object" && "against" in measure
    ? [first, override(first, measure.against)]
    : [first];
}

/** The row's figure, from the results of its plan. */
export function measureRow(measure: Measure, scenario: Scenario, [first, second]: readonly Result[]): number {
  if (typeof measure === "string") return first.errors![measure];
  if ("against" in measure) return distance(first, second, measure.field)[measure.norm];
  const { field = measure.field, ...place } = "valueAt" in measure ? measure.valueAt : measure.errorAt;
  const value = valueAt(first, place, field);
  if ("valueAt" in measure) return value;
  const exact = checkScenario(scenario).problem.exact.get(field ?? "u")!;
  return Math.abs(value - exact.valueAt({ t: first.t, ...place }));
}

/** A value agrees within 0.1 %, and an error within 5 %. */
export function agrees(measure: Measure, got: number, expected: number): boolean {
  const gap = Math.abs(got - expected);
  if (typeof measure === "object" && "valueAt" in measure) return gap <= 1e-3 * Math.abs(expected) + ROUNDING;
  return expected < ROUNDING ? got <= 10 * ROUNDING : gap <= 0.05 * expected + ROUNDING / 2;
}
