import type { Paper } from "../../problem/description.ts";
import foadian from "./cases/foadian-bspline.json" with { type: "json" };
import jia from "./cases/jia-hidden-memory.json" with { type: "json" };
import liu from "./cases/liu-qsc.json" with { type: "json" };
import zhang from "./cases/zhang-robust-fast.json" with { type: "json" };
import zou from "./cases/zou-dg.json" with { type: "json" };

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
      "The tables compare each run with a finer one, and only at the end of the run.",
    ],
    cases: zhang,
  },
  {
    id: "jia-hidden-memory",
    citation: "Jia, Wang and Zheng (2022)",
    title:
      "Numerical analysis of a fast finite element method for a hidden-memory variable-order time-fractional diffusion equation",
    venue: "Journal of Scientific Computing",
    method:
      "Linear elements in space meet the L1 rule in time, and each past step keeps the order that it had. A Taylor series in the order turns the sum over the past into a few dozen convolutions, which are done by FFT on blocks of doubling length.",
    errata: [
      "No capacity is given for the examples. With 1, Example 1 reproduces, while the errors of Example 2 come out 7 to 33 % larger, at the same rate.",
      "The errors in two dimensions match a sum over the nodes rather than the integral norm.",
      "The cost in the abstract, N·log² N a node, leaves out the number of Taylor terms, which grows like log N too.",
      "Equation (3.10) and the first step each miss a mass matrix on the initial value. The examples start from 0, so it does not show.",
      "Lag 2 is counted in both the band and the Toeplitz part of (3.13), and Lemma 3.1 writes C where D is meant.",
    ],
    cases: jia,
  },
  {
    id: "liu-qsc",
    citation: "Liu, Liu, Yu and Ye (2025)",
    title:
      "An efficient numerical method based on QSC for multi-term variable-order time fractional mobile-immobile diffusion equation with Neumann boundary condition",
    venue: "Electronic Research Archive 33(2), 642–666",
    method:
      "A quadratic spline meets the equation at the centre of every cell. Each term, the memory included, is averaged over a whole time step, which gives second order in time as in the Crank–Nicolson method.",
    errata: [
      "Table 5 matches a source taken at the middle of each step, although the text takes the mean of the two ends.",
      "The formula for the error pairs cell centres of two grids that do not coincide. In Tables 1 to 4, the row for N compares N/2 with N, and the figures of Table 3 are half the l2 distance.",
      "The first and third blocks of Table 4 have each other's labels. Its middle block recomputes as 4.01e-6, against 4.44e-6 in print.",
      "The fast and direct columns of Table 4 are up to a factor of 4 apart, with no tolerance given.",
      "Equation (3.20) misprints the two conditions in y, which (2.23) has right.",
      "The proof of stability assumes falling orders, while most of the examples have rising ones.",
    ],
    cases: liu,
  },
  {
    id: "foadian-bspline",
    citation: "Foadian and Pourgholi (2025)",
    title:
      "Numerical solution of the time-variable fractional order mobile-immobile advection-dispersion model using a hybrid method",
    venue: "TWMS Journal of Applied and Engineering Mathematics 15(7), 1698–1714",
    method:
      "The solution is a cubic B-spline that meets the equation at every knot, the two ends included. Backward Euler and the L1 rule step it in time, with one narrow band system a step.",
    errata: [
      "The order in space is 2, not the stated 4: the equation uses the spline's second derivative. The paper's own Table 4 shows 2.",
      "The order in time is 1, since u_t is a backward difference. No example can reveal this, since each solution is linear in t.",
      "Tables 6 and 7 do not reproduce. The row marked h = 0.1 holds the error for h = 0.01, and the rates for Example 5.2 are fitted to rounding errors.",
      "Tables 2 and 5 give no grid. With 100 intervals and 10 steps they agree to a unit in the last digit.",
      "At a Dirichlet outflow end the matrix is singular when the cell Péclet number is 2√3.",
    ],
    cases: foadian,
  },
  {
    id: "zou-dg",
    citation: "Zou and Zhang (2025)",
    title: "Efficient numerical schemes for variable-order mobile-immobile advection-dispersion equation",
    venue: "Networks and Heterogeneous Media 20(2), 387–405",
    method:
      "Each cell has a polynomial of its own, and neighbours talk only through weighted fluxes at their common face. A Grünwald sum stands for the memory, and central differences with the same sum serve for comparison.",
    errata: [
      "Equations (3.2) and (3.4) apply the Grünwald sum to u, which suits zero initial data only. Longtail applies it to u − u⁰, so that a uniform state stays uniform.",
      "The proof of stability holds for the flux weight 1. With a weight below 1/2 and little diffusion, the scheme blows up.",
      "The source of Example 4.1 needs 8π² where it has 4π².",
      "The three tables do not reproduce, though their theoretical rates do. Each lists L2 errors above its maximum errors, which cannot be on a unit interval.",
      "The caption of Table 3 fixes the time step that the table varies. Formula (4.1) has a forward difference where the scheme (4.2) has a central one.",
    ],
    cases: zou,
  },
];
