import { short } from "../problem/words.ts";

export interface Target {
  readonly bound: "at least" | "at most";
  readonly value: number;
}

/** One measurement. Where it has no target, the detail says why. */
export interface Figure {
  readonly name: string;
  readonly value?: number;
  readonly unit?: "×" | " ms" | " MB";
  readonly target?: Target;
  readonly detail?: string;
}

export interface Section {
  readonly title: string;
  measure(): AsyncIterable<Figure>;
}

export const atLeast = (value: number): Target => ({ bound: "at least", value });
export const atMost = (value: number): Target => ({ bound: "at most", value });

export function isMissed({ value = NaN, target }: Figure): boolean {
  if (!target) return false;
  return !(target.bound === "at least" ? value >= target.value : value <= target.value);
}

export function lineOf(figure: Figure): string {
  const { name, value, unit = "×", target, detail = "" } = figure;
  const measured = value === undefined ? "" : `${short(value, 3)}${unit}`;
  const wanted = target ? `${target.bound} ${target.value}${unit}` : "";
  const verdict = isMissed(figure) ? "MISSED" : "";
  return `  ${name.padEnd(54)}${measured.padStart(9)}  ${wanted.padEnd(15)}${verdict.padEnd(7)}${detail}`.trimEnd();
}

export const milliseconds = (time: number): string => `${short(time, 3)} ms`;
export const megabytes = (bytes: number): string => `${short(bytes / 1e6, 3)} MB`;
