import type { Paper } from "../../problem/description.ts";
import zhuang from "./cases/zhuang-advection.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "zhuang-advection",
    citation: "Zhuang, Liu, Anh and Turner (2009)",
    title:
      "Numerical methods for the variable-order fractional advection-diffusion equation with a nonlinear source term",
    venue: "SIAM Journal on Numerical Analysis 47(3), 1760–1781",
    method:
      "Each one-sided derivative becomes a Grünwald sum shifted by one node, with the order frozen row by row. Time is then stepped by explicit or implicit Euler, by Richardson extrapolation of the latter, or by a stiff integrator. Matrix transfer takes a power of the three-point Laplacian instead.",
    errata: [
      "Table 7.1 is met with the order taken at the node and the reaction at the new time, which are the defaults here. Formula (3.7) as printed gives errors four to seven times as large.",
      "The limit on the explicit step raises h to the smallest order. For h below 1 it takes the largest.",
      "Example 2 starts from x²(1 − x)², and the exponent 2 + α on the last factor of g1 and of g2 should be α. Example 1 ends at t = 2.",
      "Matrix transfer converges to the spectral fractional Laplacian. On a bounded interval that is not the Riesz derivative, so its error on Example 2 levels off.",
      "The advection has the wrong sign after (3.5) and in (4.1) and (4.2), and the exponent of the Riesz operator after (2.9) lacks a division by 2.",
    ],
    cases: zhuang,
  },
];
