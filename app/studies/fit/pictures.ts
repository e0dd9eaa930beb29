import type { Line, Numbers } from "../../plots/picture.ts";
import { extentOf } from "../../plots/ranges.ts";
import { thinned } from "../../plots/thin.ts";
import { numeral } from "../../ui/format.ts";

interface Sampled {
  readonly name: string;
  readonly t: Numbers;
  readonly values: Numbers;
}

/** Each point is an element of the page, drawn anew with every move of a slider. More are joined by a line. */
const MOST_POINTS = 400;

export const titled = (name: string, unit: string): string => (unit ? `${name} (${unit})` : name);

export const counted = (count: number, thing: string): string =>
  `${count.toLocaleString("en")} ${thing}${count === 1 ? "" : "s"}`;

export function dataLine({ name, t, values }: Sampled, colour: number): Line {
  const look = t.length > MOST_POINTS ? {} : { stroke: "none" as const, points: t.length > 100 ? 4 : 6 };
  return { name, colour, ...thinned(t, values), ...look };
}

export function dataSummary(series: readonly Sampled[]): string {
  const told = series.map(({ name, t, values }) => {
    const most = extentOf(values)[1];
    return `${name} peaks at ${numeral(most)} when t = ${numeral(t[values.indexOf(most)])}`;
  });
  return `Measured curves: ${told.join("; ")}.`;
}
