import type { Input } from "./input.ts";
import type { Range } from "./range.ts";
import type { AxisName, SeriesSource, Source } from "./scenario.ts";

/** `unknowns` stands for the names that the model's `names` input lists. */
export type Variable = AxisName | "u" | "unknowns";

export const SPACE: readonly Variable[] = ["x", "y", "z"];
export const SPACE_TIME: readonly Variable[] = [...SPACE, "t"];
export const STATE: readonly Variable[] = ["u", ...SPACE_TIME];

export interface OrderScale {
  toOrder(value: number): number;
  fromOrder(order: number): number;
}

interface Described {
  readonly label: string;
  /** In LaTeX, as it stands in the equation. */
  readonly symbol?: string;
  /** One line for a student. */
  readonly meaning: string;
  /** Where the page shows an input; left out, among the coefficients. */
  readonly group?: "order" | "initial";
  /** For an input of the group "order" that sets the order but is not the order itself. */
  readonly orderScale?: OrderScale;
  /** What leaving it out means, where that is no fixed value: "the same as decay". It then reads as undefined. */
  readonly optional?: string;
}

interface Formulaic extends Described {
  /** Those that the domain lacks are dropped. */
  readonly variables: readonly Variable[];
  readonly range?: Range;
  /** With neither this nor `optional`, the input is required. */
  readonly default?: Source;
}

export interface FormulaSetting extends Formulaic {
  readonly kind: "formula";
}

/** One formula or a list of them. It always reads as a list. */
export interface ListSetting extends Formulaic {
  readonly kind: "list";
  /** What an entry stands for: "term", "axis", "unknown". */
  readonly entry: string;
  /** Its length: fixed, that of the named list, or the number of space axes. One value is then repeated. */
  readonly length?: number | { readonly like: string } | "axes";
}

/** `range` bounds the imaginary part. */
export interface ComplexSetting extends Formulaic {
  readonly kind: "complex";
}

export interface ChoiceSetting extends Described {
  readonly kind: "choice";
  /** Each word with its label. */
  readonly choices: Readonly<Record<string, string>>;
  readonly default?: string;
}

export interface NumberSetting extends Described {
  readonly kind: "number";
  readonly range: Range;
  readonly integer?: boolean;
  readonly default?: number;
}

export interface FlagSetting extends Described {
  readonly kind: "flag";
  readonly default: boolean;
}

/** Pairs [t, value] with t increasing. */
export interface SeriesSetting extends Described {
  readonly kind: "series";
  readonly default?: never;
}

/** The names of a system's unknowns, which are its fields. */
export interface NamesSetting extends Described {
  readonly kind: "names";
  readonly most: number;
  readonly default?: never;
}

/** An input of a model or an option of a scheme. */
export type Setting =
  | FormulaSetting
  | ListSetting
  | ComplexSetting
  | ChoiceSetting
  | NumberSetting
  | FlagSetting
  | SeriesSetting
  | NamesSetting;

/** Declare as `{ … } as const satisfies Settings`, so that `ValuesOf` knows each type. */
export type Settings = Readonly<Record<string, Setting>>;

export interface ComplexInput {
  readonly re: Input;
  readonly im: Input;
}

interface ValueByKind<S> {
  formula: Input;
  list: readonly Input[];
  complex: ComplexInput;
  choice: S extends { choices: infer Choices } ? keyof Choices & string : never;
  number: number;
  flag: boolean;
  series: Readonly<SeriesSource>;
  names: readonly string[];
}

export type ValueOf<S extends Setting> = S extends Setting
  ? ValueByKind<S>[S["kind"]] | ("optional" extends keyof S ? undefined : never)
  : never;

export type ValuesOf<S extends Settings> = { readonly [Name in keyof S]: ValueOf<S[Name]> };
