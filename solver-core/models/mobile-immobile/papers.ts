import type { Paper } from "../../problem/description.ts";
import zhang from "./cases/zhang-robust-fast.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "zhang-robust-fast",
    citation: "Zhang, Fang and Sun (preprint)",
    title:
      "Robust fast method for variable-order time-fractional diffusion equations without regularity assumptions",
    method:
      "The L1 rule treats u as a straight line on each step, and a sum of exponentials replaces the power-law kernel so that the past need not be stored. Integrating by parts first (RF-L1) keeps that sum short even where the order nears 0, which defeats the older F-L1.",
    errata: [
      "In equation (11) the two limits of summation have changed places, which leaves the sum empty. With them put right, the sums have two modes fewer than Table 1 lists.",
      "The recurrence restated after (28) omits a division by T in its exponents; equation (16) has it.",
      "Each published error is the distance from a finer run at the final time, not the largest over time.",
    ],
    cases: zhang,
  },
];
