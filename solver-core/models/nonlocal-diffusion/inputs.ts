import type { Axis, Interval } from "../../problem/axis.ts";
import type { Problem } from "../../problem/problem.ts";
import { SPACE, type Settings } from "../../problem/setting.ts";

export const inputs = {
  order: {
    kind: "formula",
    label: "Half-order",
    symbol: "s",
    meaning: "Half the order in space, which is 2s: near 1 the hops are short, and near 0 they are long",
    group: "order",
    variables: SPACE,
    range: { above: 0, below: 1 },
    default: 0.5,
  },
  diffusion: {
    kind: "formula",
    label: "Diffusion",
    symbol: "\\kappa",
    meaning: "How often jumps start and end here; no normalising constant is built in",
    variables: SPACE,
    range: { above: 0 },
    default: 1,
  },
  decay: {
    kind: "formula",
    label: "Decay",
    symbol: "k",
    meaning: "Rate of loss in proportion to u",
    variables: SPACE,
    range: { min: 0 },
    default: 0,
  },
  source: {
    kind: "formula",
    label: "Source",
    symbol: "f",
    meaning: "What is added at each place; with 1, u is the mean time that a particle takes to leave",
    variables: SPACE,
    default: 0,
  },
  shape: {
    kind: "choice",
    label: "Shape",
    meaning: "The whole domain, or the largest disc in a square one",
    choices: { box: "Box", disc: "Disc" },
    default: "box",
  },
  collar: {
    kind: "formula",
    label: "Collar",
    meaning: "Width of the band around the domain where u is given; never less than one cell",
    variables: [],
    range: { min: 0 },
    default: 0,
  },
  exterior: {
    kind: "choice",
    label: "Exterior",
    meaning: "Whether a jump can land past the collar",
    choices: { unbounded: "Unbounded: u = 0 past the collar", collar: "Collar: nothing lies past it" },
    default: "unbounded",
  },
} as const satisfies Settings;

export const options = {
  assembly: {
    kind: "choice",
    label: "Assembly",
    meaning: "Whether distant parts of the mesh are coupled pair by pair or in groups",
    choices: { dense: "Dense: every pair", hierarchical: "Hierarchical: far groups interpolated" },
    optional: "whichever is quicker",
  },
  quadraturePoints: {
    kind: "number",
    label: "Quadrature points",
    meaning: "Gauss points along each direction, for elements that touch or nearly do",
    range: { min: 5, max: 14 },
    integer: true,
    default: 6,
  },
  interpolationPoints: {
    kind: "number",
    label: "Interpolation points",
    meaning: "Hierarchical: Chebyshev points along each axis of a group",
    range: { min: 2, max: 16 },
    integer: true,
    optional: "12 in 1D, 5 in 2D",
  },
  leafSize: {
    kind: "number",
    label: "Leaf size",
    meaning: "Hierarchical: the most elements in a group that is not split further",
    range: { min: 4 },
    integer: true,
    default: 32,
  },
  admissibility: {
    kind: "number",
    label: "Admissibility",
    meaning: "Hierarchical: two groups are far when their size is at most this share of their distance",
    range: { above: 0, below: 1 },
    default: 0.75,
  },
  tolerance: {
    kind: "number",
    label: "Tolerance",
    meaning: "Hierarchical: the relative residual at which conjugate gradients stop",
    range: { above: 0 },
    default: 1e-10,
  },
} as const satisfies Settings;

export type NonlocalDiffusion = Problem<typeof inputs, typeof options>;

/** The width of the collar along an axis, and its number of cells. */
export function collarAlong(
  { inputs: given }: NonlocalDiffusion,
  { spacing }: Axis,
): { width: number; cells: number } {
  const width = Math.max(given.collar.valueAt({}), spacing);
  return { width, cells: Math.floor(width / spacing + 0.5) };
}

export function interpolationPoints({ axes, options: given }: NonlocalDiffusion): number {
  return given.interpolationPoints ?? (axes.length === 1 ? 12 : 5);
}

/** The box itself, or a square that fits in its disc. */
export function boxWithin({ inputs: given }: NonlocalDiffusion, box: readonly Interval[]): Interval[] {
  const inset = given.shape === "disc" ? 0.15 : 0;
  return box.map(({ name, start, end, length }) => ({
    name,
    start: start + inset * length,
    end: end - inset * length,
    length: (1 - 2 * inset) * length,
  }));
}
