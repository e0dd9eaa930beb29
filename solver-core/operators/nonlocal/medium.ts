import { POINT } from "../../kernels/power-law.ts";
import { type Progress, stage } from "../../numerics/linear/progress.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import type { Input } from "../../problem/input.ts";
import { ElementQuadrature } from "../elements/quadrature.ts";
import type { SimplexRule } from "../elements/rules.ts";
import type { Simplices } from "../elements/simplices.ts";

/** Points between two yields. */
const SLICE = 4096;

/** A sample on an element's outline moves this share of the way to its centroid, so that s and m may jump there. */
export const INSET = 1e-6;

/** The kernel γ(x, y) = m(x)·m(y)/|x − y|^(d + s(x) + s(y)) on a mesh of a domain and its collar. */
export interface Medium {
  readonly mesh: Simplices;
  /** The domain is made of the first so many elements. */
  readonly inner: number;
  /** s */
  readonly order: Input;
  /** m² */
  readonly diffusion: Input;
}

/** The values at these points, valid until the next call. */
export type Sampler = (x: Float64Array, y: Float64Array) => Float64Array;

/** An input at one set of points after another, `capacity` at most. It is compiled once, and keeps its arrays. */
export function samplerOf(input: Input, mesh: Simplices, capacity: number): Sampler {
  const held = { x: new Float64Array(capacity), y: new Float64Array(capacity) };
  const { coordinates } = mesh.points(held.x, held.y);
  const field = input.on({ size: capacity, coordinates: {} });
  return (x, y) => {
    // Spare places repeat the first point, where the input has to be valid anyway.
    held.x.fill(x[0], x.length).set(x);
    held.y.fill(y[0], y.length).set(y);
    return field.at(0, coordinates).subarray(0, x.length);
  };
}

/** An input at many points, a slice at a time. */
export function* sampling(
  input: Input,
  mesh: Simplices,
  { x, y }: { x: Float64Array; y: Float64Array },
  most = SLICE,
): Progress<Float64Array> {
  const values = new Float64Array(x.length);
  if (x.length === 0) return values;
  const slice = Math.ceil(x.length / Math.ceil(x.length / most));
  const sample = samplerOf(input, mesh, slice);
  for (let from = 0; from < x.length; from += slice) {
    values.set(sample(x.subarray(from, from + slice), y.subarray(from, from + slice)), from);
    yield from / x.length;
  }
  return values;
}

/**
 * Points as the power-law kernel reads them, with lengths in units of R: x/R, y/R, e = d/2 + s and
 * w = weight·m·R^(−e). Then w_a·w_b·K(a, b) is γ(a, b) times both weights, and no power overflows.
 */
export function* kernelPoints(
  { mesh, order, diffusion }: Medium,
  at: { x: Float64Array; y: Float64Array; weights: Float64Array },
  unit: number,
): Progress<Float64Array> {
  const s = yield* stage(sampling(order, mesh, at), 0, 0.5);
  const kappa = yield* stage(sampling(diffusion, mesh, at), 0.5, 1);
  const points = new Float64Array(POINT * s.length);
  const logUnit = Math.log(unit);
  for (let z = 0; z < s.length; z++) {
    const exponent = mesh.dimension / 2 + s[z];
    points[POINT * z] = at.x[z] / unit;
    points[POINT * z + 1] = at.y[z] / unit;
    points[POINT * z + 2] = exponent;
    points[POINT * z + 3] = at.weights[z] * Math.sqrt(kappa[z]) * Math.exp(-exponent * logUnit);
    if ((z + 1) % (64 * SLICE) === 0) yield 1;
  }
  return points;
}

/** One rule on every element. */
export interface SampledRule {
  readonly quadrature: ElementQuadrature;
  readonly points: Float64Array;
  /** The domain has the first so many points. */
  readonly innerPoints: number;
}

export function* sampleRule(medium: Medium, rule: SimplexRule, unit: number): Progress<SampledRule> {
  const quadrature = new ElementQuadrature(medium.mesh, rule);
  const points = yield* kernelPoints(medium, quadrature, unit);
  return { quadrature, points, innerPoints: medium.inner * rule.length };
}

/** Adds 2·∫ ρ·φ_i·φ_j over the domain, where ρ(a) = ∫ γ(a, y) dy. `sums` holds Σ_b w_a·w_b·K(a, b) for each a. */
export function addDensity(
  { quadrature, innerPoints }: SampledRule,
  sums: Float64Array,
  matrix: SparseMatrix,
): void {
  const density = new Float64Array(innerPoints);
  for (let z = 0; z < innerPoints; z++) density[z] = sums[z] / quadrature.weights[z];
  quadrature.addMass(2, density, matrix);
}
