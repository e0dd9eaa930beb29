import type { Settings, ValuesOf } from "./setting.ts";

// What descriptions and operators both need to know of a Laplacian whose order varies in space.

export const TAYLOR_TERMS = 16;
/** On a periodic box the direct form takes one term for each order up to this many, and a matrix beyond. */
export const DIRECT_TERMS = 16;
/** The most points of a dense matrix: it then fills a kernel's memory. */
export const DIRECT_POINTS = 16_000;

export const expansionOptions = {
  expansion: {
    kind: "choice",
    label: "Expansion",
    meaning: "How a varying order is turned into a sum of constant ones",
    choices: {
      chebyshev: "Chebyshev: few terms, each an FFT",
      taylor: "Taylor: the paper's series about the mean order",
      direct: "Direct: the plain sum, for checks on small grids",
    },
    default: "chebyshev",
  },
  tolerance: {
    kind: "number",
    label: "Tolerance",
    meaning: "Relative error of the Chebyshev expansion; 1e-4 is enough for a picture",
    range: { min: 1e-16, below: 1 },
    default: 1e-10,
  },
  terms: {
    kind: "number",
    label: "Terms",
    meaning: "Number of terms of the expansion in the order",
    range: { min: 1, max: 64 },
    integer: true,
    optional: `as many as the tolerance needs; ${TAYLOR_TERMS} for a Taylor series`,
  },
} as const satisfies Settings;

export type ExpansionChoice = ValuesOf<typeof expansionOptions>;
