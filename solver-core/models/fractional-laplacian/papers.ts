import type { Paper } from "../../problem/description.ts";
import hao from "./cases/hao-laplacian.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "hao-laplacian",
    citation: "Hao, Shi, Zhang and Du (2024)",
    title:
      "A simple and fast finite difference method for the integral fractional Laplacian of variable order",
    venue: "Preprint",
    method:
      "Raise the symbol of the ordinary difference Laplacian to the power α/2, and its Fourier coefficients form a stencil of second order that reaches every node. Each node uses the stencil of its own order. Interpolating between a few constant orders turns the product into a few FFTs.",
    errata: [
      "From its second row on, Table 2 prints the first order function's errors under the second, and the figures under the first match neither. At h = 1/8 they should be 5.18e-3 and 6.77e-3.",
      "Each entry in the second column of Table 6 is ten times the computed one.",
      "Table 6 and the third column of Table 5 name the finer of the two grids compared; the rest of Table 5 names the coarser.",
      "Table 4 has the same rate here, with errors 10 to 32 % larger. The cause is unknown.",
      "The entry of Table 1 at h = 1/64 in the second column needs a box wider than [−4, 4], where cutting off the Gaussian alone costs 3e-4.",
      "The initial state of the Allen–Cahn example leaves out the bubbles' radius. Here it is 0.11.",
      "The three-level scheme is cited but not written out. The form here adds a stabiliser, without which the Allen–Cahn example blows up in a few steps.",
      "Seven terms in the order are too few when it spans a wide range, and the bound of Lemma 2.4 lacks that range and has its exponents doubled. Here a tolerance sets the number.",
    ],
    cases: hao,
  },
];
