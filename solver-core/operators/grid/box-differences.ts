import type { NodeGrid } from "./node-grid.ts";

/**
 * Second differences on a box, plain or compact. With A_k = I + mass·h_k²·δ_k², where `mass` is 0 or 1/12,
 * A = Π A_k and Λ = Σ_k δ_k²·Π_(j≠k) A_j. Results hold at the inner nodes only, and last until the next call.
 */
export class BoxDifferences {
  readonly grid: NodeGrid;
  readonly mass: number;
  private readonly sums: readonly Float64Array[];
  private readonly averages: readonly Float64Array[];

  constructor(grid: NodeGrid, compact: boolean) {
    const arrays = (length: number) => Array.from({ length }, () => new Float64Array(grid.size));
    this.grid = grid;
    this.mass = compact ? 1 / 12 : 0;
    this.sums = arrays(2);
    this.averages = arrays(compact ? grid.axes.length - 1 : 0);
  }

  /** A·f + weight·Λ·w. */
  combine(f: Float64Array, weight: number, w: Float64Array): Float64Array {
    const { grid, mass, sums, averages } = this;
    // Axis by axis: f ← A_k·f + weight·δ_k²·w, then w ← A_k·w.
    for (let k = 0; k < grid.axes.length; k++) {
      const stride = grid.strides[k];
      f = addDifferences(f, mass, w, weight / grid.axes[k].spacing ** 2, stride, sums[k % 2]);
      if (k < averages.length) w = addDifference(w, mass, stride, averages[k]);
    }
    return f;
  }

  /** Π (A_k − η·δ_k²)·x. */
  product(eta: number, x: Float64Array): Float64Array {
    const { grid, sums } = this;
    for (let k = 0; k < grid.axes.length; k++)
      x = addDifference(x, this.neighbourWeight(k, eta), grid.strides[k], sums[k % 2]);
    return x;
  }

  /** The weight s in A_k − η·δ_k², whose rows are s, 1 − 2s, s. */
  neighbourWeight(axis: number, eta: number): number {
    return this.mass - eta / this.grid.axes[axis].spacing ** 2;
  }
}

// These run through the flat array. What they leave on the axis's own walls is never read by an inner node.

function addDifference(x: Float64Array, weight: number, stride: number, out: Float64Array): Float64Array {
  for (let i = stride, end = x.length - stride; i < end; i++) {
    const here = x[i];
    out[i] = here + weight * (x[i - stride] + x[i + stride] - 2 * here);
  }
  return out;
}

function addDifferences(
  x: Float64Array,
  xWeight: number,
  y: Float64Array,
  yWeight: number,
  stride: number,
  out: Float64Array,
): Float64Array {
  for (let i = stride, end = x.length - stride; i < end; i++) {
    const here = x[i];
    out[i] =
      here +
      xWeight * (x[i - stride] + x[i + stride] - 2 * here) +
      yWeight * (y[i - stride] + y[i + stride] - 2 * y[i]);
  }
  return out;
}
