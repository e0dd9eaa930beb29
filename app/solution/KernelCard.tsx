import { useMemo, type ReactNode } from "react";
import { place, type Point } from "../../solver-core/index.ts";
import { extentOf, logRange, roomyRange, union } from "../plots/ranges.ts";
import { evenly, sampled } from "../plots/sampled.ts";
import { Sketch } from "../plots/Sketch.tsx";
import type { Film } from "../state/film.ts";
import { probePoint } from "../state/probe.ts";
import { useSetup } from "../state/session.ts";
import { Card } from "../ui/Card.tsx";
import { clock, numeral } from "../ui/format.ts";
import { useStill } from "./use-viewpoint.ts";

const SAMPLES = 80;

type Weight = (t: number, argument: number) => number;

/** The weight that the equation gives, at the probe, to the past or to other places. */
export function KernelCard({ film }: { film: Film }): ReactNode {
  const { model, problem } = film.checked;
  const probe = useSetup(({ scenario }) => JSON.stringify(probePoint(scenario)));
  const at = useMemo((): Point => JSON.parse(probe), [probe]);
  const weight = useMemo(
    (): Weight => (t, argument) => model.kernel!.weight(problem, at, t, argument),
    [model, problem, at],
  );
  const { t } = useStill(film);
  if (model.kernel!.kind === "jump") {
    return (
      <Card title={`Jumps from ${place(at)}`} tools={<span className="hint">their rate</span>} retryOn={film}>
        <Jumps {...{ weight, t }} reach={problem.axes[0].length / 2} />
      </Card>
    );
  }
  if (!problem.time) return null;
  const { start, end, length } = problem.time;
  return (
    <Card
      title={`Memory at t = ${clock(t, length)}`}
      tools={<span className="hint">weight of the past</span>}
      retryOn={film}
    >
      <Memory {...{ weight, t, start, end }} />
    </Card>
  );
}

function Memory({
  weight,
  t,
  start,
  end,
}: {
  weight: Weight;
  t: number;
  start: number;
  end: number;
}): ReactNode {
  // The weight of the last moment is infinite, so the axis is set by that of a short while ago, over the whole run.
  const range = useMemo(() => {
    const lag = (end - start) / 60;
    const rows = Array.from(evenly(start + 2 * lag, end, 6), (now) =>
      sampled((s) => weight(now, s), evenly(start, now - lag, 6)),
    );
    // A kernel that has died out by then still shows its spike.
    const spike = sampled((s) => weight(end, s) / 100, Float64Array.of(end - lag / 100));
    return roomyRange(union([[0, 0], ...[...rows, spike].map(({ y }) => extentOf(y))]));
  }, [weight, start, end]);
  const line = sampled(
    (s) => weight(t, s),
    evenly(1, 0.01, t > start ? SAMPLES : 0).map((root) => t - (t - start) * root ** 2),
  );
  const forgetful = line.y.length > 0 && line.y.every((value) => value === 0);
  const summary = forgetful
    ? "The past has no weight."
    : `The weight of the past, from ${numeral(line.y[0] ?? 0)} for the start to ${numeral(line.y.at(-1) ?? 0)} for a moment ago.`;
  return (
    <Sketch filled summary={summary} lines={[line]} x={[start, end]} y={range} xTitle="past time" cursor={t}>
      {forgetful && <p className="plot-remark">No memory: only the present counts.</p>}
    </Sketch>
  );
}

function Jumps({ weight, t, reach }: { weight: Weight; t: number; reach: number }): ReactNode {
  const line = sampled((offset) => Math.abs(weight(t, offset)), evenly(-reach, reach, 2 * SAMPLES));
  const [least, most] = logRange([line.y], 6);
  const local = !line.y.some((value) => value > 0);
  const summary = local
    ? "There are no long jumps."
    : `The rate of jumps against their length: ${numeral(line.y[0])} far to the left and ${numeral(line.y.at(-1)!)} far to the right.`;
  return (
    <Sketch
      log
      filled
      summary={summary}
      lines={local ? [] : [line]}
      x={[-reach, reach]}
      y={[10 ** Math.floor(Math.log10(least)), 10 ** Math.ceil(Math.log10(most))]}
      xTitle="distance along x"
    >
      {local && <p className="plot-remark">No long jumps: only neighbours count.</p>}
    </Sketch>
  );
}
