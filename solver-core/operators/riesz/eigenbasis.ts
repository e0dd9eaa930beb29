import { type EigenbasisKernel, eigenbasisKernel } from "../../kernels/eigenbasis.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import { realEigensystem, type RealEigensystem } from "../../numerics/linear/real-eigen.ts";
import { type Block, parityBlocks } from "./parity.ts";
import type { Resolvent } from "./resolvent.ts";

type Modes = Block & RealEigensystem;

function* axisModes(matrix: Float64Array, size: number): Progress<Modes[] | undefined> {
  const modes: Modes[] = [];
  for (const block of parityBlocks(matrix, size)) {
    const system = yield* realEigensystem(block.matrix, block.size);
    if (!system) return undefined;
    modes.push({ ...block, ...system });
  }
  return modes;
}

/** 1/(λ_i + μ_j + shift). */
function inverseSums(axes: readonly Modes[][], shift: number): Float64Array {
  const [alongX, alongY] = axes.map((blocks) =>
    Float64Array.from(blocks.flatMap(({ values }) => [...values])),
  );
  const out = new Float64Array(alongX.length * alongY.length);
  for (let j = 0, p = 0; j < alongY.length; j++)
    for (let i = 0; i < alongX.length; i++) out[p++] = 1 / (alongX[i] + alongY[j] + shift);
  return out;
}

function multiplyEach(x: Float64Array, factors: Float64Array): void {
  for (let i = 0; i < x.length; i++) x[i] *= factors[i];
}

/** In the products of the two axes' eigenvectors, a fixed Z is diagonal. */
class Eigenbasis implements Resolvent {
  readonly method = "eigenvectors of each axis";
  private readonly axes: readonly Modes[][];
  private readonly sizes: readonly number[];
  private readonly inverses: ReadonlyMap<number, Float64Array>;
  private readonly kernel: EigenbasisKernel;
  /** Each pass reads `from` and writes `to`, and then the two change places. */
  private from: Float64Array;
  private to: Float64Array;

  constructor(axes: readonly Modes[][], sizes: readonly number[], shifts: readonly number[]) {
    const [nx, ny] = sizes;
    this.sizes = sizes;
    this.kernel = eigenbasisKernel(2 * (nx * nx + ny * ny) + shifts.length * nx * ny, nx * ny);
    ({ from: this.from, to: this.to } = this.kernel.arrays);
    let used = 0;
    const stored = (matrix: Float64Array) => {
      const place = this.kernel.arrays.stored.subarray(used, (used += matrix.length));
      place.set(matrix);
      return place;
    };
    this.inverses = new Map(shifts.map((shift) => [shift, stored(inverseSums(axes, shift))]));
    this.axes = axes.map((blocks) =>
      blocks.map((b) => ({ ...b, left: stored(b.left), right: stored(b.right) })),
    );
  }

  toBasis(nodal: Float64Array, out: Float64Array): void {
    this.from.set(nodal);
    for (let axis = 0; axis < 2; axis++) {
      this.fold(axis, false);
      this.project(axis, "left");
    }
    out.set(this.from);
  }

  toNodes(x: Float64Array, out: Float64Array): void {
    this.from.set(x);
    for (let axis = 0; axis < 2; axis++) {
      this.project(axis, "right");
      this.fold(axis, true);
    }
    out.set(this.from);
  }

  *solving(shift: number, x: Float64Array): Progress {
    multiplyEach(x, this.inverses.get(shift)!);
    yield 1;
  }

  *solvingTwice(shift: number, p: Float64Array, x: Float64Array): Progress {
    const { from, to, kernel } = this;
    from.set(p);
    to.set(x);
    kernel.exports.divideTwice(
      to.byteOffset,
      from.byteOffset,
      this.inverses.get(shift)!.byteOffset,
      to.byteLength,
    );
    x.set(to);
    yield 1;
  }

  private fold(axis: number, back: boolean): void {
    if (this.axes[axis].length === 1) return;
    const { from, to, sizes } = this;
    const width = axis === 0 ? 8 : 8 * sizes[0];
    this.kernel.exports.fold(
      from.byteOffset,
      to.byteOffset,
      from.byteLength,
      sizes[axis],
      width,
      Number(back),
    );
    this.swap();
  }

  /** U·V along x and Vᵀ·U along y, block by block. */
  private project(axis: number, side: "left" | "right"): void {
    const { addProduct } = this.kernel.exports;
    const { scratch } = this.kernel.arrays;
    const [nx, ny] = this.sizes;
    const row = 8 * nx;
    this.to.fill(0);
    for (const block of this.axes[axis]) {
      const { size: n, start } = block;
      const offset = start * (axis === 0 ? 8 : row);
      const [u, v, out] = [
        this.from.byteOffset + offset,
        block[side].byteOffset,
        this.to.byteOffset + offset,
      ];
      if (axis === 0) addProduct(ny, n, n, 1, u, row, 8, v, 8 * n, 8, out, row, scratch.byteOffset);
      else addProduct(n, nx, n, 1, v, 8, 8 * n, u, row, 8, out, row, scratch.byteOffset);
    }
    this.swap();
  }

  private swap(): void {
    [this.from, this.to] = [this.to, this.from];
  }
}

/** Undefined where an axis has complex eigenvalues or ill-conditioned eigenvectors. */
export function* eigenbasisResolvent(
  matrices: readonly Float64Array[],
  sizes: readonly number[],
  shifts: readonly number[],
): Progress<Resolvent | undefined> {
  const [nx, ny] = sizes;
  const alike = nx === ny && matrices[0].every((entry, i) => entry === matrices[1][i]);
  const alongX = yield* axisModes(matrices[0], nx);
  const alongY = !alongX || alike ? alongX : yield* axisModes(matrices[1], ny);
  return alongX && alongY && new Eigenbasis([alongX, alongY], sizes, shifts);
}
