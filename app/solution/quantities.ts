import { interpolate, isComplex, stencilAt, type Point } from "../../solver-core/index.ts";
import type { ColourScale } from "../plots/picture.ts";
import { extentOf, scaleFor, steadied, union } from "../plots/ranges.ts";
import type { Film } from "../state/film.ts";
import type { Extent, Still, Values } from "../workers/protocol.ts";

type Sample = Pick<Still, "fields" | "exact">;

/** Something to draw, made point by point from a film's fields. */
export interface Quantity {
  readonly id: string;
  /** For its button. */
  readonly label: string;
  /** For its axis. */
  readonly symbol: string;
  /** The fields that it is made of. */
  readonly reads: readonly string[];
  of(sample: Sample): Values;
}

const field = (id: string, label = id, symbol = id): Quantity => ({
  id,
  label,
  symbol,
  reads: [id],
  of: ({ fields }) => fields[id],
});

function ofParts(
  id: string,
  label: string,
  symbol: string,
  value: (re: number, im: number) => number,
): Quantity {
  return {
    id,
    label,
    symbol,
    reads: ["re", "im"],
    of({ fields: { re, im } }) {
      // A typed array's own `map` is far slower, and a colour scale reads every frame.
      const values = re.slice();
      for (let i = 0; i < values.length; i++) values[i] = value(re[i], im[i]);
      return values;
    },
  };
}

const COMPLEX: readonly Quantity[] = [
  ofParts("modulus", "Modulus", "|ψ|", (re, im) => Math.sqrt(re * re + im * im)),
  ofParts("phase", "Phase", "arg ψ", (re, im) => Math.atan2(im, re)),
  field("re", "Real", "Re ψ"),
  field("im", "Imaginary", "Im ψ"),
];

/** The first level has no exact values, and is data, not an answer. */
function errorOf(name: string): Quantity {
  return {
    id: "#error",
    label: "Error",
    symbol: `${name} − exact`,
    reads: [],
    of: ({ fields, exact }) => fields[name].map((value, i) => (exact ? value - exact[name][i] : 0)),
  };
}

/** The first is the one shown at first. */
export function quantitiesOf({ checked, stills }: Film): Quantity[] {
  const own = isComplex(checked.model) ? COMPLEX : Object.keys(stills[0].fields).map((name) => field(name));
  const [measured] = Object.keys(stills.at(-1)!.exact ?? {});
  return measured && checked.problem.axes.length > 0 ? [...own, errorOf(measured)] : [...own];
}

export const isError = (quantity: Quantity): boolean => quantity.reads.length === 0;

/** The quantity of the exact solution, if that names the fields for it. */
export function exactOf(quantity: Quantity, { exact }: Sample): Values | undefined {
  const known = exact && !isError(quantity) && quantity.reads.every((name) => Object.hasOwn(exact, name));
  return known ? quantity.of({ fields: exact }) : undefined;
}

const extents = new WeakMap<Still, Map<string, Extent>>();

export function extentIn(stills: readonly Still[], quantity: Quantity): Extent {
  if (quantity.id === "phase") return [-Math.PI, Math.PI];
  return union(
    stills.map((still) => {
      const known = extents.get(still) ?? new Map<string, Extent>();
      extents.set(still, known);
      if (!known.has(quantity.id)) known.set(quantity.id, extentOf(quantity.of(still)));
      return known.get(quantity.id)!;
    }),
  );
}

/** The extent without a sharp start, which would leave the rest of the run flat or dark. */
export function settledExtent(stills: readonly Still[], quantity: Quantity): Extent {
  const [whole, later] = [stills, stills.slice(Math.floor(stills.length / 6))].map((some) =>
    extentIn(some, quantity),
  );
  const share = (later[1] - later[0]) / (whole[1] - whole[0]);
  return share < 0.75 && share > 0.02 ? later : whole;
}

/** One scale for all these stills. */
export function colourScaleOf(film: Film, stills: readonly Still[], quantity: Quantity): ColourScale {
  const scale = tightScaleOf(stills, quantity);
  return film.result ? scale : steadied(scale);
}

function tightScaleOf(stills: readonly Still[], quantity: Quantity): ColourScale {
  const { id, symbol: title } = quantity;
  if (id === "phase") return { title, kind: "cyclic", range: extentIn(stills, quantity) };
  if (id.startsWith("#log")) return { title, kind: "sequential", range: extentIn(stills, quantity) };
  return scaleFor(title, settledExtent(stills, quantity));
}

/** How far below its greatest value a logarithmic scale reaches. */
export const DECADES = 5;

/** The logarithm of a quantity's size, cut off where the scale ends. */
export function logarithmOf(quantity: Quantity, { stills }: Film): Quantity {
  const [least, most] = extentIn(stills, quantity);
  const floor = 10 ** (Math.ceil(Math.log10(Math.max(-least, most) || 1)) - DECADES);
  return {
    ...quantity,
    id: `#log ${floor} ${quantity.id}`,
    symbol: `log₁₀|${quantity.symbol.replaceAll("|", "")}|`,
    of: (sample) => quantity.of(sample).map((value) => Math.log10(Math.max(floor, Math.abs(value)))),
  };
}

/** The quantity over time at a point: at every step where a probe recorded it, and otherwise from the frames. */
export function seriesAt(film: Film, point: Point, quantity: Quantity): { x: Float64Array; y: Values } {
  const record = film.records.find(({ at }) => at.x === point.x && at.y === point.y && at.z === point.z);
  if (record && !isError(quantity)) return { x: record.t, y: quantity.of(record) };
  const stencil = stencilAt(film.mesh, point);
  const atPoint = (fields: Sample["fields"]) =>
    Object.fromEntries(
      Object.entries(fields).map(([name, values]) => [
        name,
        Float64Array.of(stencil ? interpolate(stencil, values) : Number.NaN),
      ]),
    );
  return {
    x: Float64Array.from(film.stills, ({ t }) => t),
    y: Float64Array.from(
      film.stills,
      ({ fields, exact }) => quantity.of({ fields: atPoint(fields), exact: exact && atPoint(exact) })[0],
    ),
  };
}
