import { useMemo, useState, type ReactNode } from "react";
import { override, timed, type Result, type Scenario } from "../../solver-core/index.ts";
import type { LinesPicture } from "../plots/picture.ts";
import { Plot } from "../plots/Plot.tsx";
import { extentOf, roomyRange, union } from "../plots/ranges.ts";
import { thinned } from "../plots/thin.ts";
import { useSetup } from "../state/session.ts";
import { logPicture, pointsLine } from "../studies/convergence/log-picture.ts";
import { useStudy, type Plan } from "../studies/use-study.ts";
import { Card } from "../ui/Card.tsx";
import { numeral } from "../ui/format.ts";
import { solveInWorker } from "../workers/pool.ts";
import type { Figure } from "./figure.ts";
import { finalCurve } from "./readouts.ts";

type Kind = "runs" | "error" | "cost";
type Results = readonly (Result | undefined)[];

function planOf(kind: Kind, scenario: Scenario, { runs, steps }: Figure): Plan<Result> {
  const variants = Object.values(runs).map((changes) => override(scenario, changes));
  const ladder = (variant: Scenario) => steps.map((count) => override(variant, { "grid.t": count }));
  return {
    scenarios: kind === "runs" ? variants : variants.flatMap(ladder),
    run(checked, signal) {
      const solve = (each: Scenario) => solveInWorker(each, { signal });
      return kind === "cost" ? timed(checked.scenario, solve) : solve(checked.scenario);
    },
    oneAtATime: kind === "cost",
  };
}

function overlay({ scenario, runs }: Figure, results: Results): LinesPicture {
  const lines = Object.keys(runs).flatMap((name, i) => {
    if (!results[i]) return [];
    const { x, y } = finalCurve(results[i]);
    return { name, ...thinned(x, y), colour: i, stroke: i % 2 ? ("dashed" as const) : undefined };
  });
  const along = scenario.domain.x ? "x" : "t";
  const range = roomyRange(union(lines.map(({ y }) => extentOf(y))));
  return {
    kind: "lines",
    x: { title: along, range: scenario.domain[along] },
    y: { title: "u", range },
    lines,
  };
}

function againstSteps(kind: Kind, { runs, steps }: Figure, results: Results): LinesPicture | undefined {
  const valueOf = (result?: Result) => (kind === "cost" ? result?.seconds : result?.errors?.max);
  const lines = Object.keys(runs).map((name, i) =>
    pointsLine(
      name,
      steps.map((count, k) => [count, valueOf(results[i * steps.length + k])]),
      i,
    ),
  );
  return logPicture("steps", kind === "cost" ? "seconds" : "error", lines, "sizes");
}

function summaryOf({ x: across, y: up, lines }: LinesPicture): string {
  const told = lines.map(
    ({ name, y }) => `${name} goes from ${numeral(y[0])} to ${numeral(y[y.length - 1])}`,
  );
  return `${up.title} against ${across.title}: ${told.join("; ")}.`;
}

/** Several runs of the figure's problem: over each other, or their error or cost against the steps. */
export function VariantsCard({ kind, figure }: { kind: Kind; figure: Figure }): ReactNode {
  const scenario = useSetup((setup) => setup.scenario);
  const { status, outcomes, start } = useStudy(
    useMemo(() => planOf(kind, scenario, figure), [kind, scenario, figure]),
  );
  // The last whole picture stays until the next is whole.
  const [whole, keep] = useState<typeof outcomes>();
  if (status === "done" && outcomes.length > 0 && whole !== outcomes) keep(outcomes);
  const shown = whole ?? outcomes;
  const picture = useMemo(() => {
    const results = shown.map((outcome) => outcome?.value);
    if (!results.some(Boolean)) return undefined;
    return kind === "runs" ? overlay(figure, results) : againstSteps(kind, figure, results);
  }, [kind, figure, shown]);
  const fault = outcomes.find((outcome) => outcome?.fault)?.fault;
  const titles = { runs: scenario.title, error: "Error against steps", cost: "Time taken on this device" };
  return (
    <Card title={titles[kind]} retryOn={picture}>
      {picture && <Plot picture={picture} summary={summaryOf(picture)} />}
      {!picture && status === "running" && <div className="placeholder loading" />}
      {status === "waiting" && (
        <div className="placeholder">
          <button type="button" className="primary" onClick={start}>
            Run these long runs
          </button>
        </div>
      )}
      {fault && (
        <p className="message problem" role="alert">
          {fault.key}: {fault.reason}
        </p>
      )}
    </Card>
  );
}
