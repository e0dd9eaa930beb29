import type { CSSProperties, ReactNode } from "react";

interface Props {
  label: string;
  value: number;
  min: number;
  max: number;
  step: number;
  /** What a screen reader says in place of the number. */
  valueText?: string;
  onChange(value: number): void;
  /** True while a pointer or a key holds it. */
  onHold?(held: boolean): void;
}

export function Slider({ label, valueText, onChange, onHold, ...range }: Props): ReactNode {
  const filled = Math.min(1, Math.max(0, (range.value - range.min) / (range.max - range.min)));
  const release = () => onHold?.(false);
  return (
    <input
      type="range"
      className="slider"
      aria-label={label}
      aria-valuetext={valueText}
      style={{ "--filled": filled } as CSSProperties}
      {...range}
      onChange={(event) => onChange(event.target.valueAsNumber)}
      onPointerDown={() => onHold?.(true)}
      onKeyDown={(event) => event.repeat && onHold?.(true)}
      onPointerUp={release}
      onPointerCancel={release}
      onKeyUp={release}
      onBlur={release}
    />
  );
}
