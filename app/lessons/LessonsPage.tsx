import type { ReactNode } from "react";
import { useRoute } from "../state/route.ts";
import { PageLink } from "../ui/PageLink.tsx";
import { LessonPage } from "./LessonPage.tsx";
import { LESSONS } from "./lessons.ts";
import { Prose } from "./Prose.tsx";
import "./lessons.css";

/** `?page=lessons` lists them, and `?page=lessons/ID` shows one. */
export default function LessonsPage(): ReactNode {
  const id = useRoute(({ path }) => path.at(1));
  const lesson = LESSONS.find((each) => each.id === id);
  if (lesson) return <LessonPage key={id} lesson={lesson} />;
  return (
    <main className="lessons" data-run-state={id ? "failed" : "done"}>
      {id && (
        <p className="message problem" role="alert">
          There is no lesson “{id.slice(0, 60)}”. Choose one from the list.
        </p>
      )}
      <header>
        <h1>Lessons</h1>
        <p className="lead">
          If you have met the heat equation, you know enough. Each lesson takes a few minutes, and every
          figure is solved as you move its sliders.
        </p>
      </header>
      <ol className="lesson-list">
        {LESSONS.map((each) => (
          <li key={each.id} className="card">
            <PageLink page={`lessons/${each.id}`}>{each.title}</PageLink>
            <p>
              <Prose tokens={each.summary} />
            </p>
          </li>
        ))}
      </ol>
    </main>
  );
}
