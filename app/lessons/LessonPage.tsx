import { use, useMemo, type ReactNode } from "react";
import { LongtailError } from "../../solver-core/index.ts";
import { loadGallery } from "../gallery/entries.ts";
import { PageLink } from "../ui/PageLink.tsx";
import { readFigures } from "./figure.ts";
import { LessonFigure, useFigureCounts } from "./LessonFigure.tsx";
import { LESSONS, type Lesson } from "./lessons.ts";
import { Prose } from "./Prose.tsx";

const loading = loadGallery();

function Onward({ place }: { place: number }): ReactNode {
  const next = LESSONS.at(place + 1);
  return (
    <PageLink page={next ? `lessons/${next.id}` : "gallery"} className="card onward">
      <span className="hint">{next ? "Next lesson" : "That was the last lesson"}</span>
      {next?.title ?? "Go on to the gallery"} →
    </PageLink>
  );
}

/** Apart from the lesson, so that a figure's run does not render the text again. */
function Frame({ broken, children }: { broken: boolean; children: ReactNode }): ReactNode {
  const state = useFigureCounts(({ running, failed }) => {
    if (running > 0) return "running";
    return failed > 0 || broken ? "failed" : "done";
  });
  return (
    <main className="lessons lesson" data-run-state={state}>
      {children}
    </main>
  );
}

export function LessonPage({ lesson }: { lesson: Lesson }): ReactNode {
  const gallery = use(loading);
  const figures = useMemo(
    () =>
      readFigures(
        lesson.figures.map(({ text }) => text),
        gallery,
      ),
    [lesson, gallery],
  );
  const place = LESSONS.indexOf(lesson);
  return (
    <Frame broken={figures.some((figure) => figure instanceof LongtailError)}>
      <header>
        <p className="hint">
          <PageLink page="lessons">Lessons</PageLink> · {place + 1} of {LESSONS.length}
        </p>
        <h1>{lesson.title}</h1>
      </header>
      {lesson.body.map((token, i) => {
        const figure = figures[lesson.figures.findIndex((block) => block === token)];
        if (!figure) return <Prose key={i} tokens={[token]} />;
        if (!(figure instanceof LongtailError)) return <LessonFigure key={i} figure={figure} />;
        return (
          <p key={i} className="message problem" role="alert">
            This figure cannot be drawn. {figure.message}
          </p>
        );
      })}
      <Onward place={place} />
    </Frame>
  );
}
