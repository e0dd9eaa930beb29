// What a plot shows, apart from how it looks. All text is plain: it is escaped on its way to Plotly.
import type { Extent, Values } from "../workers/protocol.ts";

export type Numbers = Values | readonly number[];

export interface PictureAxis {
  readonly title: string;
  /** In the data's own units, on a log axis too. Left out, it fits the data. */
  readonly range?: Extent;
  readonly log?: boolean;
  /** The values to mark, in place of the usual ones. */
  readonly ticks?: readonly number[];
}

export interface Line {
  readonly name: string;
  readonly x: Numbers;
  readonly y: Numbers;
  /** A place in the palette, or a share of the way along the sequential scale. Left out, the line's own place. */
  readonly colour?: number | "muted" | "ink" | { readonly share: number };
  readonly stroke?: "solid" | "dashed" | "dotted" | "none";
  /** The diameter of its points, if they are drawn. */
  readonly points?: number;
  readonly filled?: boolean;
  readonly thin?: boolean;
  readonly unlisted?: boolean;
}

/** Values on an even grid, a row for each y. NaN is outside the region. */
export interface Raster {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly rows: readonly Float64Array[];
}

export interface ColourScale {
  readonly title: string;
  readonly kind: "sequential" | "diverging" | "cyclic" | "order";
  readonly range: Extent;
}

interface Plane {
  readonly x: PictureAxis;
  readonly y: PictureAxis;
}

export interface LinesPicture extends Plane {
  readonly kind: "lines";
  readonly lines: readonly Line[];
  /** A unit is as long on one axis as on the other. */
  readonly toScale?: boolean;
}

export interface MapPicture extends Plane {
  readonly kind: "map" | "surface";
  readonly raster: Raster;
  readonly scale: ColourScale;
  /** The range of a surface's height. */
  readonly height?: Extent;
  /** Both axes are lengths. */
  readonly toScale?: boolean;
  /** Each value is a cell of its own, not a sample of a smooth field. */
  readonly cells?: boolean;
  readonly outline?: Pick<Line, "x" | "y">;
}

/** A plane through a volume: `raster` spans the two other axes, in their order. */
export interface Slice {
  readonly normal: 0 | 1 | 2;
  readonly at: number;
  readonly raster: Raster;
}

export interface SlicesPicture extends Plane {
  readonly kind: "slices";
  readonly z: PictureAxis;
  readonly slices: readonly Slice[];
  readonly scale: ColourScale;
}

export interface PathPicture extends Plane {
  readonly kind: "path";
  readonly z: PictureAxis;
  readonly path: readonly [Numbers, Numbers, Numbers];
}

export type Picture = LinesPicture | MapPicture | SlicesPicture | PathPicture;

export function isSolid({ kind }: Picture): boolean {
  return kind !== "lines" && kind !== "map";
}
