import type { Mesh } from "../problem/mesh.ts";
import type { Fields } from "../problem/steps.ts";
import type { Errors } from "./error-meter.ts";
import type { ProbeRecord } from "./recorder.ts";

export interface Result {
  /** One entry for each value in `fields`. For an ordinary equation it holds `t`. */
  readonly points: Readonly<Record<string, Float64Array>>;
  /** The final time; a steady problem has none. */
  readonly t?: number;
  readonly fields: Fields;
  readonly errors?: Errors;
  readonly probes?: readonly ProbeRecord[];
  /** Such as the parts of a mass balance, at the final time. */
  readonly totals?: Readonly<Record<string, number>>;
  /** The solve alone, set-up included. */
  readonly seconds: number;
  readonly warnings: readonly string[];
  /** Set where a warning says that the scheme is unstable: the fields are then no answer. */
  readonly unstable?: true;
  /** How the solve went about it, such as "fast history, 23 modes". */
  readonly notes: readonly string[];
  /** Passes of Newton, Krylov or relaxation iterations over the whole run. */
  readonly iterations: number;
  readonly mesh: Mesh;
}

/** A result as the command line prints it: plain arrays, and no mesh. */
export function resultToJson(result: Result): string {
  return JSON.stringify({ ...result, mesh: undefined }, (_key, value: unknown) =>
    value instanceof Float64Array ? Array.from(value) : value,
  );
}
