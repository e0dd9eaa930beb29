import { useState, type ReactNode } from "react";
import { Icon } from "./Icon.tsx";
import "./fold.css";

interface Props {
  title: string;
  /** What it holds, in a few words. */
  summary?: ReactNode;
  /** Opens it, as when an error lies inside. The user may close it again. */
  attention?: boolean;
  children: ReactNode;
}

/** A section whose content exists only while it is open. */
export function Fold({ title, summary, attention = false, children }: Props): ReactNode {
  const [open, setOpen] = useState(attention);
  const [alerted, setAlerted] = useState(attention);
  if (attention !== alerted) {
    setAlerted(attention);
    if (attention) setOpen(true);
  }
  return (
    <section className="fold">
      <h2>
        <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
          <span className="fold-title">{title}</span>
          <span className="fold-summary">{open ? "" : summary}</span>
          <Icon name="chevron" />
        </button>
      </h2>
      {open && <div className="fold-body">{children}</div>}
    </section>
  );
}
