import { LongtailError, type Fault } from "../errors.ts";
import type { Scenario } from "../problem/scenario.ts";
import type { Result } from "../run/result.ts";

/** How a study that picks its runs as it goes has one done: `solve` itself, or a call to a worker. */
export type Solver = (scenario: Scenario) => Promise<Result>;

/** How one run of a study ended. A failure is kept beside the other runs' values. */
export type Outcome<Value> =
  | { readonly value: Value; readonly fault?: undefined }
  | { readonly value?: undefined; readonly fault: Fault };

export async function outcomeOf<Value>(work: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    if (error instanceof LongtailError) return { fault: error.fault };
    return { fault: { key: "internal error", reason: String(error).split("\n")[0] } };
  }
}
