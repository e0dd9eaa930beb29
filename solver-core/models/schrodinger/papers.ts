import type { Paper } from "../../problem/description.ts";
import karamali from "./cases/karamali-schrodinger.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "karamali-schrodinger",
    citation: "Karamali and Mohammadi-Firouzjaei (2024)",
    title:
      "Unconditionally stable finite element method for the variable-order fractional Schrödinger equation with Mittag-Leffler kernel",
    venue: "Journal of Mathematical Modeling",
    method:
      "The wave is piecewise linear on triangles and on time steps, so the exponential memory kernel can be integrated exactly over each step. A step then takes one complex linear solve, and no step is too long to be stable.",
    errata: [
      "The meshes are not described. Squares cut in two give the published rate, with errors 2.5 to 2.7 times as large (1.3 to 1.8 on the L shape).",
      "The Mittag-Leffler kernel has index 1, so it is an exponential and the derivative is that of Caputo and Fabrizio.",
      "Examples 2 and 3 give no source, and the L shape is only drawn. Both are inferred here from the exact solutions.",
      "The weights in (5) are a difference of two nearly equal terms and lose all their digits at long lags. The equivalent product form does not.",
      "An inequality in the proof of Lemma 1 is reversed, though the lemma holds. Theorem 2 leaves its order in time unstated.",
      "Every example starts from zero. Other initial data make the solution jump at the first time, and the order in time drops to 1.",
    ],
    cases: karamali,
  },
];
