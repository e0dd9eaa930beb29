import { memo, useState, type ReactNode } from "react";
import type { FreeNumber } from "../../../solver-core/index.ts";
import { rangeAround, statedRange } from "../../editor/sliders.ts";
import { useSession, useSetup } from "../../state/session.ts";
import { useViewFlag } from "../../state/use-view.ts";
import { viewNumber } from "../../state/view.ts";
import { numeral } from "../../ui/format.ts";
import { NumberField } from "../../ui/NumberField.tsx";
import { Segmented } from "../../ui/Segmented.tsx";
import { Control } from "../StudyLayout.tsx";
import { useFitter, useJobs, type ComparisonJob } from "./jobs.ts";
import { counted } from "./pictures.ts";
import { fittable, freeOf, packFree, type Curve } from "./stored.ts";
import { requestOf } from "./use-fitting.ts";

function FreeNumbers(): ReactNode {
  const { setup } = useSession();
  const names: string[] = JSON.parse(useSetup(({ scenario }) => JSON.stringify(fittable(scenario))));
  const free: FreeNumber[] = JSON.parse(useSetup(({ scenario }) => JSON.stringify(freeOf(scenario))));
  const [bounding, setBounding] = useState(false);
  const keep = (next: readonly FreeNumber[]) => setup.getState().setView({ "fit.free": packFree(next) });
  if (names.length === 0)
    return <p className="hint">There is no slider to fit. Write a new name in any formula to get one.</p>;

  function tick(name: string, on: boolean): void {
    if (!on) return keep(free.filter((each) => each.name !== name));
    // A start at 0 has no scale of its own, so it takes the slider's range.
    const { scenario } = setup.getState();
    const { min, max } = statedRange(scenario, name) ?? rangeAround(0);
    keep([
      ...free,
      scenario.define![name] === 0 ? { name, min: Math.min(0, min), max: Math.max(0, max) } : { name },
    ]);
  }

  const bound = (number: FreeNumber, end: "min" | "max", label: string) => {
    const set = (value?: number) =>
      keep(free.map((each) => (each === number ? { ...each, [end]: value } : each)));
    return (
      <NumberField
        label={`${label} bound of ${number.name}`}
        value={number[end]}
        placeholder="none"
        onChange={set}
        onClear={() => set()}
      />
    );
  };
  return (
    <>
      <div className="row" role="group" aria-label="Sliders to fit">
        <span className="fit-label">Free</span>
        {names.map((name) => (
          <label key={name} className="check fit-check">
            <input
              type="checkbox"
              aria-label={`Free ${name}`}
              checked={free.some((each) => each.name === name)}
              onChange={({ target }) => tick(name, target.checked)}
            />
            {name}
          </label>
        ))}
        {free.length > 0 && (
          <button
            type="button"
            className="link"
            aria-expanded={bounding}
            onClick={() => setBounding(!bounding)}
          >
            Bounds
          </button>
        )}
      </div>
      {bounding && (
        <div className="fit-bounds">
          {free.map((number) => (
            <div key={number.name}>
              {bound(number, "min", "Lower")}
              <span title={number.name}>≤ {number.name} ≤</span>
              {bound(number, "max", "Upper")}
            </div>
          ))}
        </div>
      )}
    </>
  );
}

function phraseOf({ status, state, label }: ComparisonJob, comparing: boolean): string {
  if (comparing && status === "done") return "Compared";
  const verb = { running: label ?? "Fitting", stopped: "Stopped", failed: "Failed", done: "Fitted" }[status];
  return state ? `${verb}: RMSE ${numeral(state.rmse)} after ${counted(state.runs, "run")}` : verb;
}

function Progress(): ReactNode {
  const fitter = useFitter();
  const { latest, [latest]: job } = useJobs();
  if (!job) return null;
  if (job.fault) {
    return (
      <p className="fault" role="alert" data-study-state="failed">
        {job.fault.key}: {job.fault.reason}
      </p>
    );
  }
  const running = job.status === "running";
  return (
    <div className="study-bar fit-progress" data-study-state={job.status}>
      <div className={`status ${job.status}`}>
        <span className="status-text" role={running ? undefined : "status"}>
          {phraseOf(job, latest === "comparison")}
        </span>
        {running && (
          <button type="button" onClick={() => fitter.stop()}>
            Stop the fit
          </button>
        )}
      </div>
    </div>
  );
}

export const FitControls = memo(function FitControls({ curves }: { curves: readonly Curve[] }): ReactNode {
  const { setup } = useSession();
  const fitter = useFitter();
  const [log, setLog] = useViewFlag("fit.log");
  const floor = useSetup(({ scenario }) => viewNumber(scenario, "fit.floor"));
  const setFloor = (level?: number) => setup.getState().setView({ "fit.floor": level });
  const request = () => requestOf(setup.getState().scenario, curves);
  return (
    <>
      <FreeNumbers />
      <div className="row">
        <button type="button" className="primary" onClick={() => void fitter.fit(request())}>
          Fit
        </button>
        <button
          type="button"
          title="Fit four accounts of a tracer's tail, and rank them"
          onClick={() => void fitter.compare(request())}
        >
          Compare models
        </button>
        <Control label="Residuals">
          <Segmented
            label="Residuals"
            choices={[
              [false, "linear"],
              [true, "logarithmic"],
            ]}
            value={log}
            onChange={setLog}
          />
        </Control>
        {log && (
          <Control label="Noise floor">
            <NumberField
              label="Noise floor"
              value={floor}
              placeholder="auto"
              onChange={setFloor}
              onClear={() => setFloor()}
            />
          </Control>
        )}
        <Progress />
      </div>
    </>
  );
});
