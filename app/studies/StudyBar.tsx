import type { ReactNode } from "react";
import { duration } from "../ui/format.ts";
import type { Study } from "./use-study.ts";
import "./studies.css";

const LISTED_FAILURES = 20;

interface Props {
  study: Study<unknown>;
  /** Names a run in the list of failures. */
  nameOf(index: number): string;
}

const runs = (count: number): string => (count === 1 ? "1 run" : `${count} runs`);

function phraseOf({ status, outcomes, secondsLeft }: Study<unknown>, ended: number): string {
  const reach = `${ended} of ${runs(outcomes.length)}`;
  if (status === "waiting")
    return `A long study: ${runs(outcomes.length - ended)}, about ${duration(secondsLeft)}`;
  if (status === "stopped") return `Stopped after ${reach}`;
  if (status === "done") return `${runs(ended)} done`;
  return secondsLeft >= 2 ? `${reach} · about ${duration(Math.ceil(secondsLeft))} left` : reach;
}

/** A study's progress, its Run and Stop buttons, and the runs that failed. */
export function StudyBar({ study, nameOf }: Props): ReactNode {
  const { status, outcomes, start, stop } = study;
  if (outcomes.length === 0) return null;
  const ended = outcomes.filter(Boolean).length;
  const failures = outcomes.flatMap((outcome, i) => (outcome?.fault ? { i, ...outcome.fault } : []));
  const running = status === "running";
  return (
    <div className="study-bar" data-study-state={status}>
      <div className={`status ${status}`}>
        <span className="status-text" role={running ? undefined : "status"}>
          {phraseOf(study, ended)}
        </span>
        {running && <progress aria-label="Progress of the study" value={ended} max={outcomes.length} />}
        {status !== "done" && (
          <button
            type="button"
            className={{ running: "stop", waiting: "primary", stopped: "" }[status]}
            onClick={running ? stop : start}
          >
            {{ running: "Stop the study", waiting: "Run the study", stopped: "Carry on" }[status]}
          </button>
        )}
      </div>
      {failures.length > 0 && (
        <details className="study-failures">
          <summary>{runs(failures.length)} failed</summary>
          <ul>
            {failures.slice(0, LISTED_FAILURES).map(({ i, key, reason }) => (
              <li key={i}>
                <strong>{nameOf(i)}</strong> · {key}: {reason}
              </li>
            ))}
            {failures.length > LISTED_FAILURES && <li>and {failures.length - LISTED_FAILURES} more</li>}
          </ul>
        </details>
      )}
    </div>
  );
}
