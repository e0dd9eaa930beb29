import { memo, useMemo, type ReactNode } from "react";
import type { FitState } from "../../../solver-core/index.ts";
import type { Line, LinesPicture } from "../../plots/picture.ts";
import { Plot } from "../../plots/Plot.tsx";
import { extentOf, logRange, roomyRange, union } from "../../plots/ranges.ts";
import { thinned } from "../../plots/thin.ts";
import { quantitiesOf, seriesAt } from "../../solution/quantities.ts";
import type { Film } from "../../state/film.ts";
import { numeral } from "../../ui/format.ts";
import type { Extent } from "../../workers/protocol.ts";
import { dataLine, dataSummary, titled } from "./pictures.ts";
import { isInside, isStation, placeOf, type Curve } from "./stored.ts";

const DECADES = 3.5;

/** With room for whole points on the baseline, and for a model that overshoots the peak. */
function linearRange(least: number, most: number): Extent {
  const [low, high] = roomyRange([least, most + (most - least) / 20]);
  return [Math.min(low, least - (high - low) / 50), high];
}

/** The sliders' own run at a station. */
function modelled(film: Film, curve: Curve): Pick<Line, "x" | "y"> | undefined {
  const { scenario, problem } = film.checked;
  const field = curve.field ?? problem.fields[0];
  const quantity = quantitiesOf(film).find(({ id }) => id === field);
  if (!quantity || !problem.time || !isInside(curve, scenario)) return undefined;
  const { x, y } = seriesAt(film, placeOf(curve, scenario), quantity);
  return thinned(x, y);
}

interface Props {
  curves: readonly Curve[];
  timeUnit: string;
  state: FitState | undefined;
}

/** The axes are the data's, so they hold still while the model moves. */
export const CurvesPlot = memo(function CurvesPlot(
  props: Props & { film?: Film; log?: boolean; alone?: boolean },
): ReactNode {
  const { curves, timeUnit, state, film, log = false, alone = false } = props;
  const measured = useMemo(() => {
    const lines = curves.flatMap((curve, k) => (curve.role === "unused" ? [] : dataLine(curve, k)));
    // Beside a model, a tall inlet may leave the picture: it would flatten the curves that are fitted.
    const wanted = curves.filter((curve) => isStation(curve) || ((alone || log) && curve.role === "inlet"));
    const scaled = wanted.length > 0 ? wanted : curves;
    const [from, to] = union(scaled.map(({ t }) => extentOf(t)));
    const values = scaled.map((curve) => curve.values);
    const [least, most] = union(values.map(extentOf));
    const picture: LinesPicture = {
      kind: "lines",
      x: {
        title: titled("t", timeUnit),
        range: to > from ? [from - (to - from) / 100, to + (to - from) / 100] : undefined,
      },
      y: {
        title: scaled[0].unit || "value",
        log,
        range: log ? logRange(values, DECADES) : linearRange(least, most),
      },
      lines,
    };
    return { picture, summary: dataSummary(scaled) };
  }, [curves, timeUnit, log, alone]);
  const picture = useMemo((): LinesPicture => {
    const stations = curves.filter(isStation);
    const sliders = (film ? stations : [])
      .flatMap((curve) => modelled(film!, curve) ?? [])
      .map((line, k): Line => ({
        name: "sliders",
        ...line,
        colour: "muted",
        stroke: "dashed",
        unlisted: k > 0,
      }));
    const fitted = (state?.curves ?? []).map(({ t, values }, k): Line => ({
      name: "fit",
      ...thinned(t, values),
      colour: "ink",
      thin: true,
      unlisted: k > 0,
    }));
    const lines = [...measured.picture.lines, ...sliders, ...fitted];
    return { ...measured.picture, lines: log ? lines.map((line) => ({ ...line, unlisted: true })) : lines };
  }, [measured, curves, film, state, log]);
  const summary = `${measured.summary}${state ? ` The fit has an RMSE of ${numeral(state.rmse)}.` : ""}`;
  return <Plot main={!log} picture={picture} summary={summary} />;
});

export const ResidualPlot = memo(function ResidualPlot({ curves, timeUnit, state }: Props): ReactNode {
  const picture = useMemo((): LinesPicture => {
    const stations = curves.filter(isStation);
    const lines = (state?.curves ?? [])
      .slice(0, stations.length)
      .map(({ measured: { t }, residuals }, k) => ({
        ...dataLine({ name: stations[k].name, t, values: residuals }, curves.indexOf(stations[k])),
        thin: true,
        unlisted: true,
      }));
    const [least, most] = union(lines.map(({ y }) => extentOf(y)));
    const size = Math.max(-least, most);
    return {
      kind: "lines",
      x: { title: titled("t", timeUnit) },
      y: { title: "fit − data", range: roomyRange([-size, size]) },
      lines,
    };
  }, [curves, timeUnit, state]);
  return (
    <Plot
      picture={picture}
      summary={`Residuals against time: all are within ±${numeral(picture.y.range![1])}.`}
    />
  );
});
