import { useDeferredValue, type ReactNode } from "react";
import type { Film } from "../state/film.ts";
import { useRuns } from "../state/session.ts";
import { Guard } from "../ui/Guard.tsx";
import { KernelCard } from "./KernelCard.tsx";
import { MainCard } from "./MainCard.tsx";
import { mappedOrder, OrderMapCard } from "./OrderMapCard.tsx";
import { PortraitCard } from "./PortraitCard.tsx";
import { ErrorCard, ProbeCard, TotalsCard } from "./SeriesCards.tsx";
import { SpaceTimeCard } from "./SpaceTimeCard.tsx";
import { TimeBar } from "./TimeBar.tsx";
import "./solution.css";

/** The small pictures that a film calls for. */
function cardsOf(film: Film): ReactNode[] {
  const { model, problem } = film.checked;
  const { axes, time, fields } = problem;
  const last = film.stills.at(-1)!;
  const order = axes.length > 1 ? mappedOrder(film) : undefined;
  const cards = {
    portrait: axes.length === 0 && fields.length > 1 && <PortraitCard film={film} />,
    spaceTime: axes.length === 1 && time && <SpaceTimeCard film={film} />,
    order: order && <OrderMapCard film={film} {...order} />,
    probe: axes.length > 0 && time && <ProbeCard film={film} />,
    kernel: model.kernel && (time || model.kernel.kind === "jump") && <KernelCard film={film} />,
    totals: time && last.totals && <TotalsCard film={film} />,
    error: time && problem.exact.size > 0 && <ErrorCard film={film} />,
  };
  return Object.entries(cards).flatMap(([key, card]) =>
    card ? (
      <Guard key={key} what="This picture" retryOn={film}>
        {card}
      </Guard>
    ) : (
      []
    ),
  );
}

export function SolutionTab(): ReactNode {
  // The main picture answers the hand first.
  const film = useDeferredValue(useRuns((runs) => runs.film));
  const { axes = [], fields = [] } = film?.checked.problem ?? {};
  const square = axes.length > 1 || (axes.length === 0 && fields.length > 1);
  return (
    <div className={square ? "solution beside" : "solution"}>
      <div className="hero">
        <MainCard />
        <TimeBar />
      </div>
      <div className="cards">{film && cardsOf(film)}</div>
    </div>
  );
}
