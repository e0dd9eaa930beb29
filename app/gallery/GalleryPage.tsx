import { use, useEffect, useLayoutEffect, useState, type ReactNode } from "react";
import { Segmented } from "../ui/Segmented.tsx";
import { loadGallery, matches, shapeOf, thumbnailPath, type Entry } from "./entries.ts";
import { PlayLink } from "./PlayLink.tsx";
import "./gallery.css";

const loading = loadGallery();

/** Back from an example returns to the same list, at the same place. */
const left = { query: "", subject: "", scroll: 0 };

function Tile({ entry }: { entry: Entry }): ReactNode {
  const { model, scenario } = entry;
  return (
    <li className="card tile" onClickCapture={() => (left.scroll = scrollY)}>
      <img src={thumbnailPath(entry)} alt="" loading="lazy" />
      <h3>
        <PlayLink scenario={scenario}>{scenario.title}</PlayLink>
      </h3>
      <p className="tile-story">{scenario.notes}</p>
      <p className="hint">
        {shapeOf(scenario)} · {model.name}
      </p>
    </li>
  );
}

export default function GalleryPage(): ReactNode {
  const entries = use(loading);
  const [query, setQuery] = useState(left.query);
  const [subject, setSubject] = useState(left.subject);
  useEffect(() => void Object.assign(left, { query, subject }), [query, subject]);
  useLayoutEffect(() => {
    scrollTo(0, left.scroll);
    left.scroll = 0;
  }, []);

  const subjects = [...new Set(entries.map(({ model }) => model.subject))];
  const found = entries.filter(
    (entry) => matches(entry, query) && (!subject || entry.model.subject === subject),
  );
  function showAll(): void {
    setQuery("");
    setSubject("");
  }

  return (
    <main className="gallery" data-run-state="done">
      <header className="stack">
        <h1>Gallery</h1>
        <p className="lead">Each picture is a real solution. Open one to play it and move its sliders.</p>
        <div className="row">
          <input
            type="search"
            aria-label="Search the gallery"
            placeholder="Search: wave, tail, 2D…"
            value={query}
            onChange={({ target }) => setQuery(target.value)}
          />
          <Segmented
            label="Subject"
            choices={[["", "All"], ...subjects.map((each) => [each, each] as const)]}
            value={subject}
            onChange={setSubject}
          />
          <span className="hint" role="status">
            {found.length < entries.length && `${found.length} of `}
            {entries.length} examples
          </span>
        </div>
      </header>
      {subjects.map((each) => {
        const own = found.filter(({ model }) => model.subject === each);
        return (
          own.length > 0 && (
            <section key={each} className="stack">
              <h2>{each}</h2>
              <ul className="tiles">
                {own.map((entry) => (
                  <Tile key={entry.id} entry={entry} />
                ))}
              </ul>
            </section>
          )
        );
      })}
      {found.length === 0 && (
        <div className="card nothing-found">
          <p>No example matches that.</p>
          <button type="button" onClick={showAll}>
            Show them all
          </button>
        </div>
      )}
    </main>
  );
}
