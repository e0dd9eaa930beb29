import type { Paper } from "../../problem/description.ts";
import xu from "./cases/xu-multi-term.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "xu-multi-term",
    citation: "Xu, Lü, Chen and Chen (2018)",
    title: "Finite difference scheme for multi-term variable-order fractional diffusion equation",
    venue: "Advances in Difference Equations 2018, article 103",
    method:
      "Each Caputo term is replaced by the L1 rule, the dispersion by Grünwald sums shifted one node, and the advection by unshifted ones. All are taken at the new time. The matrix of a step is diagonally dominant, so no step is too long.",
    errata: [
      "The ranges of β and γ have changed places in the abstract; the body has them right.",
      "Formula (4) and matrix (6) disagree on which side ρ weighs and on the shift. The matrix is the one followed here.",
      "At the grid stated for Table 1 the largest error is 9.2e-2, against a printed 5.8e-3. An error that small takes about 160 intervals.",
      "Table 2 is headed T = 1, but lists the solution at t = 0.5.",
      "Table 3 gives different values at x = 0.1 and x = 0.9, where the scheme gives 0.0171 at both.",
    ],
    cases: xu,
  },
];
