import type { ReactNode } from "react";
import "./studies.css";

interface Props {
  /** What to study, and last the StudyBar. */
  controls: ReactNode;
  /** A Card of the class `main-card`. On a phone it stays in view. */
  main: ReactNode;
  /** Further cards. One of the class `wide` takes a whole row, and the height that it needs. */
  children?: ReactNode;
}

export function StudyLayout({ controls, main, children }: Props): ReactNode {
  return (
    <div className="study">
      <section className="card study-controls" aria-label="Study settings">
        {controls}
      </section>
      <div className="hero">{main}</div>
      <div className="cards">{children}</div>
    </div>
  );
}

/** A control with a word before it. Put several in a `row`. */
export function Control({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="study-control">
      <span aria-hidden="true">{label}</span>
      {children}
    </div>
  );
}

/** In place of a picture. */
export function Placeholder({ children }: { children: ReactNode }): ReactNode {
  return <div className="placeholder">{children}</div>;
}
