import { DenseKernel } from "../../kernels/dense.ts";
import { pieces } from "../vector.ts";
import { DenseLu } from "./dense.ts";
import type { Progress } from "./progress.ts";

const SUBTRACT = { alpha: -1, beta: 1 };

/** LU of a tridiagonal matrix of dense blocks. Rows are exchanged only within a block. */
export class BlockTridiagonal {
  /** For each row of blocks the lower, diagonal and upper one, row-major. Factoring overwrites them. */
  readonly blocks: readonly (readonly Float64Array[])[];
  private readonly width: number;
  private readonly kernel: DenseKernel<"blocks" | "spare" | "rhs" | "solution">;
  private readonly rhs: readonly Float64Array[];
  private readonly solution: readonly Float64Array[];

  constructor(count: number, width: number) {
    const area = width * width;
    const lengths = { blocks: 3 * count * area, spare: area, rhs: count * width, solution: count * width };
    this.width = width;
    this.kernel = new DenseKernel(lengths);
    const { blocks, rhs, solution } = this.kernel.arrays;
    this.blocks = pieces(blocks, 3 * area).map((row) => pieces(row, area));
    this.rhs = pieces(rhs, width);
    this.solution = pieces(solution, width);
  }

  /** Each diagonal block becomes the inverse of its pivot, and each upper one is multiplied by that. */
  *factoring(): Progress {
    const { kernel, blocks, width } = this;
    const { spare } = kernel.arrays;
    const lu = new DenseLu(width);
    for (let i = 0; i < blocks.length; i++) {
      const [lower, diagonal, upper] = blocks[i];
      if (i > 0) kernel.multiply(diagonal, lower, blocks[i - 1][2], width, width, width, SUBTRACT);
      lu.factor(diagonal);
      lu.invert(diagonal);
      spare.set(upper);
      kernel.multiply(upper, diagonal, spare, width, width, width);
      yield i / blocks.length;
    }
  }

  solve(given: Float64Array, out: Float64Array): void {
    const { kernel, blocks, width, rhs, solution } = this;
    kernel.arrays.rhs.set(given);
    for (let i = 0; i < blocks.length; i++) {
      if (i > 0) kernel.multiplyVector(rhs[i], blocks[i][0], solution[i - 1], width, width, SUBTRACT);
      kernel.multiplyVector(solution[i], blocks[i][1], rhs[i], width, width);
    }
    for (let i = blocks.length - 2; i >= 0; i--) {
      kernel.multiplyVector(solution[i], blocks[i][2], solution[i + 1], width, width, SUBTRACT);
    }
    out.set(kernel.arrays.solution);
  }
}
