import { LongtailError } from "../errors.ts";
import type { Cost } from "../problem/description.ts";
import { short } from "../problem/words.ts";

/** A scenario may come from a stranger. Each limit is well above what real use brings. */
export const LIMITS = {
  /** Of a scenario file, and of a link once inflated. */
  documentBytes: 16_000_000,
  jsonDepth: 16,
  definitions: 500,
  listLength: 32,
  seriesLength: 200_000,
  probes: 64,
  intervals: 4_194_304,
  points: 20_000_000,
  steps: 100_000_000,
  memoryBytes: 4e9,
  seconds: 86_400,
} as const;

export function refuseBeyond(key: string, count: number, limit: number, unit: string): void {
  if (count > limit)
    throw new LongtailError(key, `has ${short(count, 7)} ${unit}; the limit is ${short(limit, 7)}`);
}

export function refuseCostly({ bytes, seconds }: Cost, key: string, subject: string, remedy: string): void {
  const refusal = (need: string, limit: string) =>
    new LongtailError(key, `${subject} would need about ${need}; the limit is ${limit}. ${remedy}`);
  if (!(bytes <= LIMITS.memoryBytes))
    throw refusal(`${short(bytes / 1e9, 2)} GB`, `${LIMITS.memoryBytes / 1e9} GB`);
  if (!(seconds <= LIMITS.seconds))
    throw refusal(`${short(seconds / 3600, 2)} hours`, `${LIMITS.seconds / 3600} hours`);
}

function tooDeep(key: string): LongtailError {
  return new LongtailError(key, `is nested too deeply; the limit is ${LIMITS.jsonDepth} levels`);
}

/** Millions of open brackets take seconds to parse. One more level is allowed, for an array of scenarios. */
export function refuseDeepText(key: string, text: string): void {
  let [depth, quoted] = [0, false];
  for (let at = 0; at < text.length; at++) {
    const letter = text[at];
    if (letter === '"') quoted = !quoted;
    // A line's end closes a text that has lost its quote, so that the slip is what gets reported.
    else if (letter === "\n") quoted = false;
    else if (quoted) at += Number(letter === "\\");
    else if (letter === "]" || letter === "}") depth--;
    else if ((letter === "[" || letter === "{") && ++depth > LIMITS.jsonDepth + 1) throw tooDeep(key);
  }
}

export function refuseDeep(value: unknown, depth = 0): void {
  if (typeof value !== "object" || value === null) return;
  if (depth >= LIMITS.jsonDepth) throw tooDeep("scenario");
  for (const part of Object.values(value)) refuseDeep(part, depth + 1);
}
