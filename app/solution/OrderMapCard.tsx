import { useMemo, type ReactNode } from "react";
import type { Input } from "../../solver-core/index.ts";
import { outlineOf } from "../plots/outline.ts";
import type { MapPicture } from "../plots/picture.ts";
import { Plot } from "../plots/Plot.tsx";
import { extentOf, roomyRange, union } from "../plots/ranges.ts";
import { evenly, sampledPlane } from "../plots/sampled.ts";
import type { Film } from "../state/film.ts";
import { Card } from "../ui/Card.tsx";
import { numeral } from "../ui/format.ts";
import { isCompact } from "./main-picture.ts";
import { useStill, useViewpoint } from "./use-viewpoint.ts";

const SAMPLES = 72;

export interface NamedOrder {
  readonly label: string;
  readonly order: Input;
}

/** The order worth a map: the first that varies in space, or else that of the jumps. */
export function mappedOrder({ checked: { model, problem } }: Film): NamedOrder | undefined {
  const orders = Object.entries(model.inputs).flatMap(([name, { group, label, kind }]) =>
    group === "order" && (kind === "formula" || kind === "list")
      ? [(problem.inputs[name] ?? []) as Input | Input[]].flat().map((order) => ({ label, order }))
      : [],
  );
  return (
    orders.find(({ order }) => order.variesInSpace) ?? (model.kernel?.kind === "jump" ? orders[0] : undefined)
  );
}

export function OrderMapCard({ film, label, order }: { film: Film } & NamedOrder): ReactNode {
  const { axes, time } = film.checked.problem;
  const now = useStill(film).t;
  const t = order.dependsOn("t") ? now : 0;
  const z = useViewpoint(film).cuts[2];
  const over = useMemo(() => {
    const along = (count: number) => axes.map(({ start, end }) => evenly(start, end, count));
    return (when: number, count: number) =>
      sampledPlane((x, y) => order.uncheckedAt({ x, y, z, t: when }), along(count)[0], along(count)[1]);
  }, [axes, order, z]);
  const range = useMemo(() => {
    const times = time && order.dependsOn("t") ? Array.from(evenly(time.start, time.end, 9)) : [0];
    const [least, most] = union(times.flatMap((when) => over(when, 24).rows.map(extentOf)));
    return most - least > 1e-6 ? ([least, most] as const) : roomyRange([least, most]);
  }, [over, time, order]);
  const [toScale, outline] = [isCompact(film), axes.length === 2 ? outlineOf(film.mesh) : undefined];
  const picture = useMemo(
    (): MapPicture => ({
      kind: "map",
      x: { title: "x", range: [axes[0].start, axes[0].end] },
      y: { title: "y", range: [axes[1].start, axes[1].end] },
      raster: over(t, SAMPLES),
      scale: { title: "", kind: "order", range },
      toScale,
      outline,
    }),
    [axes, over, t, range, toScale, outline],
  );
  const [least, most] = union(picture.raster.rows.map(extentOf));
  return (
    <Card title={z === undefined ? label : `${label} at z = ${numeral(z)}`} retryOn={film}>
      <Plot
        picture={picture}
        summary={`${label} over x and y, between ${numeral(least)} and ${numeral(most)}.`}
      />
    </Card>
  );
}
