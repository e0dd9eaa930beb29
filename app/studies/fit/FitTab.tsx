import { useDeferredValue, useState, type ReactNode } from "react";
import { fitsAddress } from "../../state/address.ts";
import { useRuns, useSetup } from "../../state/session.ts";
import { useViewFlag } from "../../state/use-view.ts";
import { Card } from "../../ui/Card.tsx";
import { StudyLayout } from "../StudyLayout.tsx";
import { FitControls } from "./FitControls.tsx";
import { CurvesPlot, ResidualPlot } from "./FitPlots.tsx";
import { Reader, Sources, Welcome } from "./Intake.tsx";
import { useJobs } from "./jobs.ts";
import { counted } from "./pictures.ts";
import { RankingCard, ResultCard, useIsTaken } from "./ResultCards.tsx";
import { RiverOffer } from "./RiverOffer.tsx";
import { Stations } from "./Stations.tsx";
import { dataOf, type Curve, type Data } from "./stored.ts";
import { misfitOf, useCurves } from "./use-fitting.ts";
import "./fit.css";

function Controls({
  data,
  curves,
  misfit,
}: {
  data: Data;
  curves: readonly Curve[];
  misfit?: string;
}): ReactNode {
  const edit = useSetup((setup) => setup.edit);
  const inAddress = useSetup(({ scenario }) => fitsAddress(scenario));
  const [asked, setAsked] = useState(false);
  const offering = asked || misfit !== undefined;
  const count = data.series.reduce((sum, { t }) => sum + t.length, 0);
  const lowered = data.series.some(({ background }) => background !== 0);
  return (
    <>
      <div className="row fit-head">
        <p>
          <strong>{data.name}</strong>{" "}
          <span className="hint">
            {counted(count, "value")}
            {lowered && ", less their background"}
          </span>
        </p>
        <Sources name={data.name} />
        {!offering && (
          <button type="button" className="link" onClick={() => setAsked(true)}>
            New river
          </button>
        )}
        <button
          type="button"
          className="link"
          onClick={() => edit({ "view.data": undefined, "view.fit": undefined })}
        >
          Remove data
        </button>
      </div>
      {!inAddress && (
        <p className="hint">
          These data are too long for the address bar. To keep them, save the set-up under Export.
        </p>
      )}
      <Stations curves={curves} river={offering} />
      {offering ? (
        <RiverOffer {...{ data, curves, misfit }} onDone={() => setAsked(false)} />
      ) : (
        <FitControls curves={curves} />
      )}
    </>
  );
}

function Fitting({ data }: { data: Data }): ReactNode {
  const curves = useCurves(data);
  const misfit = useSetup(({ scenario }) => misfitOf(scenario, curves));
  const [log] = useViewFlag("fit.log");
  const { fit, comparison, latest } = useJobs();
  const comparing = latest === "comparison" && comparison?.status === "running";
  const state = comparing ? comparison.state : fit?.state;
  const covered = useIsTaken(state) && state !== undefined;
  const film = useRuns((runs) => (misfit || covered || comparing ? undefined : runs.film));
  const shared = { curves, timeUnit: data.timeUnit };
  // The main picture answers first.
  const [laterFilm, laterState] = [useDeferredValue(film), useDeferredValue(state)];
  const main = (
    <Card className="main-card" title={misfit ? "The data" : "Data and model"} retryOn={curves}>
      <CurvesPlot {...shared} film={film} state={state} alone={misfit !== undefined} />
    </Card>
  );
  return (
    <StudyLayout controls={<Controls {...{ data, curves, misfit }} />} main={main}>
      {latest === "comparison" && (comparison?.ranking || comparison?.failures) && (
        <RankingCard job={comparison} />
      )}
      {fit?.state && <ResultCard job={fit} state={fit.state} />}
      {latest === "fit" && comparison?.ranking && <RankingCard job={comparison} />}
      <Card title="The tail, on a log axis" retryOn={curves}>
        <CurvesPlot {...shared} film={laterFilm} state={laterState} log />
      </Card>
      {laterState && (
        <Card title={log ? "Residuals of the logarithm" : "Residuals"} retryOn={laterState}>
          <ResidualPlot {...shared} state={laterState} />
        </Card>
      )}
    </StudyLayout>
  );
}

export default function FitTab(): ReactNode {
  const data = useSetup(({ scenario }) => dataOf(scenario));
  return (
    <>
      {data ? <Fitting data={data} /> : <Welcome />}
      <Reader />
    </>
  );
}
