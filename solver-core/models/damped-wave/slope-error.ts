import type { NodeGrid } from "../../operators/grid/node-grid.ts";
import type { Input } from "../../problem/input.ts";

/** The squared H¹ seminorm of u − exact: cell volume × Σ over the grid's edges of the error's slope squared. */
export function squaredSlopeError(grid: NodeGrid, u: Float64Array, exact: Input): (t: number) => number {
  const wanted = exact.on(grid.points);
  return (t) => {
    const values = wanted.at(t);
    let total = 0;
    for (let k = 0; k < grid.axes.length; k++) {
      const stride = grid.strides[k];
      const block = stride * grid.counts[k];
      let sum = 0;
      for (let start = 0; start < grid.size; start += block) {
        for (let i = start + stride; i < start + block; i++) {
          const rise = u[i] - values[i] - (u[i - stride] - values[i - stride]);
          sum += rise * rise;
        }
      }
      total += sum / grid.axes[k].spacing ** 2;
    }
    return total * grid.mesh.cellVolume;
  };
}
