import { useId, useLayoutEffect, useRef, useState, type ReactNode } from "react";
import { formulaToLatex, isAuto, LongtailError, valueAtPath, type Source } from "../../solver-core/index.ts";
import { useSetup } from "../state/session.ts";
import { Tex } from "../ui/Tex.tsx";
import { completionsAt, functionAt, type Completion } from "./completion.ts";
import { FaultNote, useFaultAt } from "./FaultNote.tsx";

/** A longer formula would fill the column when typeset. */
const LONGEST_TYPESET = 400;

interface Props {
  /** Its dotted key. */
  path: string;
  label: string;
  id?: string;
  /** The variables that it may read. */
  variables: readonly string[];
  placeholder?: string;
  /** Further keys whose faults belong here. */
  alsoAt?: readonly string[];
  /** How a text goes into the scenario. */
  store?(text: string): Source | undefined;
  onBlur?(): void;
}

/** A plain number goes in as a number, and an empty text removes the key. */
export function sourceOf(text: string): Source | undefined {
  if (text.trim() === "") return undefined;
  return /^\s*-?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(text) && Number.isFinite(Number(text))
    ? Number(text)
    : text;
}

function latexOf(text: string, names: readonly string[]): string | undefined {
  try {
    return text.length > LONGEST_TYPESET ? undefined : formulaToLatex(text, { names });
  } catch (error) {
    if (error instanceof LongtailError) return undefined;
    throw error;
  }
}

/** A formula of the scenario. It marks the place of a fault; with the focus it completes, typesets and explains. */
export function FormulaField(props: Props): ReactNode {
  const { path, label, id, variables, placeholder, alsoAt = [], store = sourceOf } = props;
  const edit = useSetup((setup) => setup.edit);
  const value = useSetup(({ scenario }) => valueAtPath(scenario, path));
  const defined = useSetup(({ scenario }) => Object.keys(scenario.define ?? {}).join());
  const fault = useFaultAt(path, ...alsoAt);
  const [draft, setDraft] = useState<string>();
  const [caret, setCaret] = useState<number>();
  const area = useRef<HTMLTextAreaElement>(null);
  const wantedCaret = useRef<number>(undefined);
  const noteId = useId();

  useLayoutEffect(() => {
    if (wantedCaret.current !== undefined)
      area.current?.setSelectionRange(wantedCaret.current, wantedCaret.current);
    wantedCaret.current = undefined;
  });

  const stored = value === undefined ? "" : typeof value === "string" ? value : JSON.stringify(value);
  const text = draft !== undefined && store(draft) === value ? draft : stored;
  const names = [...variables, ...defined.split(",").filter(Boolean), "pi"];
  const focused = caret !== undefined;
  const completions = focused ? completionsAt(text, caret, names) : [];
  const explained = focused ? functionAt(text, caret) : undefined;
  const latex =
    focused && typeof sourceOf(text) === "string" && !isAuto(text) ? latexOf(text, names) : undefined;
  const [from, to] = fault?.span ?? [text.length, text.length];

  function type(next: string, at: number): void {
    setDraft(next);
    setCaret(at);
    edit({ [path]: store(next) });
  }

  function complete(completion: Completion): void {
    wantedCaret.current = completion.caret;
    type(completion.text, completion.caret);
  }

  return (
    <div className="formula">
      <div className="formula-box">
        {/* The same text behind the field gives it its height, and carries the mark. */}
        <div className="formula-mirror" aria-hidden="true">
          {text.slice(0, from)}
          {fault?.span && <mark>{text.slice(from, to) || " "}</mark>}
          {text.slice(to)}{" "}
        </div>
        <textarea
          ref={area}
          id={id}
          rows={1}
          value={text}
          placeholder={placeholder}
          aria-label={label}
          aria-invalid={fault !== undefined}
          aria-describedby={fault && noteId}
          autoCapitalize="off"
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          onChange={({ target }) => type(target.value, target.selectionStart)}
          onSelect={({ currentTarget }) => setCaret(currentTarget.selectionStart)}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            if (completions.length > 0) complete(completions[0]);
          }}
          onBlur={() => {
            setCaret(undefined);
            setDraft(undefined);
            props.onBlur?.();
          }}
        />
        {(latex || explained || completions.length > 0) && (
          <div className="formula-help" onMouseDown={(event) => event.preventDefault()}>
            {completions.length > 0 && (
              <div className="chips" role="group" aria-label="Completions: Enter takes the first">
                {completions.map((completion) => (
                  <button
                    key={completion.label}
                    type="button"
                    tabIndex={-1}
                    onClick={() => complete(completion)}
                  >
                    <code>{completion.label}</code>
                  </button>
                ))}
              </div>
            )}
            {latex && <Tex latex={`\\displaystyle ${latex}`} />}
            {explained && (
              <p>
                <code>{explained.signature}</code> {explained.explanation}
              </p>
            )}
          </div>
        )}
      </div>
      <FaultNote fault={fault} id={noteId} />
    </div>
  );
}
