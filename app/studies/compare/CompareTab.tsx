import { useMemo, type ReactNode } from "react";
import { place, probePoint, type CheckedScenario, type Point } from "../../../solver-core/index.ts";
import { FilmBadge, NoPicture } from "../../solution/MainCard.tsx";
import { isError, quantitiesOf } from "../../solution/quantities.ts";
import { TimeBar } from "../../solution/TimeBar.tsx";
import type { Film } from "../../state/film.ts";
import { useRuns, useSetup } from "../../state/session.ts";
import { useViewFlag, useViewNumber, useViewWord } from "../../state/use-view.ts";
import { Card } from "../../ui/Card.tsx";
import { Toggle } from "../../ui/Segmented.tsx";
import { Placeholder, StudyLayout } from "../StudyLayout.tsx";
import { useSubject } from "../use-study.ts";
import { CompareControls } from "./CompareControls.tsx";
import { DifferenceMap, Histories, Profiles, type Overlay } from "./ComparePlots.tsx";
import { GapsCard } from "./GapsCard.tsx";
import { Layer } from "./layers.ts";
import { shapeOf, useComparison, type Comparison } from "./use-comparison.ts";
import "./compare.css";

function MapCard({ overlay }: { overlay: Overlay }): ReactNode {
  const [colour, choose] = useViewNumber("compare.map", 1);
  const { others, probe } = overlay;
  const layer = others.find((each) => each.colour === colour) ?? others[0];
  const tools = others.length > 1 && (
    <select
      aria-label="Run to map"
      value={layer.colour}
      onChange={({ target }) => choose(Number(target.value))}
    >
      {others.map((each) => (
        <option key={each.colour} value={each.colour}>
          {each.name}
        </option>
      ))}
    </select>
  );
  const title = probe.z === undefined ? "Difference map" : `Difference at ${place({ z: probe.z })}`;
  return (
    <Card className="compare-map" title={title} tools={tools} retryOn={overlay}>
      <DifferenceMap overlay={overlay} layer={layer} />
    </Card>
  );
}

function useOverlay(film: Film, subject: CheckedScenario, { entries, study }: Comparison) {
  const quantities = useMemo(
    () => quantitiesOf(film).filter((each) => !isError(each) && each.id !== "phase"),
    [film],
  );
  const [id, choose] = useViewWord(
    "compare.field",
    quantities.map((each) => each.id),
  );
  const point = useSetup(({ scenario }) =>
    JSON.stringify(probePoint({ ...film.checked.scenario, view: scenario.view })),
  );
  const unstable = useRuns(({ warnings }) => warnings.some((warning) => warning.unstable));
  // A twin belongs beside its own problem, and not beside a preview or the last good picture.
  const stale = useSetup(({ checked }) => checked !== subject) || film.checked !== subject;
  const overlay = useMemo((): Overlay => {
    const quantity = quantities.find((each) => each.id === id)!;
    const probe: Point = JSON.parse(point);
    const present = new Layer({ film, unstable, name: "this run", colour: 0 }, quantity, probe);
    const others = entries.flatMap(({ name, twin }, i) => {
      const take = study.outcomes[i]?.value;
      return take && !(twin && stale)
        ? new Layer({ ...take, name, colour: i + 1 }, quantity, probe, present)
        : [];
    });
    return { present, others, symbol: quantity.symbol, probe };
  }, [film, quantities, id, point, unstable, stale, entries, study.outcomes]);
  const picker = quantities.length > 1 && (
    <select aria-label="Field" value={id} onChange={({ target }) => choose(target.value)}>
      {quantities.map((each) => (
        <option key={each.id} value={each.id}>
          {each.label}
        </option>
      ))}
    </select>
  );
  return { overlay, picker };
}

interface Props {
  film: Film;
  subject: CheckedScenario;
  comparison: Comparison;
}

function Pictures({ film, subject, comparison }: Props): ReactNode {
  const { overlay, picker } = useOverlay(film, subject, comparison);
  const [rescale, setRescale] = useViewFlag("rescale");
  const { axes, time } = film.checked.problem;
  const { y, z } = overlay.probe;
  const Curves = axes.length > 0 ? Profiles : Histories;
  const moving = axes.length > 0 && time;
  const compared = overlay.others.length > 0;
  const tools = (
    <>
      {picker}
      {moving && (
        <Toggle label="Rescale" title="Fit the scale to each frame" on={rescale} onChange={setRescale} />
      )}
    </>
  );
  const main = (
    <>
      <Card
        className="main-card"
        title={
          <>
            {axes.length > 1 ? `The runs along ${place({ y, z })}` : "The runs together"} <FilmBadge />
          </>
        }
        tools={tools}
        retryOn={overlay}
      >
        <Curves overlay={overlay} main />
      </Card>
      {moving && <TimeBar />}
    </>
  );
  return (
    <StudyLayout controls={<CompareControls comparison={comparison} />} main={main}>
      {compared && (
        <Card className="compare-difference" title="Each run minus this one" retryOn={overlay}>
          <Curves overlay={overlay} difference />
        </Card>
      )}
      {compared && axes.length > 1 && <MapCard overlay={overlay} />}
      {moving && (
        <Card title={`Probe at ${place(overlay.probe)}`} retryOn={overlay}>
          <Histories overlay={overlay} />
        </Card>
      )}
      {comparison.entries.length > 0 && <GapsCard overlay={overlay} comparison={comparison} />}
    </StudyLayout>
  );
}

function ComparisonOf({ subject }: { subject: CheckedScenario }): ReactNode {
  const comparison = useComparison(subject);
  // Just after a change of model, axes or unknowns, the film is still of the old problem.
  const film = useRuns((runs) =>
    runs.film && shapeOf(runs.film.checked) === shapeOf(subject) ? runs.film : undefined,
  );
  if (film) return <Pictures film={film} subject={subject} comparison={comparison} />;
  const main = (
    <Card className="main-card" title="The runs together">
      <NoPicture />
    </Card>
  );
  return <StudyLayout controls={<CompareControls comparison={comparison} />} main={main} />;
}

export default function CompareTab(): ReactNode {
  const subject = useSubject();
  return subject ? (
    <ComparisonOf subject={subject} />
  ) : (
    <Placeholder>A comparison needs a problem that can be solved.</Placeholder>
  );
}
