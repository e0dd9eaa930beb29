import type { Paper } from "../../problem/description.ts";
import salama from "./cases/salama-cable.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "salama-cable",
    citation: "Salama (2024)",
    title:
      "On Numerical Simulations of Variable-Order Fractional Cable Equation Arising in Neuronal Dynamics",
    venue: "Fractal and Fractional 8(5), 282",
    method:
      "The equation is imposed halfway through each step, with the L1 rule for the memory and the mean of two levels for the rest. The group method turns the stencil by 45° on the black squares of a checkerboard, which then depend only on each other. It iterates on those in pairs, and fills in the white squares once at the end.",
    errata: [
      "The published errors include what the Gauss–Seidel sweeps leave at a tolerance of 1e-5. A full solve gives other figures, in which the group method is no longer the more accurate.",
      "The first order of Table 1 is printed with a sine, but its figures come from a cosine.",
      "In Table 2 the column τ counts steps. The errors are the largest in size over all steps.",
      "Every entry of the inverses (11) and (12) has the opposite sign, and the right side at node (i + 1, j) reads U at (i + 2, j) where (i + 2, j − 1) is meant.",
      "In the first step, formula (7) holds only without its terms in H.",
      "The turned stencil is consistent only if diffusion/h² is the same along both axes.",
      "The stability proof asks for an order of at least 0.369. Lower orders did not grow in trials, but they ring after a sudden start.",
    ],
    cases: salama,
  },
];
