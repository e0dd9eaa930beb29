// Drawn blobs are an ordinary formula too: a level plus Gaussians.
import type { Extent } from "../workers/protocol.ts";

export interface Blob {
  readonly x: number;
  readonly y: number;
  readonly height: number;
  readonly radius: number;
}

export interface Landscape {
  readonly level: number;
  readonly blobs: readonly Blob[];
  /** An order is held within these, however its blobs pile up. */
  readonly bounds?: Extent;
}

export const MOST_BLOBS = 12;

const signed = (value: number): string => `${value < 0 ? "-" : "+"} ${Math.abs(value)}`;

export function blobFormula({ level, blobs, bounds }: Landscape): string {
  const terms = blobs.map(
    ({ x, y, height, radius }) =>
      ` ${signed(height)}*exp(-((x ${signed(-x)})^2 + (y ${signed(-y)})^2)/${radius}^2)`,
  );
  const sum = `${level}${terms.join("")}`;
  return bounds ? `min(${bounds[1]}, max(${bounds[0]}, ${sum}))` : sum;
}

const NUMBER = String.raw`\d[\d.]*(?:e[-+]?\d+)?`;
const SIGNED = `([-+] ${NUMBER})`;
const BOUNDED = new RegExp(String.raw`^min\((-?${NUMBER}), max\((-?${NUMBER}), (.*)\)\)$`);
const BLOB = new RegExp(
  String.raw` ${SIGNED}\*exp\(-\(\(x ${SIGNED}\)\^2 \+ \(y ${SIGNED}\)\^2\)/(${NUMBER})\^2\)`,
  "g",
);

/** The blobs, if the source is what `blobFormula` writes. */
export function landscapeOf(source: unknown): Landscape | undefined {
  if (typeof source !== "string" || source.length > 200 * MOST_BLOBS) return undefined;
  const [, most, least, sum = source] = BOUNDED.exec(source) ?? [];
  const blobs = Array.from(sum.matchAll(BLOB), (match): Blob => {
    const [height, x, y, radius] = match.slice(1).map((word) => Number(word.replace(" ", "")));
    return { x: 0 - x, y: 0 - y, height, radius };
  });
  const bounds = most === undefined ? undefined : ([Number(least), Number(most)] as const);
  const landscape = { level: Number.parseFloat(sum), blobs, ...(bounds && { bounds }) };
  return blobs.length > 0 && blobFormula(landscape) === source ? landscape : undefined;
}
