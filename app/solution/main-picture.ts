import { isComplex, type AxisName, type GridMesh } from "../../solver-core/index.ts";
import { outlineOf } from "../plots/outline.ts";
import type { Line, Picture, PictureAxis, Slice } from "../plots/picture.ts";
import { extentOf, NO_EXTENT, roomyRange, union } from "../plots/ranges.ts";
import { gridRasteriser, planeRasteriser } from "../plots/raster.ts";
import { thinned } from "../plots/thin.ts";
import { stillAt, type Film } from "../state/film.ts";
import { numeral } from "../ui/format.ts";
import type { Extent, Still, Values } from "../workers/protocol.ts";
import {
  colourScaleOf,
  DECADES,
  exactOf,
  extentIn,
  isError,
  logarithmOf,
  quantitiesOf,
  settledExtent,
  type Quantity,
} from "./quantities.ts";

/** How the user has chosen to look at a film. */
export interface Viewpoint {
  readonly quantity: Quantity;
  /** A surface in place of a map; three slices in place of one. */
  readonly solid: boolean;
  /** The scale fits each frame, not the whole run. */
  readonly rescale: boolean;
  /** Values on a logarithmic scale. */
  readonly log: boolean;
  /** The clock is at rest, so an axis may grow to hold a sharp start. */
  readonly resting: boolean;
  /** Where the slices of a volume lie along x, y and z, and which axis the flat one cuts across. */
  readonly cuts: readonly number[];
  readonly normal: Slice["normal"];
}

const MAP_SAMPLES = 256;
/** While a run goes on, its workers need the processor more than the map does. */
const STREAMING_SAMPLES = 128;
const SURFACE_SAMPLES = 100;

export function axisOf({ checked }: Film, name: AxisName): PictureAxis {
  return { title: name, range: checked.scenario.domain[name] };
}

export function classicalLine(film: Film, curve: Pick<Line, "x" | "y">): Line {
  return {
    name: `classical (${film.checked.model.classical.label})`,
    ...curve,
    colour: "muted",
    stroke: "dashed",
  };
}

const exactLine = (curve: Pick<Line, "x" | "y">, unlisted = false): Line => ({
  name: "exact",
  ...curve,
  colour: "ink",
  stroke: "dotted",
  unlisted,
});

/** Real fields share a line plot; the parts of a complex one, and the error, are shown one at a time. */
export function together(film: Film, quantity: Quantity): Quantity[] {
  return isComplex(film.checked.model) || isError(quantity)
    ? [quantity]
    : quantitiesOf(film).filter((each) => !isError(each));
}

function valueAxis(extent: Extent, log: boolean): Omit<PictureAxis, "title"> {
  const most = extent[1] > 0 ? extent[1] : 1;
  return {
    log,
    range: log ? [Math.max(extent[0] / 1.5, most / 10 ** DECADES), 1.5 * most] : roomyRange(extent),
  };
}

function profile(
  film: Film,
  classical: Film | undefined,
  still: Still,
  { quantity, rescale, log, resting }: Viewpoint,
): Picture {
  const shown = together(film, quantity);
  const curve = ({ mesh }: Film, values: Values) => {
    const { axes, mask } = mesh as GridMesh;
    return thinned(
      axes[0].coordinates,
      mask ? values.map((value, i) => (mask[i] ? value : Number.NaN)) : values,
    );
  };
  const lines = shown.map((each, i): Line => ({
    name: each.symbol,
    ...curve(film, each.of(still)),
    filled: i === 0 && each.id !== "phase" && !log,
  }));
  const extentFor = (of: Film, now: Still, each: Quantity) =>
    rescale
      ? extentIn([now], each)
      : union([
          (log ? extentIn : settledExtent)(of.stills, each),
          resting ? extentIn([now], each) : NO_EXTENT,
        ]);
  const extents = shown.map((each) => extentFor(film, still, each));
  if (classical && !isError(quantity)) {
    const beside = stillAt(classical, still.t);
    lines.push(classicalLine(film, curve(classical, shown[0].of(beside))));
    // The classical curve may leave the picture, if it would flatten the one that matters.
    const [[least, most], [low, high]] = [union(extents), extentFor(classical, beside, shown[0])];
    extents.push([Math.max(low, least - 2 * (most - least)), Math.min(high, most + 2 * (most - least))]);
  }
  shown.forEach((each, i) => {
    const exact = exactOf(each, still);
    if (exact) lines.push(exactLine(curve(film, exact), i > 0));
  });
  const y = { title: shown.map(({ symbol }) => symbol).join(", "), ...valueAxis(union(extents), log) };
  return { kind: "lines", x: axisOf(film, "x"), y, lines };
}

/** An ordinary equation's whole solution. */
function series(film: Film, classical: Film | undefined, { log }: Viewpoint): Picture {
  const record = film.records.at(-1)!;
  const names = Object.keys(record.fields);
  const lines = names.map((name): Line => ({ name, ...thinned(record.t, record.fields[name]) }));
  const axis = valueAxis(union(lines.map(({ y }) => extentOf(y))), log);
  const beside = classical?.records.at(-1);
  if (beside && Object.hasOwn(beside.fields, names[0])) {
    const line = classicalLine(film, thinned(beside.t, beside.fields[names[0]]));
    lines.push(names.length > 1 ? { ...line, name: `${names[0]}, ${line.name}` } : line);
  }
  Object.keys(film.stills.at(-1)!.exact ?? {}).forEach((name, i) => {
    const known = film.stills.filter(({ exact }) => exact);
    lines.push(
      exactLine({ x: known.map(({ t }) => t), y: known.map(({ exact }) => exact![name][0]) }, i > 0),
    );
  });
  return {
    kind: "lines",
    x: axisOf(film, "t"),
    y: { title: names.length > 3 ? "value" : names.join(", "), ...axis },
    lines,
  };
}

function plane(film: Film, still: Still, { quantity, solid, rescale }: Viewpoint): Picture {
  const stills = rescale ? [still] : film.stills;
  return {
    kind: solid ? "surface" : "map",
    x: axisOf(film, "x"),
    y: axisOf(film, "y"),
    raster: planeRasteriser(
      film.mesh,
      solid ? SURFACE_SAMPLES : film.result ? MAP_SAMPLES : STREAMING_SAMPLES,
    )(quantity.of(still)),
    scale: colourScaleOf(film, stills, quantity),
    height: roomyRange(extentIn(stills, quantity)),
    toScale: isCompact(film),
    outline: outlineOf(film.mesh),
  };
}

/** A very long domain drawn to scale would be a mere line. */
export function isCompact({ checked }: Film): boolean {
  const lengths = checked.problem.axes.map(({ length }) => length);
  return Math.max(...lengths) <= 6 * Math.min(...lengths);
}

function volume(film: Film, still: Still, { quantity, solid, rescale, cuts, normal }: Viewpoint): Picture {
  const values = quantity.of(still);
  const scale = colourScaleOf(film, rescale ? [still] : film.stills, quantity);
  const cut = (across: Slice["normal"], samples: number): Slice => ({
    normal: across,
    at: cuts[across],
    raster: gridRasteriser(film.mesh as GridMesh, samples, across, cuts[across])(values),
  });
  const axes = (["x", "y", "z"] as const).map((name) => axisOf(film, name));
  if (solid) {
    const slices = ([0, 1, 2] as const).map((across) => cut(across, SURFACE_SAMPLES));
    return { kind: "slices", x: axes[0], y: axes[1], z: axes[2], slices, scale };
  }
  const [x, y] = axes.toSpliced(normal, 1);
  return { kind: "map", x, y, raster: cut(normal, MAP_SAMPLES).raster, scale, toScale: isCompact(film) };
}

/** The picture that a film calls for, at one of its stills. */
export function mainPicture(
  film: Film,
  classical: Film | undefined,
  still: Still,
  viewpoint: Viewpoint,
): Picture {
  const dimension = film.checked.problem.axes.length;
  if (dimension === 0) return series(film, classical, viewpoint);
  if (dimension === 1) return profile(film, classical, still, viewpoint);
  const quantity = viewpoint.log ? logarithmOf(viewpoint.quantity, film) : viewpoint.quantity;
  return (dimension === 2 ? plane : volume)(film, still, { ...viewpoint, quantity });
}

/** The same in words. */
export function mainSummary(film: Film, still: Still, quantity: Quantity): string {
  const { axes, time } = film.checked.problem;
  if (axes.length === 0) {
    const ends = Object.entries(film.stills.at(-1)!.fields).map(
      ([name, [value]]) => `${name} ends at ${numeral(value, 6)}`,
    );
    return `The solution against time: ${ends.join(", ")}.`;
  }
  const [least, most] = extentIn([still], quantity);
  const peak =
    axes.length === 1
      ? (film.mesh as GridMesh).axes[0].coordinates[quantity.of(still).indexOf(most)]
      : undefined;
  const over = axes.map(({ name }) => name).join(", ");
  const [when, where] = [
    time ? ` at t = ${numeral(still.t, 6)}` : "",
    peak === undefined ? "" : `, and is greatest at x = ${numeral(peak, 4)}`,
  ];
  return `${quantity.symbol} over ${over}${when}: it runs from ${numeral(least, 6)} to ${numeral(most, 6)}${where}.`;
}
