import type { CheckedScenario } from "../../scenario/check.ts";
import type { Outcome } from "../outcome.ts";
import type { Table } from "../table.ts";
import { pathOf } from "./axes.ts";
import type { CurveName, Observation } from "./observe.ts";
import type { SweepPlan } from "./plan.ts";
import { QUANTITIES, quantityNames, type compileQuantity } from "./quantities.ts";

type Outcomes = readonly (Outcome<Observation> | undefined)[];

export interface QuantityFormula {
  readonly text: string;
  readonly evaluate: ReturnType<typeof compileQuantity>;
}

/** A slider that shares its name with another column goes by its path. */
function axisColumns({ axes }: SweepPlan): string[] {
  return axes.map(({ name }) => (Object.hasOwn(QUANTITIES, name) || name === "note" ? pathOf(name) : name));
}

function noteOf(outcome: Outcome<Observation> | undefined): string | null {
  if (!outcome) return "not run";
  if (outcome.fault) return `failed: ${outcome.fault.key}: ${outcome.fault.reason}`;
  return outcome.value.warnings.join("; ") || null;
}

/** A row for each run. */
export function sweepTable(
  checked: CheckedScenario,
  plan: SweepPlan,
  outcomes: Outcomes,
  formula?: QuantityFormula,
): Table {
  const names = quantityNames(checked);
  const rows = plan.runs.map(({ set, scenario }, i) => {
    const quantities = outcomes[i]?.value?.quantities;
    const own = formula ? [quantities ? formula.evaluate(quantities, scenario) : null] : [];
    return [
      ...Object.values(set),
      ...own,
      ...names.map((name) => quantities?.[name] ?? null),
      noteOf(outcomes[i]),
    ];
  });
  const columns = [...axisColumns(plan), ...(formula ? [formula.text] : []), ...names, "note"];
  return { columns: columns.map((name) => ({ name })), rows };
}

/** What stands on the two axes of a curve. */
export function curveAxes(curve: CurveName, field: string): readonly [string, string] {
  const axes: Record<CurveName, [string, string]> = {
    profile: ["x", field],
    probe: ["t", field],
    spread: ["elapsed time", "spread gained"],
    slope: ["elapsed time", "local slope"],
    maxima: ["t", `maxima of ${field}`],
  };
  return axes[curve];
}

/** A row for each point of each run's curve. A run that failed keeps one row, with the reason. */
export function curveTable(plan: SweepPlan, outcomes: Outcomes, curve: CurveName, field: string): Table {
  const rows = plan.runs.flatMap(({ set }, i): Table["rows"] => {
    const [swept, points] = [Object.values(set), outcomes[i]?.value?.curves[curve]];
    if (!points) return [[...swept, null, null, noteOf(outcomes[i])]];
    return Array.from(points.x, (x, k) => [...swept, x, points.y[k], k === 0 ? noteOf(outcomes[i]) : null]);
  });
  return {
    columns: [...axisColumns(plan), ...curveAxes(curve, field), "note"].map((name) => ({ name })),
    rows,
  };
}
