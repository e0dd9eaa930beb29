import { fastLength } from "../../kernels/fft-tables.ts";
import type { Shape } from "./lines.ts";

export { fastLength };

/** The least quick length from n up for a single real line, which goes as four quarters. */
export function fastLineLength(n: number): number {
  return 4 * fastLength(Math.ceil(n / 4));
}

/** A quick periodic shape in which a Toeplitz product on `extent` does not wrap around. */
export function circulantShape(extent: Shape): number[] {
  if (extent.length === 1) return [fastLineLength(2 * extent[0] - 1)];
  return extent.map((length) => fastLength(2 * length - 1));
}
