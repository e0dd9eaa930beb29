import { LongtailError } from "../errors.ts";
import { clipped, readWord } from "../scenario/json.ts";
import type { Outcome } from "../studies/outcome.ts";
import type { Flag, Flags } from "./command.ts";

export const FORMAT_FLAG: Readonly<Record<string, Flag>> = {
  format: { value: "FORMAT", meaning: "json (the default) or csv" },
};

export function formatFromFlags({ format = "json" }: Flags): "json" | "csv" {
  return readWord("--format", format, ["json", "csv"], "a format");
}

export function countFromFlag(flag: string, text: Flags[string], least: number, most: number): number {
  const count = /^\d+$/.test(String(text)) ? Number(text) : NaN;
  if (count >= least && count <= most) return count;
  throw new LongtailError(
    flag,
    `must be a whole number from ${least} to ${most}, not "${clipped(String(text))}"`,
  );
}

/** One failed run is marked in the output, but a study with no good run has failed. */
export function refuseIfAllFailed(outcomes: readonly Outcome<unknown>[]): void {
  const fault = outcomes[0]?.fault;
  if (fault && outcomes.every((outcome) => outcome.fault))
    throw new LongtailError(fault.key, `${fault.reason} (every run failed)`);
}
