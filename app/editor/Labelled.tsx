import type { ReactNode } from "react";
import { Tex } from "../ui/Tex.tsx";
import "./editor.css";

interface Props {
  label: string;
  symbol?: string;
  /** At the right of the label: what values it takes. */
  hint?: string;
  /** One line under it. */
  meaning?: string;
  htmlFor?: string;
  children: ReactNode;
}

export function Labelled({ label, symbol, hint, meaning, htmlFor, children }: Props): ReactNode {
  return (
    <div className="field">
      <div className="field-head">
        <label htmlFor={htmlFor}>
          {label} {symbol && <Tex latex={symbol} />}
        </label>
        {hint && <span className="hint">{hint}</span>}
      </div>
      {children}
      {meaning && <p className="meaning">{meaning}</p>}
    </div>
  );
}
