import { namesIn } from "../../formula/index.ts";
import { canonicalName } from "../../formula/names.ts";
import type { Scenario } from "../../problem/scenario.ts";

/** The names of `define` that the problem reads, at first or second hand. */
export function namesRead({ define = {}, inputs = {}, boundary = {}, exact = {} }: Scenario): Set<string> {
  const pending: unknown[] = [
    ...Object.values(inputs),
    ...Object.values(boundary).flatMap(({ value, a, b }) => [value, a, b]),
    ...(typeof exact === "object" ? Object.values(exact) : [exact]),
  ];
  const spellings = new Map(Object.keys(define).map((name) => [canonicalName(name), name]));
  const read = new Set<string>();
  for (const source of pending) {
    for (const name of typeof source === "string" ? namesIn(source) : []) {
      const key = spellings.get(name);
      if (key === undefined || read.has(key)) continue;
      read.add(key);
      pending.push(define[key]);
    }
  }
  return read;
}

/** Without the names of `define` that nothing reads. */
export function pruned(scenario: Scenario): Scenario {
  const read = namesRead(scenario);
  const kept = Object.entries(scenario.define ?? {}).filter(([name]) => read.has(name));
  return { ...scenario, define: Object.fromEntries(kept) };
}
