import type { Paper } from "../../problem/description.ts";
import zhang from "./cases/zhang-pseudospectral.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "zhang-pseudospectral",
    citation: "Zhang, Zhao and Zhou (preprint)",
    title: "Fourier pseudospectral methods for the variable-order space fractional wave equations",
    method:
      "In a periodic box each point weighs the Fourier modes by |k| to its own order. A series in the order turns that dense sum into a few FFTs. Three schemes of second order advance it in time: Crank–Nicolson, leap-frog, and a splitting that follows the mean medium exactly. The paper's s is half of the order here.",
    errata: [
      "Equations (3.12) and (3.13) give the kick the opposite sign to the one that (3.8) implies, and the definition after (3.12) has an extra κ.",
      "Equation (3.10) has û twice in the formula for the velocity, and the exponent just before it should be 2s₀.",
      "The Nyquist term of (2.7) should read |k|^α·(−1)^(j−l)/J, and the factor 2π in (1.2) does not match the symbol used later.",
      "The matrix is not symmetric where the order varies, so the paper's conjugate gradients are replaced by GMRES.",
      "Crank–Nicolson is stable for every step only while the operator's eigenvalues are real. Some orders give the equation itself slowly growing modes.",
      "The last rows of Table 2 agree with a reference run of step 2⁻¹², where the text states 1e-4.",
      "The seismic example states neither its reference frequency nor its difference for u_t. Here they are the pulse's peak frequency and a backward difference of second order.",
    ],
    cases: zhang,
  },
];
