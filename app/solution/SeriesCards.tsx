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
import { axisOf, classicalLine } from "./main-picture.ts";
import { isError, seriesAt } from "./quantities.ts";
import { TimeMark, useSeek } from "./TimeBar.tsx";
import { useQuantity } from "./use-viewpoint.ts";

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
    const curve = (of: Film, point: Point) => {
      const { x, y } = seriesAt(of, point, quantity);
      return thinned(x, y);
    };
    const all: Point[] = JSON.parse(points);
    const own = all.map((point): Line => ({ name: place(point), ...curve(film, point) }));
    if (!classical || isError(quantity)) return own;
    return [
      ...own,
      ...all.map((point) => ({ ...classicalLine(film, curve(classical, point)), unlisted: true })),
    ];
  }, [film, classical, points, quantity]);
  return (
    <Card
      title={JSON.parse(points).length > 1 ? "Probes" : `Probe at ${lines[0].name}`}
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

export function TotalsCard({ film }: { film: Film }): ReactNode {
  return (
    <Card title="Mass balance" retryOn={film}>
      <TimePlot film={film} lines={useLines(film, "totals")} symbol="mass" />
    </Card>
  );
}
