import type { Paper } from "../../problem/description.ts";
import sadri from "./cases/sadri-chebyshev.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "sadri-chebyshev",
    citation: "Sadri, Hosseini, Baleanu, Ahmadian and Salahshour (2021)",
    title:
      "Bivariate Chebyshev polynomials of the fifth kind for variable-order time-fractional partial integro-differential equations with weakly singular kernel",
    venue: "Advances in Difference Equations",
    method:
      "The highest derivative of u is taken to be a polynomial in x and t, and every other term follows from it by exact integration. Imposing the equation at the zeros of the fifth-kind Chebyshev polynomials gives one linear system for the whole history. Longtail writes the same polynomial in Legendre terms, which stay accurate at high degrees.",
    errata: [
      "The source of Example 6.1 fits u = xt² with u_tt as the integrand, and not the printed x²t with u_xx.",
      "In Example 6.2 the factor 2/3 of x^(3/4)·h² should be 4, and the condition at x = 1 is not needed. The problem is ill posed, so higher degrees do worse.",
      "The source of Example 6.3 should have t^(1−σ) in place of t^(2−σ), and h + 2 in place of t + 2.",
      "The last term of the source of Example 6.5 has the wrong sign. Table 9 comes out only if cos x is kept exact.",
      "The index of recurrence (6) is shifted by one.",
      "The kernel of Corollary 3.10 is centred on h rather than t, which is the same only when h = t or ϑ = 0.",
      "Properties 1 and 2 of Section 2.1 need an order that is constant in time, and formula (28) an order above 1.",
      "Tables 1 to 5 use polynomial solutions, so their figures of about 1e-18 measure rounding alone. Double precision gives about 1e-15.",
    ],
    cases: sadri,
  },
];
