import { axpy, dot, scale } from "../vector.ts";
import type { Progress } from "./progress.ts";
import { Tridiagonal } from "./tridiagonal.ts";

/** Row i is lower[i]·x[i−1] + diagonal[i]·x[i] + upper[i]·x[i+1], with lower[0] and the last of upper 0. */
export interface Bands {
  readonly lower: Float64Array;
  readonly diagonal: Float64Array;
  readonly upper: Float64Array;
}

/** The same three entries in every row, with `first` and `last` added to the two ends of the diagonal. */
export function uniformBands(
  size: number,
  [below, on, above]: readonly number[],
  first = 0,
  last = 0,
): Bands {
  const diagonal = new Float64Array(size).fill(on);
  diagonal[0] += first;
  diagonal[size - 1] += last;
  return {
    lower: new Float64Array(size).fill(below, 1),
    diagonal,
    upper: new Float64Array(size).fill(above, 0, size - 1),
  };
}

export interface PencilModes {
  /** In rising order. */
  readonly values: Float64Array;
  /** One vector v a row, with vᵀ·mass·v = 1. */
  readonly vectors: Float64Array;
}

/** Relative to an eigenvalue's scale: the shift's distance from it, and the gap that makes a cluster. */
const OFFSET = 1e-12;
const CLUSTER = 1e-4;
const PASSES = 3;

/** Solves stiffness·v = λ·mass·v for symmetric bands with a definite mass, by bisection and inverse iteration. */
export function* pencilModes(stiffness: Bands, mass: Bands): Progress<PencilModes> {
  const size = mass.diagonal.length;
  const unit = Math.abs(stiffness.upper[0] / mass.diagonal[0]) || 1;
  const values = new Float64Array(size);
  const vectors = new Float64Array(size * size);
  const row = (k: number) => vectors.subarray(k * size, (k + 1) * size);
  const [shifted, weight] = [new Tridiagonal(size), new Tridiagonal(size)];
  const image = new Float64Array(size);
  const bands = ["lower", "diagonal", "upper"] as const;
  for (const band of bands) weight[band].set(mass[band]);

  for (let k = 0; k < size; k++) {
    const value = (values[k] = eigenvalue(stiffness, mass, k, unit));
    const reach = Math.abs(value) + unit;
    for (const band of bands) {
      shifted[band].set(stiffness[band]);
      axpy(-(value + OFFSET * reach), mass[band], shifted[band]);
    }
    shifted.factor();

    const vector = row(k);
    for (let i = 0; i < size; i++) image[i] = Math.sin(1 + k + 12.9898 * i * i);
    for (let pass = 0; pass < PASSES; pass++) {
      vector.set(image);
      shifted.solve(vector);
      weight.multiply(vector, image);
      for (let j = k - 1; j >= 0 && value - values[j] < CLUSTER * reach; j--)
        axpy(-dot(row(j), image), row(j), vector);
      weight.multiply(vector, image);
      const factor = 1 / Math.sqrt(dot(vector, image));
      scale(factor, vector);
      scale(factor, image);
    }
    yield k / size;
  }
  return { values, vectors };
}

function eigenvalue(stiffness: Bands, mass: Bands, index: number, unit: number): number {
  let [low, high] = [-unit, unit];
  while (low > -Infinity && countBelow(stiffness, mass, low) > index) low *= 4;
  while (high < Infinity && countBelow(stiffness, mass, high) <= index) high *= 4;
  while (high - low > 2 * Number.EPSILON * (Math.abs(low) + Math.abs(high) + unit)) {
    const middle = (low + high) / 2;
    if (countBelow(stiffness, mass, middle) > index) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}

/** By Sylvester's law, as many eigenvalues lie below λ as stiffness − λ·mass has negative pivots. */
function countBelow(stiffness: Bands, mass: Bands, value: number): number {
  let count = 0;
  let pivot = 1;
  for (let i = 0; i < mass.diagonal.length; i++) {
    const link = stiffness.lower[i] - value * mass.lower[i];
    pivot = stiffness.diagonal[i] - value * mass.diagonal[i] - link * (link / pivot) || Number.MIN_VALUE;
    if (pivot < 0) count++;
  }
  return count;
}
