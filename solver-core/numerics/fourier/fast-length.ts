import { fastLength } from "../../kernels/fft-tables.ts";
import type { Shape } from "./lines.ts";

export { fastLength };

/** A quick periodic shape in which a Toeplitz product on `extent` does not wrap around. */
export function circulantShape(extent: Shape): number[] {
  return extent.map((length) => fastLength(2 * length - 1));
}
