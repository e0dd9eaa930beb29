export type SpaceAxisName = "x" | "y" | "z";
export type AxisName = SpaceAxisName | "t";
export type Side = "left" | "right" | "bottom" | "top" | "back" | "front";
export type BoundaryType = "dirichlet" | "neumann" | "robin" | "periodic";

export const SPACE_AXES: readonly SpaceAxisName[] = ["x", "y", "z"];
export const AXES: readonly AxisName[] = [...SPACE_AXES, "t"];
export const SIDES: Readonly<Record<SpaceAxisName, readonly [Side, Side]>> = {
  x: ["left", "right"],
  y: ["bottom", "top"],
  z: ["back", "front"],
};

/** A number or a formula. */
export type Source = number | string;
export interface ComplexSource {
  re?: Source;
  im?: Source;
}
export type SeriesSource = [number, number][];
export type SettingSource = Source | boolean | Source[] | ComplexSource | SeriesSource;

export interface BoundarySource {
  type: BoundaryType;
  value?: Source | ComplexSource;
  a?: Source;
  b?: Source;
}

export type Point = Partial<Record<SpaceAxisName, number>>;

export interface SliderRange {
  min: number;
  max: number;
  step?: number;
}

/** The page's own settings. A solver ignores them. */
export interface View {
  sliders?: Record<string, SliderRange>;
  /** Things to try. */
  tips?: string[];
  [setting: string]: unknown;
}

/** The one document that describes a run: a link, a file and a gallery entry all carry it. */
export interface Scenario {
  version: 1;
  title?: string;
  notes?: string;
  model: string;
  scheme?: string;
  domain: Partial<Record<AxisName, [number, number]>>;
  grid: Partial<Record<AxisName, number>>;
  define?: Record<string, Source>;
  inputs?: Record<string, SettingSource>;
  boundary?: Partial<Record<Side | "all", BoundarySource>>;
  options?: Record<string, SettingSource>;
  exact?: Source | Record<string, Source>;
  probes?: Point[];
  view?: View;
}
