import { use, type ReactNode } from "react";
import { loadPapers } from "../../solver-core/index.ts";
import { useRoute } from "../state/route.ts";
import { PaperList } from "./PaperList.tsx";
import { PaperPage } from "./PaperPage.tsx";
import "./papers.css";

const loading = loadPapers();

/** `?page=papers` lists them, and `?page=papers/ID` shows one. */
export default function PapersPage(): ReactNode {
  const papers = use(loading);
  const id = useRoute(({ path }) => path.at(1));
  const paper = papers.find((each) => each.id === id);
  if (paper) {
    return (
      <main className="papers">
        <PaperPage key={id} paper={paper} />
      </main>
    );
  }
  return (
    <main className="papers" data-run-state={id ? "failed" : "done"}>
      {id && (
        <p className="message problem" role="alert">
          There is no paper “{id.slice(0, 60)}”. Choose one from the list.
        </p>
      )}
      <PaperList papers={papers} />
    </main>
  );
}
