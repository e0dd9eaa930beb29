import type { Progress } from "../../numerics/linear/progress.ts";
import type { Axis } from "../../problem/axis.ts";
import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import { tensorPoints } from "../../problem/mesh.ts";
import { centredWeights } from "../laplacian/centred-weights.ts";

/** Rows between two yields. */
const SLICE = 256;

export const interiorNodes = (axis: Axis) => ({ name: axis.name, coordinates: axis.nodes().subarray(1, -1) });

/** Minus diffusion times the Riesz derivative, on an axis's interior nodes. Row i has the order of node i. */
export class RieszLine {
  readonly size: number;
  readonly spacing: number;
  readonly order: Field;
  readonly diffusion: Field;
  readonly steady: boolean;
  private readonly weights: Float64Array;

  constructor(axis: Axis, order: Input, diffusion: Input) {
    const points = tensorPoints([interiorNodes(axis)]);
    this.size = points.size;
    this.spacing = axis.spacing;
    this.order = order.on(points);
    this.diffusion = diffusion.on(points);
    this.steady = this.order.steady && this.diffusion.steady;
    this.weights = new Float64Array(points.size);
  }

  /** Writes `factor` times the matrix at time t, row-major. */
  *assembling(t: number, factor: number, matrix: Float64Array): Progress {
    const { size, weights } = this;
    const order = this.order.at(t);
    const diffusion = this.diffusion.at(t);
    for (let i = 0; i < size; i++) {
      if (i === 0 || order[i] !== order[i - 1]) centredWeights(order[i], this.spacing, weights);
      const scale = factor * diffusion[i];
      for (let j = 0; j < size; j++) matrix[i * size + j] = scale * weights[Math.abs(i - j)];
      if (i % SLICE === SLICE - 1) yield 0;
    }
  }
}
