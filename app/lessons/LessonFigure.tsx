import { useEffect, useRef, useState, type ReactNode, type RefObject } from "react";
import { create, useStore } from "zustand";
import type { Scenario } from "../../solver-core/index.ts";
import { PlayLink } from "../gallery/PlayLink.tsx";
import { KernelCard } from "../solution/KernelCard.tsx";
import { MainCard, NoPicture } from "../solution/MainCard.tsx";
import { Messages } from "../solution/Messages.tsx";
import { ProbeCard } from "../solution/SeriesCards.tsx";
import { TimeBar } from "../solution/TimeBar.tsx";
import { createSession, SessionContext, useRuns, type Session } from "../state/session.ts";
import type { Figure, Panel } from "./figure.ts";
import { Readouts, Sliders } from "./FigureControls.tsx";
import { OrderCard } from "./OrderCard.tsx";
import { VariantsCard } from "./VariantsCard.tsx";
import { PathsCard, WalkCard } from "./WalkCards.tsx";

/** How many of the page's figures are in each state. */
export const useFigureCounts = create(() => ({ running: 0, failed: 0 }));

const FILM_CARDS = {
  probe: ProbeCard,
  kernel: KernelCard,
  order: OrderCard,
  paths: PathsCard,
  walk: WalkCard,
};

function PanelCard({ panel, figure }: { panel: Panel; figure: Figure }): ReactNode {
  const film = useRuns((runs) => runs.film);
  if (panel === "solution") return <MainCard bare />;
  if (panel === "runs" || panel === "error" || panel === "cost")
    return <VariantsCard kind={panel} figure={figure} />;
  const Content = FILM_CARDS[panel];
  return film ? <Content film={film} /> : <NoPicture />;
}

/** Undefined until the browser has looked. */
function useNearScreen(ref: RefObject<Element | null>): boolean | undefined {
  const [near, setNear] = useState<boolean>();
  useEffect(() => {
    const observer = new IntersectionObserver((seen) => setNear(seen.at(-1)!.isIntersecting), {
      rootMargin: "300px",
    });
    observer.observe(ref.current!);
    return () => observer.disconnect();
  }, [ref]);
  return near;
}

function useCounted(session: Session, near: boolean | undefined): void {
  const status = useStore(session.runs, (runs) => runs.status);
  const studying = useStore(session.studies) > 0;
  const state = near === undefined || studying ? "running" : near && status;
  useEffect(() => {
    if (state !== "running" && state !== "failed") return undefined;
    const add = (change: number) =>
      useFigureCounts.setState((counts) => ({ [state]: counts[state] + change }));
    add(1);
    return () => add(-1);
  }, [state]);
}

function hasClock(show: readonly Panel[], { domain }: Scenario): boolean {
  const moves = (panel: Panel) =>
    panel === "kernel" || panel === "walk" || (panel === "solution" && domain.x);
  return domain.t !== undefined && show.some(moves);
}

/** A figure has a session of its own, which solves only while it is near the screen. */
export function LessonFigure({ figure }: { figure: Figure }): ReactNode {
  const [session] = useState(() => createSession(figure.scenario));
  const scenario = useStore(session.setup, (setup) => setup.scenario);
  const ref = useRef<HTMLElement>(null);
  const near = useNearScreen(ref);
  useEffect(() => (near ? session.connect() : undefined), [near, session]);
  useCounted(session, near);
  return (
    <figure ref={ref} className="card lesson-figure" aria-label={scenario.title}>
      <SessionContext value={session}>
        <div className="panels">
          {figure.show.map((panel, i) => (
            <div key={i} className={`panel panel-${panel}`}>
              {near && <PanelCard panel={panel} figure={figure} />}
            </div>
          ))}
        </div>
        {hasClock(figure.show, scenario) && (
          <div className="figure-clock">
            <TimeBar />
          </div>
        )}
        <Sliders sliders={figure.sliders} />
        <Readouts readouts={figure.readouts} />
        <Messages />
      </SessionContext>
      <div className="figure-foot">
        <button
          type="button"
          className="link"
          onClick={() => session.setup.getState().replace(figure.scenario)}
        >
          Reset
        </button>
        <PlayLink scenario={scenario}>Open in the playground</PlayLink>
      </div>
    </figure>
  );
}
