import type { Paper } from "../../problem/description.ts";
import wen from "./cases/wen-advection-2d.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "wen-advection-2d",
    citation: "Wen and Tang (undated)",
    title: "Numerical solving two-dimensional variable-order fractional advection-dispersion equation",
    method:
      "Along each axis the dispersion becomes a shifted Grünwald sum, and the advection an unshifted one of one order less. Backward Euler couples both axes in a single system, whose diagonal dominance keeps any step stable.",
    errata: [
      "With the printed coefficients x³y³ decays at the rate 3/2, not 1, so the error against the stated solution grows as the grid is refined. The cases mend this in two ways: by a source, or by the faster decay.",
      "The errors of Table 1 fit no single order of convergence. With the source added, its rows for 1/16 and 1/64 are met to about a quarter, and its first row is not.",
      "The kernel of definition (5) holds for n = 1 only; in general its exponent is n − α − 1.",
      "In (11) the first sum ends at i, and in (12) the second remainder is R_(2,x).",
    ],
    cases: wen,
  },
];
