import type { AutoSource, Conditions } from "./auto-source.ts";
import type { Problem } from "./problem.ts";
import type { BoundaryType, Point, Scenario, Side } from "./scenario.ts";
import type { Settings, Variable } from "./setting.ts";
import type { Steps } from "./steps.ts";

/** Estimates, good to a factor of three or so on a laptop. A run is refused before it allocates too much. */
export interface Cost {
  readonly bytes: number;
  readonly seconds: number;
}

/** Expected orders of convergence on a smooth solution. */
export interface Rates {
  readonly space?: number | "spectral";
  readonly time?: number | "spectral";
}

/** What one step on u′ = −A·u + λu multiplies u by, where x = τλ and z = τA. */
export type Amplification = (x: { re: number; im: number }, z: number) => { re: number; im: number };

export interface SchemeDescription<P extends Problem = Problem> {
  readonly id: string;
  readonly name: string;
  /** One line for the picker. */
  readonly summary: string;
  /** Authors and year. */
  readonly citation?: string;
  /** Numbers of space axes that it takes. */
  readonly dimensions: readonly number[];
  /** Where it takes fewer types than its model. */
  readonly boundaries?: readonly BoundaryType[];
  /** The least `grid` along a space axis; 2 if left out. */
  readonly leastIntervals?: number;
  readonly options: Settings;
  /** Its option `grading` is not that of the time steps. */
  readonly ownGrading?: boolean;
  /** The options that set its resolution, along axes where `grid` only samples the output. */
  readonly resolution?: { readonly space?: string; readonly time?: string };
  /** The sizes that those options stand for when they are left out. */
  impliedSizes?(problem: P): { readonly space?: number; readonly time?: number };
  /** The options that set the degree of its polynomials. */
  readonly degrees?: readonly string[];
  /** It picks its own time steps, and `grid.t` only samples the output. */
  readonly adaptive?: boolean;
  /** Whether its step has a limit that shrinks with the grid spacing. */
  explicit?(problem: P): boolean;
  amplification?(): Promise<Amplification>;
  /** Its probes do not read the space grid, so a run for their sake alone may take the coarsest. */
  readonly gridlessProbes?: boolean;
  rates(problem: P): Rates;
  cost(problem: P): Cost;
  /** Throws a LongtailError if it cannot take the problem. The picker calls it, so it samples no grid. */
  check?(problem: P): void;
  /** The scheme's code, fetched when first used. */
  load(): Promise<(problem: P) => Steps>;
}

/** The weight that the equation gives, at a point and time t, to the past or to other places. */
export type Kernel<P extends Problem> =
  | { readonly kind: "memory"; weight(problem: P, at: Point, t: number, pastTime: number): number }
  | { readonly kind: "jump"; weight(problem: P, at: Point, t: number, offsetAlongX: number): number };

export interface Example {
  readonly id: string;
  /** With a title, notes, and in `view` the range of each slider and things to try. */
  readonly scenario: Scenario;
}

export interface Paper {
  /** The name of its case file. */
  readonly id: string;
  /** Authors and year. */
  readonly citation: string;
  readonly title: string;
  readonly venue?: string;
  readonly method: string;
  readonly errata: readonly string[];
  /** Its case file. */
  readonly cases: unknown;
}

export type Subject = "Memory in time" | "Jumps in space" | "Rivers";

/** Validation, the page's form and the reference all come from this. It imports no scheme's code. */
export interface ModelDescription<P extends Problem = Problem> {
  readonly id: string;
  readonly name: string;
  /** One short line for the picker. */
  readonly summary: string;
  readonly subject: Subject;
  /** LaTeX, with each order inside \order{…}. Terms that the problem lacks are left out. */
  equation(problem: P, scheme: string): string;
  readonly time: "required" | "optional" | "none";
  /** Each field with its label; the first is the main one. Empty where an input names the unknowns. */
  readonly fields: Readonly<Record<string, string>>;
  /** The fields that `errors` covers, where that is not all that `exact` names. */
  readonly measured?: readonly string[];
  readonly inputs: Settings;
  readonly boundary: {
    /** The first is the default. */
    readonly types: readonly BoundaryType[];
    readonly defaults?: Readonly<Partial<Record<Side, BoundaryType>>>;
    /** What a value may depend on; space and time if left out. */
    readonly variables?: readonly Variable[];
    /** From this many space axes on, only `all` may be set. */
    readonly wholeFrom?: number;
    /** One line, where the value holds on more than the boundary. */
    readonly meaning?: string;
  };
  /** The first that takes the problem's dimension is the default. */
  readonly schemes: readonly SchemeDescription[];
  /** The inputs that give the classical equation. A list takes the value in each of its entries. */
  readonly classical: { readonly label: string; inputs(scenario: Scenario): NonNullable<Scenario["inputs"]> };
  readonly kernel?: Kernel<P>;
  /** The totals of a run that bring mass in. The others say where it is or went, and `imbalance` what is missing. */
  readonly supplies?: readonly string[];
  /** Its coefficients can be written from a table of reaches. */
  readonly reaches?: boolean;
  /** Refusals that hold for every scheme. */
  check?(problem: P): void;
  /** How `"source": "auto"` is met under the scheme of this id. It throws where that is impractical. */
  autoSource?(problem: P, scheme: string): AutoSource;
  conditions?(problem: P): Conditions;
  /** The page opens on the first. */
  examples(): Promise<readonly Example[]>;
  papers(): Promise<readonly Paper[]>;
}

// The checker builds each problem from the very settings that type it, so the registry may forget those types.
export function defineScheme<P extends Problem>(scheme: SchemeDescription<P>): SchemeDescription {
  return scheme as unknown as SchemeDescription;
}

export function defineModel<P extends Problem>(model: ModelDescription<P>): ModelDescription {
  return model;
}
