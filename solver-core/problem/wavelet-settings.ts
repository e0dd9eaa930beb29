import { LongtailError } from "../errors.ts";
import type { Settings } from "./setting.ts";

export const MOST_CELLS = 4096;

/** The options of a wavelet basis. A scheme adds its defaults to the first four. */
export const waveletOptions = {
  cells: {
    kind: "number",
    label: "Cells",
    meaning: "How many pieces the interval is cut into; this sets the accuracy, and the grid does not",
    range: { min: 1, max: MOST_CELLS },
    integer: true,
  },
  terms: {
    kind: "number",
    label: "Terms",
    meaning: "How many polynomials each cell holds",
    range: { min: 1, max: 32 },
    integer: true,
  },
  grading: {
    kind: "number",
    label: "Cell grading",
    meaning: "Above 1, the cells crowd at the start of the interval",
    range: { min: 1, max: 8 },
  },
  nodes: {
    kind: "choice",
    label: "Nodes",
    meaning: "Where in each cell the equation is imposed",
    choices: {
      gauss: "Gauss: best along x",
      radau: "Radau: best in time, and for time only",
      uniform: "Uniform: the paper's",
    },
  },
  power: {
    kind: "number",
    label: "Power",
    meaning: "The polynomials are in this power of the position; 1 is the most accurate",
    range: { above: 0, max: 1 },
    default: 1,
  },
  sampling: {
    kind: "choice",
    label: "Sampling",
    meaning: "Where the solution and its errors are reported",
    choices: { grid: "On the grid", nodes: "At the nodes, as in the paper" },
    default: "grid",
  },
} as const satisfies Settings;

export function refuseRadauInSpace(nodes: string | undefined): void {
  if (nodes === "radau") {
    throw new LongtailError(
      "options.nodes",
      'radau nodes serve time only. Along x, use "gauss" or "uniform"',
    );
  }
}

/** Seconds for one row of a derivative, which takes an integral over each earlier cell. */
export function waveletRowSeconds({
  cells,
  terms,
  power,
}: Record<"cells" | "terms" | "power", number>): number {
  return 1e-9 * (cells / 2 + 1) * (power === 1 ? 400 + 15 * terms : 8000 + 200 * terms);
}
