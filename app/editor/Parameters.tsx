import { memo, useState, type ReactNode } from "react";
import { nameProblem, SPACE_TIME } from "../../solver-core/index.ts";
import { useSession, useSetup } from "../state/session.ts";
import { IconButton } from "../ui/Icon.tsx";
import { NumberField } from "../ui/NumberField.tsx";
import { Slider } from "../ui/Slider.tsx";
import { useVariables } from "./described.ts";
import { FaultNote, useFaultAt } from "./FaultNote.tsx";
import { FormulaField, sourceOf } from "./FormulaField.tsx";
import { newSlider, rangeAround, sliderNames, statedRange, stepOf } from "./sliders.ts";
import "./editor.css";

const namesIn = (joined: string): string[] => (joined === "" ? [] : joined.split("\n"));
const removal = (name: string) => ({ [`define.${name}`]: undefined, [`view.sliders.${name}`]: undefined });

/** The slider of one number in `define`. With `bare`, its range cannot be edited. */
export const ParameterSlider = memo(function ParameterSlider({
  name,
  bare,
}: {
  name: string;
  bare?: boolean;
}) {
  const { setup } = useSession();
  const { edit, setView, setDragging } = setup.getState();
  const value = useSetup(({ scenario }) => Number(scenario.define?.[name]));
  const stated = useSetup(({ scenario }) => JSON.stringify(statedRange(scenario, name) ?? null));
  const fault = useFaultAt(`define.${name}`);
  const [open, setOpen] = useState(false);

  const range: ReturnType<typeof rangeAround> = JSON.parse(stated) ?? rangeAround(value);
  const [min, max] = [Math.min(range.min, value), Math.max(range.max, value)];
  const step = stepOf({ ...range, min, max });
  const setRange = (change: object) => {
    const next = { ...range, ...change };
    if (next.max > next.min) setView({ [`sliders.${name}`]: next });
  };

  return (
    <div className="parameter">
      {bare ? (
        <span className="parameter-name">{name}</span>
      ) : (
        <button
          type="button"
          className="parameter-name"
          title={`${name}: set its range`}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {name}
        </button>
      )}
      <Slider
        label={name}
        {...{ value, min, max, step }}
        onHold={setDragging}
        // The range is fixed with the first move, or it would slide away under the thumb.
        onChange={(next) =>
          edit({ [`define.${name}`]: next, [`view.sliders.${name}`]: { ...range, min, max } })
        }
      />
      <NumberField
        label={`Value of ${name}`}
        value={value}
        onChange={(next) => edit({ [`define.${name}`]: next })}
      />
      {open && (
        <div className="parameter-range">
          <span>from</span>
          <NumberField label={`Least ${name}`} value={range.min} onChange={(end) => setRange({ min: end })} />
          <span>to</span>
          <NumberField
            label={`Greatest ${name}`}
            value={range.max}
            onChange={(end) => setRange({ max: end })}
          />
          <span>by</span>
          <NumberField
            label={`Step of ${name}`}
            value={range.step}
            placeholder={String(step)}
            onChange={(size) => setRange({ step: size })}
            onClear={() => setRange({ step: undefined })}
          />
          <button type="button" className="link" onClick={() => edit(removal(name))}>
            Remove
          </button>
        </div>
      )}
      <FaultNote fault={fault} />
    </div>
  );
});

function NewName({ onDone }: { onDone(): void }): ReactNode {
  const { setup } = useSession();
  const [problem, setProblem] = useState<string>();

  function add(form: FormData): void {
    const [name, text] = ["name", "value"].map((key) => String(form.get(key)).trim());
    const { scenario, edit } = setup.getState();
    const why = Object.hasOwn(scenario.define ?? {}, name)
      ? `"${name}" is already defined`
      : nameProblem(name);
    setProblem(why);
    if (why) return;
    edit(text === "" ? newSlider({ scenario }, name) : { [`define.${name}`]: sourceOf(text) });
    onDone();
  }

  return (
    <form
      className="new-name"
      onSubmit={(event) => {
        event.preventDefault();
        add(new FormData(event.currentTarget));
      }}
    >
      <input
        name="name"
        type="text"
        aria-label="Name"
        placeholder="name"
        autoCapitalize="off"
        autoComplete="off"
        autoFocus
      />
      <span>=</span>
      <input
        name="value"
        type="text"
        aria-label="Number or formula"
        placeholder="number or formula"
        autoCapitalize="off"
        autoComplete="off"
      />
      <button type="submit">Add</button>
      {problem && (
        <p className="fault" role="alert">
          {problem}
        </p>
      )}
    </form>
  );
}

export function Parameters(): ReactNode {
  const names = namesIn(useSetup(({ scenario }) => sliderNames(scenario).join("\n")));
  // Fitted values have many digits. The column only ever widens, or a slider would move under the thumb.
  const needed = useSetup(
    ({ scenario, dragging }) => !dragging && names.some((name) => String(scenario.define?.[name]).length > 6),
  );
  const [long, setLong] = useState(needed);
  if (needed && !long) setLong(true);
  const [adding, setAdding] = useState(false);
  return (
    <section className={long ? "parameters long" : "parameters"}>
      <div className="field-head">
        <h2>Parameters</h2>
        <button type="button" className="link" aria-expanded={adding} onClick={() => setAdding(!adding)}>
          {adding ? "Cancel" : "+ Add"}
        </button>
      </div>
      {names.map((name) => (
        <ParameterSlider key={name} name={name} />
      ))}
      {names.length === 0 && !adding && (
        <p className="meaning">Write a new name in any formula to get a slider for it.</p>
      )}
      {adding && <NewName onDone={() => setAdding(false)} />}
    </section>
  );
}

export function useFormulaNames(): string[] {
  return namesIn(
    useSetup(({ scenario: { define = {} } }) =>
      Object.keys(define)
        .filter((name) => typeof define[name] === "string")
        .join("\n"),
    ),
  );
}

/** The formulas of `define`. One that is left as a plain number becomes a slider. */
export function NamedFormulas(): ReactNode {
  const { setup } = useSession();
  const variables = useVariables(["u", ...SPACE_TIME]);

  function settle(name: string): void {
    const { scenario, edit } = setup.getState();
    const source = sourceOf(String(scenario.define?.[name]));
    if (typeof source === "number") edit({ [`define.${name}`]: source });
  }

  return useFormulaNames().map((name) => (
    <div key={name} className="entry">
      <span className="entry-name">{name} =</span>
      <FormulaField
        path={`define.${name}`}
        label={`Formula ${name}`}
        variables={variables}
        store={(text) => text}
        onBlur={() => settle(name)}
      />
      <IconButton
        name="close"
        label={`Remove ${name}`}
        onClick={() => setup.getState().edit(removal(name))}
      />
    </div>
  ));
}
