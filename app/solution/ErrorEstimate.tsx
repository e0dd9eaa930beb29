import { useEffect, useState, type ReactNode } from "react";
import { useStore } from "zustand";
import { estimateError, refined, refusalOf, type Estimate } from "../../solver-core/index.ts";
import { plotsDrawn } from "../plots/drawing.ts";
import { extentOf, union } from "../plots/ranges.ts";
import type { Film } from "../state/film.ts";
import { useRuns, useSession, useSetup } from "../state/session.ts";
import { numeral } from "../ui/format.ts";
import { solveInWorker } from "../workers/pool.ts";
import "./estimate.css";

/** Someone who is typing, or stepping a slider by key, has moved on by then. */
const PAUSE_MILLISECONDS = 200;

function peaksOf({ stills }: Film): Record<string, number> {
  const peaks = Object.keys(stills[0].fields).map((name) => {
    const [least, most] = union(stills.map(({ fields }) => extentOf(fields[name])));
    return [name, Math.max(-least, most)];
  });
  return Object.fromEntries(peaks);
}

async function estimateOf(film: Film, signal: AbortSignal): Promise<Estimate | undefined> {
  await plotsDrawn();
  signal.throwIfAborted();
  return estimateError(
    film.checked,
    film.result!,
    (scenario) => solveInWorker(scenario, { signal }),
    peaksOf(film),
  );
}

/** The finished film's estimate. It is worked out only while nothing else wants the workers, and gives way at once. */
function useEstimate(film: Film | undefined): { estimate?: Estimate } | undefined {
  const dragging = useSetup((setup) => setup.dragging);
  const studying = useStore(useSession().studies) > 0;
  const [found, setFound] = useState<{ film: Film; estimate?: Estimate }>();
  const wanted = !dragging && !studying && found?.film !== film ? film : undefined;
  useEffect(() => {
    if (!wanted) return undefined;
    const control = new AbortController();
    const timer = setTimeout(async () => {
      const estimate = await estimateOf(wanted, control.signal).catch(() => undefined);
      if (!control.signal.aborted) setFound({ film: wanted, estimate });
    }, PAUSE_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      control.abort();
    };
  }, [wanted]);
  return found?.film === film ? found : undefined;
}

function shareText(relative: number): string {
  return relative >= 1 ? "as large as the solution" : `about ${numeral(100 * relative, 2)} % of the solution`;
}

/** For the status line: the estimated error, and a warning with a remedy if the picture is not to be trusted. */
export default function ErrorEstimate(): ReactNode {
  const film = useRuns((runs) => (runs.status === "done" && !runs.preview ? runs.film : undefined));
  const { setup } = useSession();
  const found = useEstimate(film);
  if (!film || !found) return null;
  if (!found.estimate) return <span className="estimate">no error estimate</span>;

  const { max, relative, trusted, remedy } = found.estimate;
  const finer = () => refined({ ...film.checked, scenario: setup.getState().scenario }, remedy);
  return (
    <>
      <span className="estimate" title="The largest error at the final time, judged from runs on other grids">
        estimated error {numeral(max, 2)}
      </span>
      {!trusted && (
        <div className="message warning estimate-warning" role="status">
          <p>Do not trust this picture: its error is {shareText(relative)}.</p>
          {!refusalOf(finer()) && (
            <button type="button" onClick={() => setup.getState().replace(finer())}>
              Refine
            </button>
          )}
        </div>
      )}
    </>
  );
}
