import { useMemo, type ReactNode } from "react";
import { isComplex, SPACE_AXES, type Point } from "../../solver-core/index.ts";
import { Mark } from "../plots/Marks.tsx";
import { Plot } from "../plots/Plot.tsx";
import type { Film } from "../state/film.ts";
import { probeChange, probePoints, snapped } from "../state/probe.ts";
import { useRuns, useSession, useSetup } from "../state/session.ts";
import { useViewFlag, useViewWord } from "../state/use-view.ts";
import { Card } from "../ui/Card.tsx";
import { duration, numeral } from "../ui/format.ts";
import { Segmented, Toggle } from "../ui/Segmented.tsx";
import { Slider } from "../ui/Slider.tsx";
import { mainPicture, mainSummary, type Viewpoint } from "./main-picture.ts";
import { isError, quantitiesOf } from "./quantities.ts";
import { TimeMark, useSeek } from "./TimeBar.tsx";
import { useStill, useViewpoint } from "./use-viewpoint.ts";
import "./solution.css";

/** Says so when the film is not the answer to the present scenario. */
export function FilmBadge(): ReactNode {
  const badge = useRuns(({ preview, status, film: shown }) => {
    if (!shown) return undefined;
    if (status === "failed") return shown.result ? "last good picture" : "unstable: not a solution";
    return preview ? "coarse preview" : undefined;
  });
  return badge && <span className="badge">{badge}</span>;
}

/** The solution, large. With `bare` it has no controls of its own. */
export function MainCard({ bare = false }: { bare?: boolean }): ReactNode {
  const film = useRuns((runs) => runs.film);
  const title = useSetup(({ scenario, checked }) => scenario.title ?? checked?.model.name ?? "Solution");
  return (
    <Card
      className="main-card"
      title={
        <>
          {title} <FilmBadge />
        </>
      }
      tools={film && !bare && <Tools film={film} />}
      retryOn={film}
    >
      {film ? <MainPlot film={film} /> : <NoPicture />}
    </Card>
  );
}

export function NoPicture(): ReactNode {
  const { status, start } = useRuns((runs) => runs);
  const seconds = useSetup(({ checked }) => checked?.cost.seconds ?? 0);
  if (status === "running") return <div className="placeholder loading" />;
  return (
    <div className="placeholder">
      {status === "waiting" ? (
        <>
          <p>This is a long run: about {duration(seconds)}.</p>
          <button type="button" className="primary" onClick={start}>
            Run it
          </button>
        </>
      ) : (
        <p>There is no picture yet.</p>
      )}
    </div>
  );
}

function Tools({ film }: { film: Film }): ReactNode {
  const { axes, time } = film.checked.problem;
  const all = quantitiesOf(film);
  const [id, setQuantity] = useViewWord(
    "quantity",
    all.map((each) => each.id),
  );
  const [solid, setSolid] = useViewFlag("solid", axes.length === 3);
  const [rescale, setRescale] = useViewFlag("rescale");
  const [log, setLog] = useViewFlag("log");
  const { solid: drawn } = useViewpoint(film);
  const choice = axes.length > 0 && (all.some(isError) || isComplex(film.checked.model) || all.length > 1);
  return (
    <>
      {choice && (
        <Segmented
          label="What to draw"
          choices={all.map((each) => [each.id, each.label])}
          value={id}
          onChange={setQuantity}
        />
      )}
      {axes.length > 0 && time && (
        <Toggle label="Rescale" title="Fit the scale to each frame" on={rescale} onChange={setRescale} />
      )}
      {id !== "phase" && <Toggle label="log" title="Logarithmic scale" on={log} onChange={setLog} />}
      {axes.length > 1 && (
        <Toggle label={solid && !drawn ? "3D needs WebGL" : "3D"} on={solid} onChange={setSolid} />
      )}
    </>
  );
}

function MainPlot({ film }: { film: Film }): ReactNode {
  const { setup } = useSession();
  const dimension = film.checked.problem.axes.length;
  const classical = useRuns((runs) => (dimension < 2 ? runs.classical : undefined));
  const viewpoint = useViewpoint(film);
  const now = useStill(film);
  const still = dimension === 0 ? film.stills[0] : now;
  const picture = useMemo(
    () => mainPicture(film, classical, still, viewpoint),
    [film, classical, still, viewpoint],
  );
  const probes: Point[] = JSON.parse(useSetup(({ scenario }) => JSON.stringify(probePoints(scenario))));
  const seek = useSeek(film);
  const [across, down] = SPACE_AXES.filter((_, k) => dimension < 3 || k !== viewpoint.normal);

  function pick(x: number, y: number): void {
    if (dimension === 0) return seek(x);
    const { scenario, edit } = setup.getState();
    const depth = dimension === 3 && { [SPACE_AXES[viewpoint.normal]]: viewpoint.cuts[viewpoint.normal] };
    edit(probeChange(scenario, snapped(scenario, { [across]: x, [down]: y, ...depth })));
  }

  return (
    <>
      <Plot
        main
        streaming={!film.result}
        picture={picture}
        summary={mainSummary(film, still, viewpoint.quantity)}
        onPick={pick}
      >
        {dimension === 0 ? (
          <TimeMark film={film} along="x" />
        ) : (
          probes.map((probe, i) => (
            <Mark key={i} x={probe[across]} y={dimension > 1 ? probe[down] : undefined} />
          ))
        )}
      </Plot>
      {dimension === 3 && <Cuts film={film} viewpoint={viewpoint} />}
    </>
  );
}

/** Where the slices of a volume lie. */
function Cuts({ film, viewpoint: { solid, cuts, normal } }: { film: Film; viewpoint: Viewpoint }): ReactNode {
  const setView = useSetup((setup) => setup.setView);
  const [across, setAcross] = useViewWord("across", SPACE_AXES.toReversed());
  return (
    <div className="cuts">
      {!solid && (
        <Segmented
          label="Slice across"
          choices={SPACE_AXES.map((name) => [name, name])}
          value={across}
          onChange={setAcross}
        />
      )}
      {film.checked.problem.axes.map(
        ({ name, start, end, length }, k) =>
          (solid || k === normal) && (
            <div key={name}>
              <span>
                {name} = {numeral(cuts[k])}
              </span>
              <Slider
                label={`Slice at ${name}`}
                {...{ value: cuts[k], min: start, max: end, step: length / 100 }}
                onChange={(at) => setView({ [`cuts.${name}`]: at })}
              />
            </div>
          ),
      )}
    </div>
  );
}
