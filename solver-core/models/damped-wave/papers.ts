import type { Paper } from "../../problem/description.ts";
import du from "./cases/du-wave-adi.json" with { type: "json" };

export const papers: readonly Paper[] = [
  {
    id: "du-wave-adi",
    citation: "Du, Sun and Wang (2022)",
    title:
      "Temporal second-order finite difference schemes for variable-order time-fractional wave equations",
    venue: "SIAM Journal on Numerical Analysis 60(1), 104–132",
    method:
      "With the velocity as a second unknown, the damping becomes a derivative of order 0 to 1. Each step imposes the equation at the one instant inside it where the L2-1σ formula is of second order, and that instant moves with the order. Splitting the implicit operator by axes (ADI) leaves only tridiagonal systems, and a compact average lifts the order in space to four.",
    errata: [
      "Both columns of Table 1 come from compact schemes. The one headed ADI matches compact-adi, and the one headed finite difference matches compact, an unsplit scheme that the text does not state.",
      "The last difference term of (3.32) is printed at level n + 1, and belongs at level n − 1.",
      "The squares are missing from the definition of the discrete Laplacian.",
      "The paper's M is the number of inner nodes, so the grid here is M + 1.",
      "Second order in time rests on a smooth start, which the examples' sources provide. A freely swinging mode converges at a rate nearer 3 − β.",
    ],
    cases: du,
  },
];
