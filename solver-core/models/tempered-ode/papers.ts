import type { Paper } from "../../problem/description.ts";
import saeed from "./cases/saeed-tempered.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "saeed-tempered",
    citation: "Saeed, Ismail and Jang (2025)",
    title:
      "Efficient Algorithms for the Solution of Linear and Nonlinear Caputo-Tempered Variable Order Partial Differential Equations",
    venue: "Mathematical Sciences 19(2)",
    method:
      "The second tempered derivative is written as damped polynomials on each cell, and integrating them gives every lower order. Imposing the equation at a few points of each cell yields a dense system. Time is stepped by the L1 rule, with a sum of exponentials for the past, and nonlinear terms are linearised repeatedly.",
    errata: [
      "R in the tables is the number of time levels, one more than the number of steps, and each error is the largest over all levels.",
      "The L1 weights of Section 5.1 and (26) need the exponent 1 − γ in place of γ, decaying exponentials, and the opposite sign on u₀. In (21) the history takes the factor exp(−λt_r), and the first step lacks a factor exp(−λΔt).",
      "For a point past a cell, the integral in (6) ends at that cell's edge. The space derivatives of (21) and (30) are printed with t.",
      "The source of Section 4.1 needs x where it has t, and d where it has b. The middle term of the Burgers source (31) needs t^5.8.",
      "Lemma 2.6 holds for a constant order only: with a variable one, the integral does not invert the derivative.",
      "Rows 3 to 5 of Table 2 come out 8 to 25 % away from the printed L1 figures, for a reason that is not known.",
      "The wavelet method in time is tabulated but not described, so the form used here is Longtail's own.",
    ],
    cases: saeed,
  },
];
