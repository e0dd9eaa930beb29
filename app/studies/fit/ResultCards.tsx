import { memo, type ReactNode } from "react";
import {
  override,
  refusalOf,
  RIVAL_LABELS,
  type FitResult,
  type FitState,
  type RankedModel,
  type Scenario,
  type StudyTable,
} from "../../../solver-core/index.ts";
import { rangeAround, statedRange } from "../../editor/sliders.ts";
import { present, useSession, useSetup } from "../../state/session.ts";
import type { Changes } from "../../state/setup.ts";
import { Card } from "../../ui/Card.tsx";
import { numeral } from "../../ui/format.ts";
import { TableView } from "../TableView.tsx";
import type { ComparisonJob, FitJob } from "./jobs.ts";
import { carried, freeOf } from "./stored.ts";

const rounded = (value: number, digits = 5): number => Number(value.toPrecision(digits));

/** The values for the sliders, with a new range for each that has none or falls outside its own. */
function sliderChanges(
  scenario: Scenario,
  values: FitState["parameters"],
  free: RankedModel["free"] = [],
): Changes {
  // An order of 0.999999 may be allowed where 1 is not.
  const short = Object.entries(values).map(([name, value]) => [`define.${name}`, rounded(value)]);
  const digits = refusalOf(override(scenario, Object.fromEntries(short))) ? 17 : undefined;
  const changes = Object.entries(values).flatMap(([name, value]) => {
    const stated = statedRange(scenario, name);
    const { min, max } = free.find((each) => each.name === name) ?? {};
    const bounded = min !== undefined && max !== undefined;
    const range =
      stated && value >= stated.min && value <= stated.max
        ? stated
        : bounded
          ? { min, max }
          : rangeAround(2 * value);
    // Rounding must not carry a value past a bound that it lies on.
    const kept = Math.min(max ?? Infinity, Math.max(min ?? -Infinity, rounded(value, digits)));
    return [
      [`define.${name}`, kept],
      [`view.sliders.${name}`, range],
    ];
  });
  return Object.fromEntries(changes);
}

function parameterTable({ parameters }: FitState, result: FitResult | undefined): StudyTable {
  const names = Object.keys(parameters);
  if (!result)
    return { columns: [{ name: "Parameter" }, { name: "Value" }], rows: Object.entries(parameters) };
  const correlated = names.slice(0, -1).map((name) => ({ name: `r with ${name}`, format: "fixed" as const }));
  return {
    columns: [{ name: "Parameter" }, { name: "Value" }, { name: "Standard error" }, ...correlated],
    rows: names.map((name, k) => [
      result.undetermined.includes(name) ? `${name} (not determined)` : name,
      parameters[name],
      result.standardErrors[name] && rounded(result.standardErrors[name], 2),
      ...correlated.map((_, j) => (j < k ? result.correlations[k][j] : null)),
    ]),
  };
}

function Warnings({ texts }: { texts: readonly string[] }): ReactNode {
  if (texts.length === 0) return null;
  return (
    <ul className="message warning fit-warnings" aria-label="Warnings">
      {texts.map((text) => (
        <li key={text}>{text.replace(/^(define|inputs)\./, "")}</li>
      ))}
    </ul>
  );
}

export function useIsTaken(state: FitState | undefined): boolean {
  return useSetup(({ scenario: { define = {} } }) =>
    Object.entries(state?.parameters ?? {}).every(
      ([name, value]) => Math.abs(Number(define[name]) - value) <= 1e-4 * Math.abs(value),
    ),
  );
}

export const ResultCard = memo(function ResultCard({
  job,
  state,
}: {
  job: FitJob;
  state: FitState;
}): ReactNode {
  const { setup } = useSession();
  const { result, status } = job;
  const taken = useIsTaken(state);
  const figures = {
    RMSE: numeral(state.rmse, 4),
    AIC: result?.aic.toFixed(1).replace("-", "−"),
    "Damköhler number": result?.damkohler && numeral(result.damkohler),
    Measurements: result?.observations,
  };

  function take(): void {
    const { scenario, replace } = setup.getState();
    replace(override(scenario, sliderChanges(scenario, state.parameters, freeOf(scenario))));
  }

  const tools = status !== "running" && (
    <button type="button" className={taken ? "quiet" : "primary"} disabled={taken} onClick={take}>
      {taken ? "The sliders have these values" : "Take these values"}
    </button>
  );
  return (
    <Card className="wide fit-result" title={result ? "Best fit" : "The fit so far"} tools={tools}>
      <dl className="fit-figures">
        {Object.entries(figures).map(
          ([name, figure]) =>
            figure !== undefined && (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{figure}</dd>
              </div>
            ),
        )}
      </dl>
      <Warnings texts={result?.warnings ?? []} />
      <TableView name="Fitted parameters" table={parameterTable(state, result)} />
    </Card>
  );
});

function rankingTable(ranking: readonly RankedModel[]): StudyTable {
  const fixed = ["AIC", "ΔAIC", "Weight"].map((name) => ({ name, format: "fixed" as const }));
  return {
    columns: [{ name: "Model" }, { name: "Free numbers" }, { name: "RMSE" }, ...fixed],
    rows: ranking.map(({ id, result, free, deltaAic, weight }) => [
      RIVAL_LABELS[id],
      free.length,
      result.rmse,
      result.aic,
      deltaAic,
      weight,
    ]),
  };
}

export const RankingCard = memo(function RankingCard({ job }: { job: ComparisonJob }): ReactNode {
  const session = useSession();
  const { ranking = [], failures = [], status } = job;

  function open({ id, result, free }: RankedModel): void {
    const fitted = override(result.scenario, {
      ...sliderChanges(result.scenario, result.parameters, free),
      title: RIVAL_LABELS[id],
    });
    present(session, carried(session.setup.getState().scenario, fitted, free));
  }

  const doubts = status === "done" ? (ranking[0]?.result.warnings ?? []) : [];
  return (
    <Card className="wide fit-result" title={status === "done" ? "Models, best first" : "Models so far"}>
      <p className="meaning table-remark">A ΔAIC under 2 is a tie, and one over 10 is decisive.</p>
      <Warnings
        texts={[
          ...failures,
          ...doubts.map((text) => `Best model, ${text.replace(/^(define|inputs)\./, "")}`),
        ]}
      />
      <TableView
        name="Ranking of models"
        table={rankingTable(ranking)}
        action={(row) => (
          <button
            type="button"
            className="link"
            aria-label={`Open ${RIVAL_LABELS[ranking[row].id]}`}
            onClick={() => open(ranking[row])}
          >
            Open
          </button>
        )}
      />
    </Card>
  );
});
