import type { Report } from "../../problem/report.ts";
import { MOST_CELLS } from "../../problem/wavelet-settings.ts";
import { short } from "../../problem/words.ts";
import type { WaveletBasis } from "./basis.ts";

const WIDEST = 3;

/** The polynomials have to follow e^(λz)·u, which they cannot across a cell much wider than 1/λ. */
export function warnOfWideCells({ edges, settings }: WaveletBasis, key: string, report: Report): void {
  const { length, cells, grading, tempering } = settings;
  const widest = tempering * (length - edges[cells - 1]);
  if (widest <= WIDEST * (1 + 1e-12)) return;
  const enough = Math.ceil((tempering * length * grading) / WIDEST);
  report.warn(key, {
    key,
    reason: `the tempering times the widest cell is ${short(widest, 3)}, and beyond ${WIDEST} the result may be far off. It takes ${short(enough, 7)} cells`,
    ...(enough <= MOST_CELLS && { remedy: { label: `Use ${enough} cells`, set: { [key]: enough } } }),
  });
}
