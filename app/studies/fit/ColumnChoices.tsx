import type { ReactNode } from "react";
import type { Background, Measurements, Table, TimeUnit } from "../../../solver-core/index.ts";
import { numeral } from "../../ui/format.ts";
import { NumberField } from "../../ui/NumberField.tsx";
import type { Answers } from "./reading.ts";

const UNITS = { "": "as in the file", s: "seconds", min: "minutes", h: "hours", d: "days" };
const BACKGROUNDS = {
  none: "none",
  first: "the first value",
  before: "the mean before a time",
  level: "a level",
};

function Pick(props: {
  label: string;
  value: string;
  choices: readonly (readonly string[])[];
  onChange(value: string): void;
}): ReactNode {
  const { label, value, choices, onChange } = props;
  return (
    <div>
      <span aria-hidden="true">{label}</span>
      <select aria-label={label} value={value} onChange={({ target }) => onChange(target.value)}>
        {choices.map(([each, text = each]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

function kindOf(background: Background | undefined): keyof typeof BACKGROUNDS {
  if (background === undefined) return "none";
  return typeof background === "number" ? "level" : background === "first" ? "first" : "before";
}

interface Props {
  table: Table;
  /** Undefined while a question is open. */
  measurements: Measurements | undefined;
  answers: Answers;
  answer(more: Answers): void;
}

function BackgroundChoice({ measurements, answers, answer }: Props): ReactNode {
  const background = answers.background as Background | undefined;
  const { t = [0], values = [0], background: level = 0 } = measurements?.series[0] ?? {};
  const starts: Record<string, Background | undefined> = {
    first: "first",
    before: { before: Number(t[Math.min(t.length - 1, Math.ceil(t.length / 30))].toPrecision(6)) },
    level: Number((values[0] + level).toPrecision(6)),
  };
  return (
    <>
      <Pick
        label="Background"
        value={kindOf(background)}
        choices={Object.entries(BACKGROUNDS)}
        onChange={(kind) => answer({ background: starts[kind] })}
      />
      {typeof background === "number" && (
        <div>
          <span aria-hidden="true">Level</span>
          <NumberField
            label="Background level"
            value={background}
            onChange={(next) => answer({ background: next })}
          />
        </div>
      )}
      {typeof background === "object" && (
        <div>
          <span aria-hidden="true">Before</span>
          <NumberField
            label="Background before"
            value={background.before}
            onChange={(before) => answer({ background: { before } })}
          />
        </div>
      )}
    </>
  );
}

/** What was taken off, or a hint where a curve starts far above zero. */
function backgroundNote({ series }: Measurements): string | undefined {
  if (series.some(({ background }) => background !== 0))
    return `Subtracted: ${series
      .slice(0, 6)
      .map(({ name, background }) =>
        series.length > 1 ? `${numeral(background, 4)} (${name})` : numeral(background, 4),
      )
      .join(", ")}.`;
  const raised = series.find(
    ({ values }) => values[0] > 0 && values.every((value) => value < 20 * values[0]),
  );
  return (
    raised &&
    `${raised.name} starts at ${numeral(raised.values[0], 4)}. If that is a background, subtract it.`
  );
}

export function ColumnChoices(props: Props): ReactNode {
  const { table, measurements, answers, answer } = props;
  const time = String(answers.time ?? measurements?.time.name ?? "");
  const station = String(answers.station ?? "");
  const numbers = table.columns
    .filter(({ kind, name }) => kind === "number" && name !== time && name !== station)
    .map(({ name }) => name);
  const usual = station ? numbers.slice(-1) : (measurements?.series.map(({ name }) => name) ?? []);
  const values = answers.value === undefined ? usual : [answers.value].flat();
  const toggled = (name: string) => numbers.filter((each) => values.includes(each) !== (each === name));
  const times = table.columns.filter(({ kind }) => kind !== "text").map(({ name }) => [name]);
  const others = table.columns.filter(({ name }) => name !== time).map(({ name }) => [name, `in ${name}`]);
  const note = measurements && backgroundNote(measurements);
  return (
    <>
      <div className="row" role="group" aria-label="Columns of values">
        <span className="hint">Values</span>
        {numbers.map((name) => (
          <label key={name} className="check fit-check">
            <input
              type="checkbox"
              checked={values.includes(name)}
              onChange={() => toggled(name).length > 0 && answer({ value: toggled(name) })}
            />
            {name}
          </label>
        ))}
      </div>
      <div className="fit-choices">
        <Pick
          label="Time"
          value={time}
          choices={time ? times : [["", "choose"], ...times]}
          onChange={(name) => answer({ time: name, value: undefined })}
        />
        <Pick
          label="Unit of time"
          value={answers.unit ?? ""}
          choices={Object.entries(UNITS)}
          onChange={(unit) => answer({ unit: (unit || undefined) as TimeUnit })}
        />
        <label>
          <span>Time zero</span>
          <input
            type="text"
            placeholder={
              table.columns.find(({ name }) => name === time)?.kind === "number" ? "0" : "first, or 10:30"
            }
            value={answers.origin ?? ""}
            onChange={({ target }) => answer({ origin: target.value || undefined })}
          />
        </label>
        <Pick
          label="Stations"
          value={station}
          choices={[["", "one a column"], ...others]}
          onChange={(name) => answer({ station: name || undefined, value: undefined })}
        />
        <BackgroundChoice {...props} />
      </div>
      {note && <p className="hint">{note}</p>}
    </>
  );
}
