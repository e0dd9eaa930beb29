// `view` comes from links and files, and no solver checks it: each reader takes what it can use.
import { valueAtPath, type Scenario } from "../../solver-core/index.ts";

export function viewValue(scenario: Scenario, path: string): unknown {
  return valueAtPath(scenario, `view.${path}`);
}

export function viewFlag(scenario: Scenario, path: string, fallback: boolean): boolean {
  const value = viewValue(scenario, path);
  return typeof value === "boolean" ? value : fallback;
}

export function viewNumber(scenario: Scenario, path: string): number | undefined {
  const value = viewValue(scenario, path);
  return typeof value === "number" && Number.isFinite(value) ? value : undefined;
}

/** The first word is the default. */
export function viewWord<Word extends string>(
  scenario: Scenario,
  path: string,
  words: readonly Word[],
): Word {
  const value = viewValue(scenario, path);
  return words.find((word) => word === value) ?? words[0];
}

export function viewTexts(scenario: Scenario, path: string): string[] {
  const value = viewValue(scenario, path);
  return Array.isArray(value) ? value.filter((each) => typeof each === "string") : [];
}
