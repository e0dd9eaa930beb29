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

export function refuseDeep(value: unknown, depth = 0): void {
  if (typeof value !== "object" || value === null) return;
  if (depth >= LIMITS.jsonDepth) {
    throw new LongtailError("scenario", `is nested too deeply; the limit is ${LIMITS.jsonDepth} levels`);
  }
  for (const part of Object.values(value)) refuseDeep(part, depth + 1);
}
