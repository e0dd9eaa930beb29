import { useEffect, useId, useRef, type ReactNode } from "react";
import { IconButton } from "./Icon.tsx";

/** A modal dialog, open for as long as it is rendered. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useEffect(() => ref.current?.showModal(), []);
  return (
    <dialog ref={ref} className="dialog" aria-labelledby={heading} onClose={onClose}>
      <header>
        <h2 id={heading}>{title}</h2>
        <IconButton name="close" label="Close" onClick={() => ref.current?.close()} />
      </header>
      {children}
    </dialog>
  );
}

export function DialogPart({
  title,
  meaning,
  children,
}: {
  title: string;
  meaning?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <section className="dialog-part">
      <div className="field-head">
        <h3>{title}</h3>
        {meaning && <span className="hint">{meaning}</span>}
      </div>
      {children}
    </section>
  );
}
