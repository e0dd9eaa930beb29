import { short } from "../../solver-core/index.ts";

/** A number for reading, with a true minus sign. */
export function numeral(value: number, digits = 3): string {
  return short(value, digits).replaceAll("-", "−");
}

/** A time with as many decimals as its axis needs, so that the text holds still during play. */
export function clock(t: number, length: number): string {
  if (length >= 1e7 || length < 1e-3) return numeral(t);
  return t.toFixed(Math.max(0, 2 - Math.floor(Math.log10(length)))).replace("-", "−");
}

export function duration(seconds: number): string {
  if (seconds < 1) return `${Math.max(1, Math.round(1000 * seconds))} ms`;
  if (seconds < 90) return `${short(seconds, 2)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${short(seconds / 3600, 2)} h`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
