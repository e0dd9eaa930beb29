// The small pictures of something against time.
import { useMemo, type ReactNode } from "react";
import { place, type Point } from "../../solver-core/index.ts";
import type { Line, LinesPicture } from "../plots/picture.ts";
import { Plot } from "../plots/Plot.tsx";
import { extentOf, logRange, roomyRange, union } from "../plots/ranges.ts";
import { thinned } from "../plots/thin.ts";
import type { Film } from "../state/film.ts";
import { probePoints } from "../state/probe.ts";
import { useRuns, useSetup } from "../state/session.ts";
import { useViewFlag } from "../state/use-view.ts";
import { Card } from "../ui/Card.tsx";
import { numeral } from "../ui/format.ts";
import { Toggle } from "../ui/Segmented.tsx";
import { axisOf, classicalLine, together } from "./main-picture.ts";
import { isError, seriesAt } from "./quantities.ts";
import { TimeMark, useSeek } from "./TimeBar.tsx";
import { useQuantity } from "./use-viewpoint.ts";

/** A total below this share of the largest would lie on the axis. */
const UNSEEN_SHARE = 0.01;

interface Props {
  film: Film;
  lines: readonly Line[];
  symbol: string;
  log?: boolean;
}

function TimePlot({ film, lines, symbol, log = false }: Props): ReactNode {
  const picture = useMemo((): LinesPicture => {
    const values = lines.map(({ y }) => y);
    const range = log ? logRange(values, 4) : roomyRange(union(values.map(extentOf)));
    return { kind: "lines", x: axisOf(film, "t"), y: { title: symbol, range, log }, lines };
  }, [film, lines, symbol, log]);
  const told = lines.slice(0, 6).map(({ name, x, y }) => {
    const most = extentOf(y)[1];
    return `${name} peaks at ${numeral(most)} when t = ${numeral(x[y.indexOf(most)])}, and ends at ${numeral(y[y.length - 1])}`;
  });
  return (
    <Plot picture={picture} summary={`${symbol} against time: ${told.join("; ")}.`} onPick={useSeek(film)}>
      <TimeMark film={film} along="x" />
    </Plot>
  );
}

export function ProbeCard({ film }: { film: Film }): ReactNode {
  const quantity = useQuantity(film);
  const classical = useRuns((runs) => runs.classical);
  const points = useSetup(({ scenario }) => JSON.stringify(probePoints(scenario)));
  const [log, setLog] = useViewFlag("probeLog");
  const lines = useMemo(() => {
    const curve = (of: Film, point: Point, drawn = quantity) => {
      const { x, y } = seriesAt(of, point, drawn);
      return thinned(x, y);
    };
    const all: Point[] = JSON.parse(points);
    // One probe has room for all the fields.
    const fields = together(film, quantity);
    const own: Line[] =
      all.length === 1 && fields.length > 1
        ? fields.map((each) => ({ name: each.symbol, ...curve(film, all[0], each) }))
        : all.map((point) => ({ name: place(point), ...curve(film, point) }));
    if (!classical || isError(quantity)) return own;
    return [
      ...own,
      ...all.map((point) => ({ ...classicalLine(film, curve(classical, point)), unlisted: true })),
    ];
  }, [film, classical, points, quantity]);
  return (
    <Card
      title={JSON.parse(points).length > 1 ? "Probes" : `Probe at ${place(JSON.parse(points)[0])}`}
      tools={<Toggle label="log" title="Logarithmic axis" on={log} onChange={setLog} />}
      retryOn={film}
    >
      <TimePlot film={film} lines={lines} symbol={quantity.symbol} log={log} />
    </Card>
  );
}

/** Lines of the numbers that some stills carry. */
function useLines(film: Film, part: "errors" | "totals", only?: string): Line[] {
  return useMemo(() => {
    const stills = film.stills.filter((still) => still[part]);
    const numbers = stills.map((still) => still[part] as Readonly<Record<string, number>>);
    const names = only?.split(" ") ?? Object.keys(numbers[0] ?? {});
    const lines = names.map((name) => ({
      name,
      x: stills.map(({ t }) => t),
      y: numbers.map((each) => each[name]),
    }));
    return lines.filter(({ y }) => part === "errors" || y.some((value) => value !== 0));
  }, [film, part, only]);
}

export function ErrorCard({ film }: { film: Film }): ReactNode {
  return (
    <Card
      title={film.checked.problem.axes.length > 0 ? "Error against the exact solution" : "Error so far"}
      retryOn={film}
    >
      <TimePlot film={film} lines={useLines(film, "errors", "max l2")} symbol="error" log />
    </Card>
  );
}

/** What was supplied, as one line, over the places where it is now. What is missing is a figure. */
export function TotalsCard({ film }: { film: Film }): ReactNode {
  const totals = useLines(film, "totals");
  const { supplies } = film.checked.model;
  const { lines, gap } = useMemo(() => {
    if (!supplies || totals.length === 0) return { lines: totals };
    const size = ({ y }: Line) => Math.max(...extentOf(y).map(Math.abs));
    const gains = totals.filter(({ name }) => supplies.includes(name));
    const [{ x }] = totals;
    const y = Array.from(x, (_, n) => gains.reduce((sum, gain) => sum + gain.y[n], 0));
    const supplied: Line = { name: "supplied", x, y, colour: "muted", stroke: "dashed" };
    const imbalance = totals.find(({ name }) => name === "imbalance");
    const scale = Math.max(...totals.map(size));
    const places = totals
      .filter((line) => line !== imbalance && !gains.includes(line))
      .map((line, colour) => ({ ...line, colour }))
      .filter((line) => size(line) > UNSEEN_SHARE * scale);
    return { lines: [...places, supplied], gap: imbalance ? size(imbalance) / scale : 0 };
  }, [totals, supplies]);
  const tools = gap !== undefined && (
    <span
      className="hint"
      title="The largest imbalance, as a share of the mass: the error of the scheme and the grid"
    >
      {gap < 1e-4 ? "gap < 0.01 %" : `gap ${numeral(100 * gap, 2)} %`}
    </span>
  );
  return (
    <Card title="Mass balance" tools={tools} retryOn={film}>
      <TimePlot film={film} lines={lines} symbol="mass" />
    </Card>
  );
}
