import type { ReactNode } from "react";
import { Guard } from "./Guard.tsx";

interface Props {
  title: ReactNode;
  /** Controls at the right of the title. */
  tools?: ReactNode;
  className?: string;
  /** When this changes, content that failed gets another try. */
  retryOn?: unknown;
  children: ReactNode;
}

export function Card({ title, tools, className = "", retryOn, children }: Props): ReactNode {
  return (
    <section className={`card ${className}`}>
      <header>
        <h2>{title}</h2>
        {tools && <div className="tools">{tools}</div>}
      </header>
      <Guard what="This picture" retryOn={retryOn}>
        {children}
      </Guard>
    </section>
  );
}
