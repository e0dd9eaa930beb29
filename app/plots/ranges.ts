import type { Extent } from "../workers/protocol.ts";
import type { ColourScale, Numbers } from "./picture.ts";

export const NO_EXTENT: Extent = [Infinity, -Infinity];

/** NaN is passed over. */
export function extentOf(values: Numbers): Extent {
  let [least, most] = NO_EXTENT;
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least) least = values[i];
    if (values[i] > most) most = values[i];
  }
  return [least, most];
}

export function union(extents: readonly Extent[]): Extent {
  return extents.reduce(([a, b], [c, d]) => [Math.min(a, c), Math.max(b, d)], NO_EXTENT);
}

/** The least of 1, 2 and 5 times a power of ten that is at least `value`. */
function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((times) => times * power >= value * (1 - 1e-9)) ?? 10);
}

export function ticksIn([from, to]: Extent, most: number): number[] {
  const step = roundStep((to - from) / most);
  const first = Math.ceil(from / step - 1e-9);
  const count = Math.floor(to / step + 1e-9) - first + 1;
  return Array.from({ length: count > 0 && count < 50 ? count : 0 }, (_, i) => (first + i) * step);
}

function widened([least, most]: Extent): Extent {
  if (!(least <= most)) return [0, 1];
  const size = Math.max(-least, most);
  if (size < 1e-290) return [0, 1];
  return most - least > 1e-12 * size ? [least, most] : [least - size / 10, most + size / 10];
}

/** An axis with round ends, which holds still under a small change of the data. It takes in a zero that is near. */
export function roomyRange(extent: Extent): Extent {
  let [least, most] = widened(extent);
  const span = most - least;
  if (least > -1e-3 * span && least < span / 2) least = 0;
  if (most < 1e-3 * span && most > -span / 2) most = 0;
  const step = roundStep((most - least) / 20);
  return [least && step * Math.floor(least / step - 0.2), most && step * Math.ceil(most / step + 0.2)];
}

/** The scale with coarse round ends, which hold still while a run adds frames. */
export function steadied(scale: ColourScale): ColourScale {
  if (scale.kind === "cyclic") return scale;
  const [least, most] = widened(scale.range);
  const step = roundStep((most - least) / 5);
  return { ...scale, range: [step * Math.floor(least / step), step * Math.ceil(most / step)] };
}

/** A log axis for the positive values, over at most so many decades. */
export function logRange(series: readonly Numbers[], decades: number): Extent {
  const [least, most] = union(
    series.map((values) => extentOf(Array.from(values).filter((value) => value > 0))),
  );
  if (!(least <= most)) return [0.1, 1];
  return [Math.max(least / 1.5, most / 10 ** decades), 1.5 * most];
}

/** Values of both signs get a diverging scale, centred on zero. */
export function scaleFor(title: string, extent: Extent): ColourScale {
  const [least, most] = widened(extent);
  const size = Math.max(-least, most);
  if (Math.min(-least, most) > 0.05 * size) return { title, kind: "diverging", range: [-size, size] };
  return { title, kind: "sequential", range: [Math.abs(least) < 0.01 * most ? 0 : least, most] };
}
