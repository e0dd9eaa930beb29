import { useMemo, useState, type ReactNode } from "react";
import { DataQuestion, type LongtailError, type Measurements } from "../../../solver-core/index.ts";
import type { LinesPicture } from "../../plots/picture.ts";
import { Plot } from "../../plots/Plot.tsx";
import { useSession } from "../../state/session.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { capitalised } from "../../ui/format.ts";
import { ColumnChoices } from "./ColumnChoices.tsx";
import { dataLine, dataSummary, titled } from "./pictures.ts";
import { Preview, Skipped } from "./Preview.tsx";
import {
  attempt,
  curvesOf,
  stationColumns,
  tableOf,
  withData,
  type Answers,
  type Source,
} from "./reading.ts";
import { MOST_CURVES } from "./stored.ts";

function Question(props: {
  error: LongtailError;
  stations: readonly string[];
  answer(more: Answers): void;
}): ReactNode {
  const { error, stations, answer } = props;
  if (!(error instanceof DataQuestion)) {
    return (
      <p className="message problem" role="alert">
        {error.fault.key}: {error.fault.reason}
      </p>
    );
  }
  return (
    <div className="fit-question" role="group" aria-label="Question">
      <p role="status">
        {capitalised(error.question)}.{" "}
        <strong>
          {error.choices.length + stations.length > 1 ? "Which is meant?" : "What should be done?"}
        </strong>
      </p>
      <div className="row">
        {stations.map((station) => (
          <button key={station} type="button" onClick={() => answer({ station })}>
            {station} names the stations
          </button>
        ))}
        {error.choices.map(({ value, label }) => (
          <button key={value} type="button" onClick={() => answer({ [error.fault.key]: value })}>
            {label}
          </button>
        ))}
      </div>
    </div>
  );
}

function Curves({ measurements: { time, series } }: { measurements: Measurements }): ReactNode {
  const picture = useMemo(
    (): LinesPicture => ({
      kind: "lines",
      x: { title: titled("t", time.unit) },
      y: { title: series[0].unit },
      lines: series.slice(0, MOST_CURVES).map(dataLine),
    }),
    [time, series],
  );
  return (
    <div className="fit-glimpse">
      <Plot picture={picture} summary={dataSummary(series.slice(0, MOST_CURVES))} />
    </div>
  );
}

interface Props {
  source: Source;
  /** Those of the last reading of this source. */
  first: Answers;
  onUse(answers: Answers): void;
  onClose(): void;
}

/** The file as it is read, with the choices that turn it into curves. */
export function DataDialog({ source, first, onUse, onClose }: Props): ReactNode {
  const { setup } = useSession();
  const [answers, setAnswers] = useState(first);
  const [refusal, setRefusal] = useState<LongtailError>();
  const { delimiter, decimal, dates, clock, header } = answers;
  const read = useMemo(
    () => tableOf(source, { delimiter, decimal, dates, clock, header }),
    [source, delimiter, decimal, dates, clock, header],
  );
  const table = read.value;
  const picked = useMemo(() => table && curvesOf(table, answers), [table, answers]);
  const measurements = picked?.value;
  const error = read.error ?? picked?.error ?? refusal;

  function answer(more: Answers): void {
    setRefusal(undefined);
    setAnswers({ ...answers, ...more });
  }

  function use(): void {
    const { scenario, replace } = setup.getState();
    const loaded = attempt(() => withData(scenario, source.name, measurements!));
    if (!loaded.value) return setRefusal(loaded.error);
    replace(loaded.value);
    onUse(answers);
  }

  return (
    <Dialog title={source.name} onClose={onClose}>
      {table && <Preview table={table} />}
      {error && (
        <Question error={error} stations={table ? stationColumns(table, error) : []} answer={answer} />
      )}
      {table && <ColumnChoices table={table} measurements={measurements} answers={answers} answer={answer} />}
      {measurements && <Curves measurements={measurements} />}
      {table && <Skipped table={table} series={measurements?.series ?? []} />}
      <footer className="fit-footer">
        {Object.keys(answers).length > 0 && (
          <button type="button" className="quiet" onClick={() => setAnswers({})}>
            Start again
          </button>
        )}
        <button type="button" className="primary" disabled={!measurements} onClick={use}>
          Use these data
        </button>
      </footer>
    </Dialog>
  );
}
