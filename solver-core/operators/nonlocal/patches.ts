import { type PowerLawKernel, powerLawKernel } from "../../kernels/power-law.ts";
import { DenseLu } from "../../numerics/linear/dense.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { ElementQuadrature } from "../elements/quadrature.ts";
import { SEVEN_POINTS, type SimplexRule } from "../elements/rules.ts";
import { Simplices } from "../elements/simplices.ts";
import { INSET, type Medium, samplerOf } from "./medium.ts";

const PATCH_DEGREE = 6;
/** The powers of u and v, in the order in which the kernel reads their coefficients. */
const POWERS = Array.from({ length: PATCH_DEGREE + 1 }, (_, i) =>
  Array.from({ length: i + 1 }, (_, j) => [PATCH_DEGREE - i, i - j]),
).flat();
/** The centroid and the map to u and v, and the degree. The coefficients of s and of m follow in turn. */
const HEAD = 7;
export const PATCH_LENGTH = HEAD + 2 * POWERS.length;
const DEGREES = Int32Array.from(POWERS, ([i, j]) => i + j);

/** Triangles between two yields. */
const SLICE = 128;

/** The lattice that fixes a polynomial, then points between that test it. */
const SAMPLES: SimplexRule = [
  ...POWERS.map(([i, j]) => ({
    barycentric: [PATCH_DEGREE - i - j, i, j].map((k) => ((1 - INSET) * k) / PATCH_DEGREE + INSET / 3),
    weight: 0,
  })),
  ...SEVEN_POINTS.slice(1),
  ...[0, 1, 2].map((i) => ({ barycentric: [0.03, 0.03, 0.03].with(i, 0.94), weight: 0 })),
];

export type Patches = readonly (Float64Array | undefined)[];

/**
 * The singular rules read s and m at about a thousand points in each triangle. Where polynomials through a few
 * dozen samples match both to the tolerance, they stand in for the formulas. Other triangles have no patch.
 */
export function* fitPatches(medium: Medium, tolerance: number): Progress<Patches> {
  const { mesh, order, diffusion } = medium;
  const patches: (Float64Array | undefined)[] = [];
  if (mesh.dimension === 1 || !(order.variesInSpace || diffusion.variesInSpace)) return patches;
  const fit = new Fit(tolerance);
  const all = new Float64Array(mesh.count * PATCH_LENGTH);
  const capacity = Math.min(SLICE, mesh.count) * SAMPLES.length;
  const [orderAt, diffusionAt] = [order, diffusion].map((input) => samplerOf(input, mesh, capacity));
  const m = new Float64Array(capacity);
  for (let from = 0; from < mesh.count; from += SLICE) {
    const part = new Simplices(2, mesh.x, mesh.y, mesh.corners.subarray(3 * from, 3 * (from + SLICE)));
    const { x, y } = new ElementQuadrature(part, SAMPLES);
    const [s, kappa] = [orderAt(x, y), diffusionAt(x, y)];
    for (let z = 0; z < kappa.length; z++) m[z] = Math.sqrt(kappa[z]);
    for (let k = 0; k < part.count; k++) {
      const patch = all.subarray((from + k) * PATCH_LENGTH, (from + k + 1) * PATCH_LENGTH);
      setFrame(part, k, patch);
      const matches = fit.match(s, k, patch, 0, 1) && fit.match(m, k, patch, 1, m[k * SAMPLES.length]);
      if (matches) lowerDegree(patch, tolerance / 10, m[k * SAMPLES.length]);
      patches.push(matches ? patch : undefined);
    }
    yield from / mesh.count;
  }
  return patches;
}

/** u and v are the second and third barycentric coordinates, less their value ⅓ at the centroid. */
function setFrame(mesh: Simplices, element: number, patch: Float64Array): void {
  const { x, y } = mesh;
  const [a, b, c] = [mesh.corner(element, 0), mesh.corner(element, 1), mesh.corner(element, 2)];
  const twice = 2 * mesh.sizes[element];
  patch[0] = (x[a] + x[b] + x[c]) / 3;
  patch[1] = (y[a] + y[b] + y[c]) / 3;
  patch[2] = (y[c] - y[a]) / twice;
  patch[3] = (x[a] - x[c]) / twice;
  patch[4] = (y[a] - y[b]) / twice;
  patch[5] = (x[b] - x[a]) / twice;
}

/** Drops the highest degrees while they add less than the tolerance to s, and as small a share to m. */
function lowerDegree(patch: Float64Array, tolerance: number, root: number): void {
  let degree = PATCH_DEGREE;
  for (let dropped = 0; degree > 0; degree--) {
    let size = 0;
    for (let k = 0; k < DEGREES.length; k++)
      if (DEGREES[k] === degree)
        size += Math.max(Math.abs(patch[HEAD + 2 * k]), Math.abs(patch[HEAD + 2 * k + 1]) / root);
    // |u| and |v| are at most ⅔.
    dropped += size * (2 / 3) ** degree;
    if (!(dropped <= tolerance)) break;
  }
  patch[HEAD - 1] = degree;
  for (let k = 0, to = HEAD; k < DEGREES.length; k++) {
    if (DEGREES[k] > degree) continue;
    patch[to++] = patch[HEAD + 2 * k];
    patch[to++] = patch[HEAD + 2 * k + 1];
  }
}

class Fit {
  private readonly tolerance: number;
  /** `map` takes the values on the lattice to the coefficients, followed by the values at the test points. */
  private readonly kernel: PowerLawKernel<"map" | "values" | "image">;

  constructor(tolerance: number) {
    const size = POWERS.length;
    this.tolerance = tolerance;
    this.kernel = powerLawKernel({ map: SAMPLES.length * size, values: size, image: SAMPLES.length });
    const { map } = this.kernel.arrays;
    const monomials = SAMPLES.map(({ barycentric: [, u, v] }) =>
      POWERS.map(([i, j]) => (u - 1 / 3) ** i * (v - 1 / 3) ** j),
    );
    const lattice = new DenseLu(size);
    lattice.factor(Float64Array.from(monomials.slice(0, size).flat()));
    lattice.invert(map.subarray(0, size * size));
    for (let row = size; row < SAMPLES.length; row++) {
      for (let j = 0; j < size; j++)
        map[row * size + j] = monomials[row].reduce((sum, value, k) => sum + value * map[k * size + j], 0);
    }
  }

  /** Writes one field's coefficients into the patch, and says whether they hold at the test points. */
  match(samples: Float64Array, element: number, patch: Float64Array, field: number, scale: number): boolean {
    const { routines, arrays, at } = this.kernel;
    const { values, image } = arrays;
    const first = element * SAMPLES.length;
    // A constant is then fitted without rounding.
    const base = samples[first];
    for (let k = 0; k < values.length; k++) values[k] = samples[first + k] - base;
    image.fill(0);
    routines.addImage(image.length, values.length, 1, at.map, 8 * values.length, at.values, at.image);
    image[values.length - 1] += base;
    for (let k = 0; k < values.length; k++) patch[HEAD + 2 * k + field] = image[k];
    for (let k = values.length; k < image.length; k++)
      if (!(Math.abs(base + image[k] - samples[first + k]) <= this.tolerance * scale)) return false;
    return true;
  }
}
