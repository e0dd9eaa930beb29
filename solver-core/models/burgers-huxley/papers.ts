import type { Paper } from "../../problem/description.ts";
import hajipour from "./cases/hajipour-burgers.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "hajipour-burgers",
    citation: "Hajipour and Lakpour (2025)",
    title:
      "A highly accurate numerical technique for solving variable-order fractional Burgers-Huxley equation",
    method:
      "Three Grünwald sums, shifted by a step each, are blended so that their leading errors cancel. In space, the equation itself supplies the higher derivatives that lift a three-node formula to fourth order. The paper iterates each step to a fixed point; Newton's method solves the same equations here.",
    errata: [
      "The printed sum is over u, which suits a start from zero only. Here it is over u − u⁰.",
      "Ψ at the two end nodes appears in (2.11) but not in the matrix form (2.13). The tables need it: Example 3.2 falls to second order otherwise.",
      "In the tables, M and N are numbers of intervals, though the text counts inner nodes.",
      "The figures of Table 3 belong to the interval [−1/2, 1/2], and the last block of Table 1 to N = 80.",
      "At M = 256, the first column of Table 5 prints 4.17e-9 where the scheme gives 4.71e-9. Its entry for M = 128 differs from that in Table 4.",
      "The entry 1.7000e-03 of Table 6 does not fit the rate beside it, which points to about 7e-2.",
      "Example 3.3 converges here at the printed rate, with errors smaller by 10 to 17 %. The reason is not known.",
      "Figure 1 is meant for the interval [−7/2, 7/2], and its order passes 1 before the run ends.",
      "Equations (2.8) and (2.9) differ from (2.7) in some signs and powers of h; (2.7) holds. The claim g₂ > 0 of Lemma 2.2 needs an order above 0.22.",
      "The examples start less smoothly than the convergence theorem asks, and their errors come mostly from space, even in the tables on time.",
    ],
    cases: hajipour,
  },
];
