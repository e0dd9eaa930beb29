import type { Result } from "../run/result.ts";
import type { CheckedScenario } from "../scenario/check.ts";
import { FACTORS, type Ladder, type Rung } from "./ladder.ts";
import type { Outcome } from "./outcome.ts";
import type { Direction } from "./resolution.ts";
import { gapBetween, sheetOf, type Norms } from "./sheet.ts";
import type { Table } from "./table.ts";

/** What a run is set against: `exact` at the final time, `exact` at every step, or the next finer run. */
export type Reference = "exact" | "over-time" | "next";

/** The outcomes of a plan so far. */
export type Outcomes = readonly (Outcome<Result> | undefined)[];

export interface ConvergenceRow extends Rung {
  readonly errors?: Norms;
  /** Against the row before. In degree, where errors fall by a factor and not by a power, it is that factor. */
  readonly orders?: Partial<Norms>;
  /** Why the run is no answer. */
  readonly failure?: string;
}

export interface Convergence {
  readonly ladder: Ladder;
  readonly reference: Reference;
  readonly rows: readonly ConvergenceRow[];
  /** On a smooth solution, against the first of the ladder's sizes. */
  readonly expected: number | "spectral" | undefined;
}

/** The first is the default. */
export function referencesOf({ model, problem }: CheckedScenario): Reference[] {
  const known = [...problem.exact.keys()].some((field) => model.measured?.includes(field) ?? true);
  if (!known) return ["next"];
  return problem.time && problem.axes.length > 0 ? ["exact", "over-time", "next"] : ["exact", "next"];
}

function expectedOrder({ checked, refine }: Ladder): Convergence["expected"] {
  const rates = checked.scheme.rates(checked.problem);
  const orders = Object.entries(FACTORS[refine]).map(([direction, factor]) => {
    const rate = rates[direction as Direction];
    return rate === "spectral" ? Infinity : (rate ?? NaN) * Math.log2(factor);
  });
  if (orders.length === 0 || orders.some(Number.isNaN)) return undefined;
  return Math.min(...orders) === Infinity ? "spectral" : Math.min(...orders);
}

function failureOf(outcome: Outcome<Pick<Result, "unstable">> | undefined): string | undefined {
  if (outcome?.fault) return `${outcome.fault.key}: ${outcome.fault.reason}`;
  return outcome?.value.unstable ? "unstable on this grid" : undefined;
}

export function reduceConvergence(ladder: Ladder, outcomes: Outcomes, reference: Reference): Convergence {
  const { checked, rungs, refine } = ladder;
  const results = rungs.map((_, k) => (failureOf(outcomes[k]) ? undefined : outcomes[k]?.value));
  const errors = results.map((result, k): Norms | undefined => {
    const next = results[k + 1];
    if (reference === "next") return result && next && gapBetween(checked, sheetOf(result), sheetOf(next));
    if (!result?.errors) return undefined;
    const { max, l2, maxOverTime, l2OverTime } = result.errors;
    return reference === "exact" ? { max, l2 } : { max: maxOverTime, l2: l2OverTime };
  });

  function orderAt(k: number, norm: keyof Norms): number | undefined {
    const fall = errors[k - 1]![norm] / errors[k]![norm];
    if (!(fall > 0 && fall < Infinity)) return undefined;
    return refine === "degree"
      ? fall
      : Math.log(fall) / Math.log(rungs[k].counts[0] / rungs[k - 1].counts[0]);
  }

  const rows = rungs.map((rung, k) => ({
    ...rung,
    errors: errors[k],
    orders: errors[k] && errors[k - 1] && { max: orderAt(k, "max"), l2: orderAt(k, "l2") },
    failure: failureOf(outcomes[k]),
  }));
  return { ladder, reference, rows, expected: expectedOrder(ladder) };
}

export function convergenceTable({ ladder, reference, rows, expected }: Convergence): Table {
  const noun = { exact: "error", "over-time": "error over time", next: "difference" }[reference];
  const rate = ladder.refine === "degree" ? "fall" : "order";
  const norms = ["max", "l2"] as const;
  const failed = rows.some(({ failure }) => failure);
  return {
    columns: [
      ...ladder.paths.map((name) => ({ name })),
      ...norms.flatMap((norm) => [
        { name: `${norm} ${noun}`, format: "scientific" as const },
        { name: `${norm} ${rate}`, format: "fixed" as const },
      ]),
      ...(expected === undefined ? [] : [{ name: "expected order", format: "fixed" as const }]),
      ...(failed ? [{ name: "failure" }] : []),
    ],
    rows: rows.map(({ counts, errors, orders, failure }) => [
      ...counts,
      ...norms.flatMap((norm) => [errors?.[norm] ?? null, orders?.[norm] ?? null]),
      ...(expected === undefined ? [] : [expected]),
      ...(failed ? [failure ?? null] : []),
    ]),
  };
}
