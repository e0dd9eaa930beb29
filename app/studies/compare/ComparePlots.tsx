import { useMemo, type ReactNode } from "react";
import type { Curve, GridMesh, Point } from "../../../solver-core/index.ts";
import { Mark } from "../../plots/Marks.tsx";
import { outlineOf } from "../../plots/outline.ts";
import type { Line, LinesPicture, MapPicture } from "../../plots/picture.ts";
import { Plot } from "../../plots/Plot.tsx";
import { extentOf, roomyRange, union } from "../../plots/ranges.ts";
import { gridRasteriser, planeRasteriser } from "../../plots/raster.ts";
import { thinned } from "../../plots/thin.ts";
import { axisOf, isCompact } from "../../solution/main-picture.ts";
import { TimeMark, useSeek } from "../../solution/TimeBar.tsx";
import { useStill } from "../../solution/use-viewpoint.ts";
import { probeChange, snapped } from "../../state/probe.ts";
import { usePlayback, useSession } from "../../state/session.ts";
import { useViewFlag } from "../../state/use-view.ts";
import { numeral } from "../../ui/format.ts";
import type { Extent } from "../../workers/protocol.ts";
import { trusted } from "../trusted.ts";
import type { Layer } from "./layers.ts";

const MAP_SAMPLES = 160;
/** Runs that agree would hide each other if all were solid. */
const STROKES = ["solid", "dashed", "dotted"] as const;

export interface Overlay {
  readonly present: Layer;
  readonly others: readonly Layer[];
  readonly symbol: string;
  readonly probe: Point;
}

interface Props {
  overlay: Overlay;
  /** Each other run − the present one, in place of the runs themselves. */
  difference?: boolean;
  main?: boolean;
}

function lineOf({ name, colour }: Layer, { x, y }: Curve, main: boolean): Line {
  return {
    name,
    ...thinned(x, y),
    colour,
    stroke: STROKES[colour === 0 ? 0 : 1 + ((colour - 1) % 2)],
    unlisted: !main,
  };
}

function summaryOf({ x, y, lines }: LinesPicture): string {
  const told = lines.map(({ name, y: values }) => {
    const [least, most] = extentOf(values);
    return least <= most
      ? `${name} runs from ${numeral(least)} to ${numeral(most)}`
      : `${name} has no values here`;
  });
  return `${y.title} against ${x.title}: ${told.join("; ")}.`;
}

const layersOf = ({ present, others }: Overlay, difference: boolean): readonly Layer[] =>
  difference ? others : [present, ...others];

const titleOf = ({ symbol }: Overlay, difference: boolean): string => (difference ? "difference" : symbol);

/** The scale holds still along the time bar, but fits the last frame, where the clock rests. */
function useRescale(): boolean {
  const [always] = useViewFlag("rescale");
  return usePlayback(({ position }) => position === 1) || always;
}

function useProbeMover(): (point: Point) => void {
  const { setup } = useSession();
  return (point) => {
    const { scenario, edit } = setup.getState();
    edit(probeChange(scenario, snapped(scenario, point)));
  };
}

/** Along x, at the clock's time. */
export function Profiles({ overlay, difference = false, main = false }: Props): ReactNode {
  const { film } = overlay.present;
  const { t } = useStill(film);
  const rescale = useRescale();
  const moveProbe = useProbeMover();
  const { layers, curveAt, whole } = useMemo(() => {
    const all = layersOf(overlay, difference);
    const at = (layer: Layer, when: number) =>
      difference ? layer.differenceProfileAt(when) : layer.profileAt(when);
    const extents = trusted(all).map((layer) => layer.extentOf((when) => at(layer, when).y));
    return { layers: all, curveAt: at, whole: union(extents) };
  }, [overlay, difference]);
  const picture = useMemo((): LinesPicture => {
    const drawn = layers.map((layer) => ({
      unstable: layer.unstable,
      line: lineOf(layer, curveAt(layer, t), main),
    }));
    const now = trusted(drawn).map(({ line }) => extentOf(line.y));
    const y = {
      title: titleOf(overlay, difference),
      range: roomyRange(rescale ? union(now) : whole),
    };
    return { kind: "lines", x: axisOf(film, "x"), y, lines: drawn.map(({ line }) => line) };
  }, [overlay, difference, main, film, layers, curveAt, whole, rescale, t]);
  return (
    <Plot main={main} picture={picture} summary={summaryOf(picture)} onPick={(x) => moveProbe({ x })}>
      {film.checked.problem.time && <Mark x={overlay.probe.x} />}
    </Plot>
  );
}

/** Against time. */
export function Histories({ overlay, difference = false, main = false }: Props): ReactNode {
  const { film } = overlay.present;
  const picture = useMemo((): LinesPicture => {
    const drawn = layersOf(overlay, difference).map((layer) => ({
      unstable: layer.unstable,
      line: lineOf(layer, difference ? layer.differenceHistory() : layer.history(), main),
    }));
    const range = roomyRange(union(trusted(drawn).map(({ line }) => extentOf(line.y))));
    const y = { title: titleOf(overlay, difference), range };
    return { kind: "lines", x: axisOf(film, "t"), y, lines: drawn.map(({ line }) => line) };
  }, [overlay, difference, main, film]);
  return (
    <Plot main={main} picture={picture} summary={summaryOf(picture)} onPick={useSeek(film)}>
      <TimeMark film={film} along="x" />
    </Plot>
  );
}

/** One run's difference over the plane; in a volume, over the plane of x and y through the probe. */
export function DifferenceMap({
  overlay: { present, probe },
  layer,
}: {
  overlay: Overlay;
  layer: Layer;
}): ReactNode {
  const { film } = present;
  const { t } = useStill(film);
  const moveProbe = useProbeMover();
  const { rasterise, whole } = useMemo(
    () => ({
      rasterise:
        probe.z === undefined
          ? planeRasteriser(film.mesh, MAP_SAMPLES)
          : gridRasteriser(film.mesh as GridMesh, MAP_SAMPLES, 2, probe.z),
      whole: layer.extentOf((when) => layer.differenceAt(when)),
    }),
    [film, layer, probe.z],
  );
  const rescale = useRescale();
  const { picture, summary } = useMemo(() => {
    const values = layer.differenceAt(t);
    const sizeOf = ([least, most]: Extent) => Math.max(0, -least, most);
    const now = sizeOf(extentOf(values));
    const size = (rescale ? now : sizeOf(whole)) || 1;
    const { mask } = film.mesh as GridMesh;
    const map: MapPicture = {
      kind: "map",
      x: axisOf(film, "x"),
      y: axisOf(film, "y"),
      // The rasteriser blanks what is masked, and NaN there would eat into the rim.
      raster: rasterise(mask ? values.map((value, i) => (mask[i] ? value : 0)) : values),
      scale: { title: "", kind: "diverging", range: [-size, size] },
      toScale: isCompact(film),
      outline: probe.z === undefined ? outlineOf(film.mesh) : undefined,
    };
    return { picture: map, summary: `${layer.name} differs from this run by at most ${numeral(now)}.` };
  }, [film, layer, probe.z, rasterise, rescale, whole, t]);
  return (
    <Plot picture={picture} summary={summary} onPick={(x, y) => moveProbe({ x, y })}>
      <Mark x={probe.x} y={probe.y} />
    </Plot>
  );
}
