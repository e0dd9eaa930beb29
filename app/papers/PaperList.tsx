import type { ReactNode } from "react";
import { findModel, type ListedPaper } from "../../solver-core/index.ts";
import { PageLink } from "../ui/PageLink.tsx";
import { VERDICTS } from "./verdicts.ts";

function Tally({ cases }: ListedPaper): ReactNode {
  return Object.entries(VERDICTS).map(([verdict, { label, meaning }]) => {
    const count = cases.filter((each) => each.verdict === verdict).length;
    return (
      count > 0 && (
        <span key={verdict} className={`verdict ${verdict}`} title={meaning}>
          {label}: {count}
        </span>
      )
    );
  });
}

export function PaperList({ papers }: { papers: readonly ListedPaper[] }): ReactNode {
  const subjects = [...new Set(papers.map(({ model }) => findModel(model).subject))];
  return (
    <>
      <header className="stack">
        <h1>Papers</h1>
        <p className="lead">
          Open a paper, and your browser computes its tables beside the published figures. The labels count
          its cases by their recorded verdict.
        </p>
      </header>
      {subjects.map((subject) => (
        <section key={subject} className="stack">
          <h2>{subject}</h2>
          <ul className="paper-list">
            {papers
              .filter(({ model }) => findModel(model).subject === subject)
              .map((paper) => (
                <li key={paper.id} className="card">
                  <PageLink page={`papers/${paper.id}`}>{paper.citation}</PageLink>
                  <p>{paper.title}</p>
                  <p className="hint">{findModel(paper.model).name}</p>
                  <div className="row">
                    <Tally {...paper} />
                  </div>
                </li>
              ))}
          </ul>
        </section>
      ))}
    </>
  );
}
