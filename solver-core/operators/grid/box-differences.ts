import { BoxKernel } from "../../kernels/box.ts";
import type { NodeGrid } from "./node-grid.ts";

/**
 * Second differences on a box, plain or compact. With A_k = I + mass·h_k²·δ_k², where `mass` is 0 or 1/12,
 * A = Π A_k and Λ = Σ_k δ_k²·Π_(j≠k) A_j. Results hold at the inner nodes only, and last until the next call:
 * a pass runs through the flat array, and what it leaves on its own axis's walls never reaches an inner node.
 */
export class BoxDifferences {
  readonly grid: NodeGrid;
  readonly mass: number;
  /** Every array that these differences read must be taken from it. */
  readonly kernel: BoxKernel;
  private readonly sums: readonly Float64Array[];
  private readonly averages: readonly Float64Array[];

  /** `arrays` is how many others will take from the kernel. */
  constructor(grid: NodeGrid, compact: boolean, arrays: number) {
    const averages = compact ? grid.axes.length - 1 : 0;
    this.grid = grid;
    this.mass = compact ? 1 / 12 : 0;
    this.kernel = new BoxKernel(grid.size, arrays + 2 + averages);
    this.sums = [this.kernel.take(), this.kernel.take()];
    this.averages = Array.from({ length: averages }, () => this.kernel.take());
  }

  /** A·f + weight·Λ·w. */
  combine(f: Float64Array, weight: number, w: Float64Array): Float64Array {
    const { grid, mass, kernel, sums, averages } = this;
    // Axis by axis: f ← A_k·f + weight·δ_k²·w, then w ← A_k·w.
    for (let k = 0; k < grid.axes.length; k++) {
      const stride = grid.strides[k];
      f = kernel.addDifferences(sums[k % 2], f, mass, w, weight / grid.axes[k].spacing ** 2, stride);
      if (k < averages.length) w = kernel.addDifference(averages[k], w, mass, stride);
    }
    return f;
  }

  /** Π (A_k − η·δ_k²)·x. */
  product(eta: number, x: Float64Array): Float64Array {
    const { grid, kernel, sums } = this;
    for (let k = 0; k < grid.axes.length; k++)
      x = kernel.addDifference(sums[k % 2], x, this.neighbourWeight(k, eta), grid.strides[k]);
    return x;
  }

  /** The weight s in A_k − η·δ_k², whose rows are s, 1 − 2s, s. */
  neighbourWeight(axis: number, eta: number): number {
    return this.mass - eta / this.grid.axes[axis].spacing ** 2;
  }
}
