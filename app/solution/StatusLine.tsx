import { useEffect, useState, type ReactNode } from "react";
import { useStore } from "zustand";
import { plotsDrawn } from "../plots/drawing.ts";
import type { Film } from "../state/film.ts";
import type { Runs } from "../state/runs.ts";
import { useRuns, useSession } from "../state/session.ts";
import { duration, numeral } from "../ui/format.ts";
import "./solution.css";

function useDrawn(film: Film | undefined): boolean {
  const [drawn, setDrawn] = useState<Film>();
  useEffect(() => {
    let current = true;
    void plotsDrawn().then(() => current && setDrawn(film));
    return () => void (current = false);
  }, [film]);
  return drawn === film;
}

function phrasesOf({ status, film, progress, fault, classicalFault }: Runs): string[] {
  if (status === "failed") return [`Not solved. ${fault?.key}: ${fault?.reason}`];
  if (status === "stopped") return ["Stopped"];
  if (status === "waiting") return ["Waiting to start"];
  if (status === "running") {
    if (!progress) return ["Solving"];
    const { phase, fraction, secondsLeft } = progress;
    return [
      `${phase}: ${Math.floor(100 * fraction)} %`,
      ...(secondsLeft ? [`about ${duration(Math.ceil(secondsLeft))} left`] : []),
    ];
  }
  const { seconds, notes, iterations, errors } = film!.result!;
  return [
    `Solved in ${duration(seconds)}`,
    ...notes,
    ...(iterations > 0 ? [`${iterations} iterations`] : []),
    ...(errors ? [`max error ${numeral(errors.max)}`] : []),
    ...(classicalFault ? [`no classical curve: ${classicalFault}`] : []),
  ];
}

/** `data-run-state` is for outside scripts: it reads "done" once the answer is on the screen. */
export function StatusLine({
  broken = false,
  children,
}: {
  broken?: boolean;
  children?: ReactNode;
}): ReactNode {
  const runs = useRuns((state) => state);
  const { status, film, progress, start, stop } = runs;
  const studying = useStore(useSession().studies) > 0;
  const drawn = useDrawn(studying ? undefined : film) && !studying;
  const text = phrasesOf(runs).join(" · ");
  const ended = status === "done" && !broken ? (drawn ? "done" : "running") : "failed";
  return (
    <div className={`status ${status}`} data-run-state={status === "running" && !broken ? "running" : ended}>
      <span className="status-text" title={text}>
        {text}
      </span>
      {children}
      {status === "running" && progress && <progress aria-label="Progress" value={progress.fraction} />}
      {status === "running" && (
        <button type="button" className="stop" onClick={stop}>
          Stop
        </button>
      )}
      {status === "stopped" && (
        <button type="button" onClick={start}>
          Run again
        </button>
      )}
    </div>
  );
}
