import { LongtailError } from "../errors.ts";
import type { AxisName } from "../problem/scenario.ts";
import { place as describe } from "../problem/words.ts";
import { interpolate, lineStencil, stencilAt } from "../run/interpolation.ts";
import type { Result } from "../run/result.ts";

export type Place = Partial<Record<AxisName, number>>;

/** The named field; else both parts of a complex one; else the first. */
function partsOf({ fields }: Result, field: string | undefined): Float64Array[] {
  if (field !== undefined) return [fields[field]];
  return fields.re && fields.im ? [fields.re, fields.im] : [fields.u ?? Object.values(fields)[0]];
}

/** The final state between its points. For an ordinary equation the place is a time. */
export function valueAt(result: Result, place: Place, field?: string): number {
  const { t } = result.points;
  const stencil = t
    ? lineStencil({ coordinates: t }, place.t ?? t[t.length - 1])
    : stencilAt(result.mesh, place);
  if (!stencil)
    throw new LongtailError("probes", `${describe(place)} lies outside the region of the problem`);
  return interpolate(stencil, partsOf(result, field)[0]);
}

const rounded = (coordinate: number): number => Math.round(coordinate * 1e9) / 1e9 + 0;

/** How far two results are apart at the points that they share; l2 uses those points' cell volume. */
export function distance(first: Result, second: Result, field?: string): { max: number; l2: number } {
  const axes = Object.keys(first.points);
  const placeOf = (result: Result, i: number) => axes.map((name) => rounded(result.points[name][i]));
  const [ours, theirs] = [partsOf(first, field), partsOf(second, field)];
  const indexOf = new Map(Array.from(theirs[0], (_, i) => [placeOf(second, i).join(), i]));

  const shared = axes.map(() => new Set<number>());
  let [max, sum] = [0, 0];
  for (let i = 0; i < ours[0].length; i++) {
    const place = placeOf(first, i);
    const j = indexOf.get(place.join());
    if (j === undefined) continue;
    const gap = Math.hypot(...ours.map((part, k) => part[i] - theirs[k][j]));
    [max, sum] = [Math.max(max, gap), sum + gap * gap];
    place.forEach((coordinate, k) => shared[k].add(coordinate));
  }
  if (shared[0].size === 0) throw new LongtailError("grid", "the two runs share no point");
  return { max, l2: Math.sqrt(shared.reduce((product, along) => product * medianGap(along), sum)) };
}

function medianGap(coordinates: ReadonlySet<number>): number {
  const sorted = Float64Array.from(coordinates).sort();
  const gaps = sorted
    .slice(1)
    .map((value, i) => value - sorted[i])
    .sort();
  return (gaps[(gaps.length - 1) >> 1] + gaps[gaps.length >> 1]) / 2;
}
