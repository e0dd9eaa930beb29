import { useMemo, type ReactNode } from "react";
import type { GridMesh } from "../../solver-core/index.ts";
import type { LinesPicture } from "../plots/picture.ts";
import { Plot } from "../plots/Plot.tsx";
import { extentOf, roomyRange } from "../plots/ranges.ts";
import { axisOf } from "../solution/main-picture.ts";
import { useStill } from "../solution/use-viewpoint.ts";
import type { Film } from "../state/film.ts";
import { Card } from "../ui/Card.tsx";
import { numeral } from "../ui/format.ts";
import { BINS, histograms, lawOf, pathOf, WALKERS } from "./walk.ts";

const SEEDS = [1, 2, 3, 4, 5];

export function PathsCard({ film }: { film: Film }): ReactNode {
  const picture = useMemo((): LinesPicture => {
    const law = lawOf(film.checked);
    const lines = SEEDS.map((seed) => ({
      name: `walker ${seed}`,
      ...pathOf(law, seed),
      thin: true,
      unlisted: true,
    }));
    return { kind: "lines", x: axisOf(film, "t"), y: axisOf(film, "x"), lines };
  }, [film]);
  const ends = picture.lines.map(({ y }) => numeral(y[y.length - 1], 2));
  return (
    <Card title={film.checked.scenario.title} retryOn={film}>
      <Plot
        main
        picture={picture}
        summary={`The paths of ${SEEDS.length} walkers, which end at x = ${ends.join(", ")}.`}
      />
    </Card>
  );
}

/** The walkers' histogram under the solver's curve. */
export function WalkCard({ film }: { film: Film }): ReactNode {
  const nodes = (film.mesh as GridMesh).axes[0].coordinates;
  const still = useStill(film);
  const counted = useMemo(() => {
    const { checked, stills, result } = film;
    // A film that is still growing would send the walkers out again with each new frame.
    const times = result ? stills.map(({ t }) => t) : [];
    return result && histograms(lawOf(checked), nodes, stills[0].fields.u, times);
  }, [film, nodes]);
  const bars = counted?.[film.stills.indexOf(still)];
  const picture = useMemo((): LinesPicture => {
    const { start, length } = film.checked.problem.axes[0];
    const sides = Array.from({ length: bars ? 2 * BINS : 0 }, (_, i) => i);
    const x = sides.map((i) => start + (length * Math.ceil(i / 2)) / BINS);
    return {
      kind: "lines",
      x: axisOf(film, "x"),
      y: { title: "u", range: roomyRange([0, 1.1 * extentOf(still.fields.u)[1]]) },
      lines: [
        {
          name: `${WALKERS} walkers`,
          x,
          y: sides.map((i) => bars![i >> 1]),
          colour: 1,
          filled: true,
          thin: true,
        },
        { name: "the equation", x: nodes, y: still.fields.u, colour: 0 },
      ],
    };
  }, [film, nodes, still, bars]);
  const [walkers, equation] = picture.lines.map(({ y }) => numeral(Math.max(0, extentOf(y)[1])));
  const summary = `At t = ${numeral(still.t)} the walkers' histogram peaks at ${walkers}, and the equation's curve at ${equation}.`;
  return (
    <Card title={film.checked.scenario.title} retryOn={film}>
      <Plot main picture={picture} summary={summary} />
    </Card>
  );
}
