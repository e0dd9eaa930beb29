import type { Scenario } from "../problem/scenario.ts";
import type { Result } from "../run/result.ts";
import { checkScenario, type CheckedScenario } from "../scenario/check.ts";
import { override, refusalOf, withoutExact, withScheme } from "../scenario/edit.ts";
import { reduceConvergence, referencesOf, type Outcomes } from "./convergence.ts";
import {
  planLadder,
  refinementsOf,
  rungName,
  type Ladder,
  type LadderSettings,
  type Refine,
} from "./ladder.ts";
import type { Solver } from "./outcome.ts";
import type { Table } from "./table.ts";

/** One curve of a cost study: a scheme, or a form of one. */
export interface Contender extends Ladder {
  readonly name: string;
}

export interface CostPoint {
  readonly resolution: string;
  /** The first of the ladder's sizes. */
  readonly size: number;
  readonly seconds?: number;
  /** The scheme's own estimate: a browser cannot measure a worker's memory. */
  readonly estimatedBytes?: number;
  readonly iterations?: number;
  /** In the max norm: against `exact`, or else the next finer run. */
  readonly error?: number;
  readonly failure?: string;
}

export interface CostCurve {
  readonly name: string;
  readonly points: readonly CostPoint[];
}

/** A run is repeated until it has taken this long in all, since its first times are mostly the engine's warming up. */
const STEADY_SECONDS = 0.05;
const MOST_RUNS = 8;
/** A quicker run is done twice at least, in case something else held the machine up. */
const SINGLE_SECONDS = 1;

/** A result whose `seconds` is the least of a few runs. */
export async function timed(scenario: Scenario, solve: Solver): Promise<Result> {
  let best = await solve(scenario);
  if (best.seconds >= SINGLE_SECONDS) return best;
  for (let count = 1, spent = 0; count < MOST_RUNS && spent < STEADY_SECONDS; count++) {
    const again = await solve(scenario);
    spent += again.seconds;
    if (again.seconds < best.seconds) best = again;
  }
  return best;
}

function contenders(named: readonly (readonly [string, Scenario])[], settings: LadderSettings): Contender[] {
  return named.flatMap(([name, scenario]) => {
    if (refusalOf(scenario)) return [];
    const checked = checkScenario(scenario);
    const offered = refinementsOf(checked);
    const refine = offered.includes(settings.refine) ? settings.refine : offered[0];
    return { name, ...planLadder(checked, { ...settings, refine }) };
  });
}

/** Every scheme that takes the problem. One that cannot be refined as asked is refined in its own way. */
export function planSchemes({ scenario, model }: CheckedScenario, settings: LadderSettings): Contender[] {
  return contenders(
    model.schemes.map(({ id }) => [id, withScheme(scenario, id)]),
    settings,
  );
}

/** The option that chooses between a scheme's plain form and its fast ones, and the refinement that tells them apart. */
export function formsOf(
  checked: CheckedScenario,
): { option: string; forms: string[]; refine: Refine } | undefined {
  for (const [option, setting] of Object.entries(checked.scheme.options)) {
    const forms = setting.kind === "choice" ? Object.keys(setting.choices) : [];
    if (forms.includes("direct") || forms.includes("dense"))
      return { option, forms, refine: option === "history" ? "time" : "space" };
  }
  return undefined;
}

/** Each form of the scheme, or the scheme alone. Measuring errors at every step would hide their times, so `exact` goes. */
export function planForms(checked: CheckedScenario, settings: LadderSettings): Contender[] {
  const scenario = withoutExact(checked.scenario);
  const choice = formsOf(checked);
  if (!choice) return contenders([[checked.scheme.id, scenario]], settings);
  return contenders(
    choice.forms.map((form) => [form, override(scenario, { [`options.${choice.option}`]: form })]),
    settings,
  );
}

export function scenariosOf(plan: readonly Ladder[]): Scenario[] {
  return plan.flatMap(({ rungs }) => rungs.map(({ scenario }) => scenario));
}

/** `outcomes` follow `scenariosOf`. */
export function reduceCost(plan: readonly Contender[], outcomes: Outcomes): CostCurve[] {
  let taken = 0;
  return plan.map((ladder) => {
    const own = outcomes.slice(taken, (taken += ladder.rungs.length));
    const { rows } = reduceConvergence(ladder, own, referencesOf(ladder.checked)[0]);
    const points = rows.map((row, k): CostPoint => {
      const named = { resolution: rungName(ladder, row), size: row.counts[0] };
      const result = own[k]?.value;
      if (!result || row.failure) return { ...named, failure: row.failure };
      const { seconds, iterations } = result;
      const estimatedBytes = checkScenario(row.scenario).cost.bytes;
      return { ...named, seconds, estimatedBytes, iterations, error: row.errors?.max };
    });
    return { name: ladder.name, points };
  });
}

/** `heading` says what the curves are, and `error` names the column of errors, if one is wanted. */
export function costTable(curves: readonly CostCurve[], heading: string, error?: string): Table {
  const failed = curves.some(({ points }) => points.some(({ failure }) => failure));
  return {
    columns: [
      { name: heading },
      { name: "resolution" },
      ...(error ? [{ name: error, format: "scientific" as const }] : []),
      { name: "seconds", format: "scientific" },
      { name: "estimated bytes", format: "scientific" },
      { name: "iterations" },
      ...(failed ? [{ name: "failure" }] : []),
    ],
    rows: curves.flatMap(({ name, points }) =>
      points.map((point) =>
        [
          name,
          point.resolution,
          ...(error ? [point.error] : []),
          point.seconds,
          point.estimatedBytes,
          point.iterations,
          ...(failed ? [point.failure] : []),
        ].map((cell) => cell ?? null),
      ),
    ),
  };
}
