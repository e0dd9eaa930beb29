import type { ReactNode } from "react";

interface Props<Value> {
  label: string;
  /** Each value with its label. */
  choices: readonly (readonly [Value, string])[];
  value: Value | undefined;
  onChange(value: Value): void;
}

/** A few choices side by side. */
export function Segmented<Value>({ label, choices, value, onChange }: Props<Value>): ReactNode {
  return (
    <div className="segmented" role="group" aria-label={label}>
      {choices.map(([each, text]) => (
        <button key={text} type="button" aria-pressed={each === value} onClick={() => onChange(each)}>
          {text}
        </button>
      ))}
    </div>
  );
}

export function Toggle(props: {
  label: string;
  title?: string;
  on: boolean;
  onChange(on: boolean): void;
}): ReactNode {
  const { label, title, on, onChange } = props;
  return (
    <button type="button" className="toggle" title={title} aria-pressed={on} onClick={() => onChange(!on)}>
      {label}
    </button>
  );
}
