import { useEffect, useMemo, useState, type ReactNode } from "react";
import {
  computedFigure,
  describeRow,
  findModel,
  againstPaper,
  planReproduction,
  type ListedPaper,
  type Result,
  type Row,
} from "../../solver-core/index.ts";
import { StudyBar } from "../studies/StudyBar.tsx";
import { useStudy } from "../studies/use-study.ts";
import { PageLink } from "../ui/PageLink.tsx";
import { solveInWorker } from "../workers/pool.ts";
import { CaseCard } from "./CaseCard.tsx";

function Tables({ paper }: { paper: ListedPaper }): ReactNode {
  const [requested, setRequested] = useState<readonly Row[]>([]);
  const plan = useMemo(
    () => planReproduction(paper.cases, (row) => !row.slow || requested.includes(row)),
    [paper, requested],
  );
  const study = useStudy<Result>({
    scenarios: plan.scenarios,
    run: ({ scenario }, signal) => solveInWorker(scenario, { signal }),
  });
  const { status, outcomes, start } = study;
  // Whoever asks for a slow row has agreed to wait for it.
  useEffect(
    () => (status === "waiting" && requested.length > 0 ? start() : undefined),
    [status, requested, start],
  );

  // A distance between two large runs takes a while to work out, so each figure is kept.
  const [figures] = useState(() => new Map<Row, ReturnType<typeof computedFigure>>());
  function figureOf(row: Row): ReturnType<typeof computedFigure> {
    if (!figures.get(row)) figures.set(row, computedFigure(plan, outcomes, row));
    return figures.get(row);
  }

  function nameOf(index: number): string {
    const [row] = [...plan.runs].find(([, places]) => places.includes(index))!;
    return `${paper.cases.find(({ rows }) => rows.includes(row))!.from}, ${describeRow(row).setting}`;
  }

  const rows = paper.cases.flatMap((each) => each.rows);
  const unplanned = rows.filter((row) => !plan.runs.has(row));
  const judged = rows.map((row) => {
    const computed = figureOf(row)?.value;
    return computed === undefined ? undefined : againstPaper(row, computed);
  });
  const [matching, differing, rounded] = ["matches", "differs", "rounding"].map(
    (word) => judged.filter((each) => each === word).length,
  );
  const state = { running: "running", done: "done", waiting: "failed", stopped: "failed" }[status];
  return (
    <section className="stack tables" data-run-state={state}>
      <h2>Tables</h2>
      <p className="lead">
        <strong>Computed now</strong> is worked out in your browser, and matches if it is within 5 % of the
        paper. <strong>Stored check</strong> is a figure on file, from a separate implementation of the
        method. Each row’s link opens its run in the playground.
      </p>
      <div className="card paper-progress">
        {matching + differing + rounded > 0 && (
          <p>
            Published figures that match:{" "}
            <strong>
              {matching} of {matching + differing}
            </strong>
            {rounded > 0 && `, besides ${rounded} at the level of rounding`}
          </p>
        )}
        <StudyBar study={study} nameOf={nameOf} />
        {unplanned.length > 0 && (
          <button type="button" onClick={() => setRequested(rows)}>
            Run the slow rows ({unplanned.length})
          </button>
        )}
      </div>
      {paper.cases.map((each) => (
        <CaseCard
          key={each.id}
          citation={paper.citation}
          of={each}
          figureOf={figureOf}
          planned={(row) => plan.runs.has(row)}
          pending={status === "running" ? "computing" : "not run"}
          onRequest={(row) => setRequested([...requested, row])}
        />
      ))}
    </section>
  );
}

export function PaperPage({ paper }: { paper: ListedPaper }): ReactNode {
  const { citation, title, venue, method, errata, model } = paper;
  return (
    <>
      <header className="stack">
        <PageLink page="papers">All papers</PageLink>
        <h1>{title}</h1>
        <p className="lead">
          {[citation, venue, `Model: ${findModel(model).name}`].filter(Boolean).join(" · ")}
        </p>
      </header>
      <section className="stack">
        <h2>Method</h2>
        <p className="prose">{method}</p>
      </section>
      {errata.length > 0 && (
        <section className="stack">
          <h2>Errata and remarks</h2>
          <ul className="prose">
            {errata.map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
        </section>
      )}
      <Tables paper={paper} />
    </>
  );
}
