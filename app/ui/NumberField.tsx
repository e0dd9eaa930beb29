import { useState, type ReactNode } from "react";
import { createScope, LongtailError } from "../../solver-core/index.ts";

/** A number, or a formula without variables such as 2pi; otherwise the reason why not. */
function readConstant(text: string): number | string {
  try {
    const { constant } = createScope({}).compile(text, "", []);
    return constant !== undefined && Number.isFinite(constant) ? constant : "is not a finite number";
  } catch (error) {
    if (error instanceof LongtailError)
      return error.fault.fixes?.length ? error.fault.reason : "must be a number";
    throw error;
  }
}

interface Props {
  label: string;
  id?: string;
  value: number | undefined;
  placeholder?: string;
  invalid?: boolean;
  onChange(value: number): void;
  /** Without it, the field may not be left empty. */
  onClear?(): void;
}

/** Each text that reads as a number takes effect at once. Any other stays in the field, with the reason. */
export function NumberField({ label, value, invalid, onChange, onClear, ...rest }: Props): ReactNode {
  const [draft, setDraft] = useState<{ text: string; value: number | undefined; problem?: string }>();
  const typed = draft?.value === value ? draft : undefined;

  function type(text: string): void {
    if (text.trim() === "") {
      setDraft({ text, value: onClear ? undefined : value });
      return onClear?.();
    }
    const number = readConstant(text);
    if (typeof number === "string") return setDraft({ text, value, problem: number });
    setDraft({ text, value: number });
    onChange(number);
  }

  return (
    <span className="number-field">
      <input
        {...rest}
        type="text"
        autoComplete="off"
        spellCheck={false}
        aria-label={label}
        aria-invalid={invalid || typed?.problem !== undefined}
        value={typed?.text ?? (value === undefined ? "" : String(Number(value.toPrecision(12))))}
        onChange={(event) => type(event.target.value)}
        onBlur={() => !typed?.problem && setDraft(undefined)}
      />
      {typed?.problem && (
        <span className="number-problem" role="alert">
          {label}: {typed.problem}
        </span>
      )}
    </span>
  );
}
