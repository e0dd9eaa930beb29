import type { Axis } from "./axis.ts";
import type { Input } from "./input.ts";
import type { Report } from "./report.ts";
import type { BoundaryType, Point, Side } from "./scenario.ts";
import type { Settings, ValuesOf } from "./setting.ts";
import type { TimeAxis } from "./time.ts";

/** a·u + b·∂u/∂n = value, with the outward normal: Dirichlet is (1, 0), Neumann (0, 1), periodic (0, 0). */
export interface Boundary {
  readonly type: BoundaryType;
  /** `boundary.left`, or `boundary.all` where the side is not named. */
  readonly key: string;
  /** Whether the scenario sets it, by name or through `all`. */
  readonly given: boolean;
  readonly a: number;
  readonly b: number;
  readonly value: Input;
  /** Zero unless the model's field is complex. */
  readonly imaginary: Input;
}

export type Boundaries = Readonly<Record<Side | "all", Boundary>>;

/** A checked scenario, with defaults filled in and formulas compiled. This is all that a scheme sees. */
export interface Problem<
  Inputs extends Settings = Settings,
  Options extends Settings = Settings,
  Time extends TimeAxis | undefined = TimeAxis | undefined,
> {
  /** The space axes, in the order x, y, z. */
  readonly axes: readonly Axis[];
  /** Graded already where the scheme's options hold `grading`, unless its description says `ownGrading`. */
  readonly time: Time;
  readonly inputs: ValuesOf<Inputs>;
  readonly options: ValuesOf<Options>;
  readonly boundary: Boundaries;
  readonly fields: readonly string[];
  /** By field. The driver measures errors: a scheme has no need of this. */
  readonly exact: ReadonlyMap<string, Input>;
  readonly probes: readonly Point[];
  readonly report: Report;
}

/** A problem that has a time axis. */
export type Evolution<Inputs extends Settings = Settings, Options extends Settings = Settings> = Problem<
  Inputs,
  Options,
  TimeAxis
>;
