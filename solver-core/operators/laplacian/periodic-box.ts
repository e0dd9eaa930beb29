import type { Points } from "../../formula/types.ts";
import type { Shape } from "../../numerics/fourier/lines.ts";
import { wavenumberMagnitudes } from "../../numerics/fourier/wavenumbers.ts";
import { maxNorm } from "../../numerics/vector.ts";
import type { Axis } from "../../problem/axis.ts";
import { gridMesh, meshPoints, type GridMesh } from "../../problem/mesh.ts";
import type { Band } from "../order/expansion.ts";

/** The points and the Fourier modes of a box that wraps round. Each axis leaves out its right end. */
export class PeriodicBox {
  readonly shape: Shape;
  readonly mesh: GridMesh;
  readonly points: Points;
  /** |k| at each mode of the real transform. */
  readonly wavenumbers: Float64Array;
  readonly band: Band;

  constructor(axes: readonly Axis[]) {
    const periods = axes.map((axis) => axis.length);
    const mesh = gridMesh(axes, (axis) => axis.nodes().slice(0, -1));
    this.shape = axes.map((axis) => axis.intervals);
    this.mesh = { ...mesh, axes: mesh.axes.map((axis, k) => ({ ...axis, period: periods[k] })) };
    this.points = meshPoints(mesh);
    this.wavenumbers = wavenumberMagnitudes(this.shape, periods);
    this.band = [(2 * Math.PI) / Math.max(...periods), maxNorm(this.wavenumbers)];
  }

  /** |k|^order at each mode, and 0 for the constant mode. */
  symbol(order: number): Float64Array {
    const { wavenumbers } = this;
    const symbol = new Float64Array(wavenumbers.length);
    for (let mode = 1; mode < symbol.length; mode++) symbol[mode] = wavenumbers[mode] ** order;
    return symbol;
  }
}
