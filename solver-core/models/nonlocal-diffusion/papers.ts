import type { Paper } from "../../problem/description.ts";
import lei from "./cases/lei-fem.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "lei-fem",
    citation: "Lei, Turkiyyah and Knio (2023)",
    title: "Finite element discretizations for variable-order fractional diffusion problems",
    venue: "Journal of Scientific Computing",
    method:
      "Every triangle is coupled to every other, so the matrix is full. A change of variables tames the integrals between triangles that touch, and distant groups of triangles meet through a few interpolation points, which makes storage and each product linear in the size of the mesh.",
    errata: [
      "Section and equation numbers are those of the preprint.",
      "The solution quoted in Section 7.1 needs the normalising constant of the fractional Laplacian, which (7.1) omits: a factor of 11.2 at s = 0.7.",
      "A factor 2 is missing from (1.1), and the sign of the operator changes after (2.2). The bilinear form (2.5) is the one used here.",
      "In (3.2) and Algorithm 3.1, a triangle of the domain that touches one of the collar is paired with it once. Symmetry asks for twice.",
      "In Section 4.3 the second map lacks a factor η₁, the third distance has a wrong sign, and (4.12) and (4.13) print ξ for ζ.",
      "The substitutions leave fractional powers in the integrand, so their error does not fall exponentially. A Gauss rule for the radial weight replaces them here.",
      "The mesh size in Section 7.2 should read √2/2^j. The bump (7.3) peaks at η/e², so η = 0.2 moves the order by only 0.027.",
    ],
    cases: lei,
  },
];
