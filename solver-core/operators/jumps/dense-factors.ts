import { DenseLu } from "../../numerics/linear/dense.ts";
import { HessenbergLu } from "../../numerics/linear/hessenberg.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { Factors } from "./line-operator.ts";

/** A "lower" matrix is zero above its first superdiagonal. */
export type MatrixShape = "full" | "lower" | "upper";

/** Writes −L on the inner nodes into a zeroed row-major square. */
export type Assembly = (matrix: Float64Array) => MatrixShape;

/** The LU of the whole matrix: O(size³), or O(size²) where all long jumps go one way. */
export class DenseLineFactors implements Factors {
  readonly exact = true;
  cost = 0;
  private readonly size: number;
  private readonly assemble: Assembly;
  private readonly matrix: Float64Array;
  private shape: MatrixShape | undefined;
  private lu: DenseLu | HessenbergLu | undefined;

  constructor(size: number, assemble: Assembly) {
    this.size = size;
    this.assemble = assemble;
    this.matrix = new Float64Array(size * size);
  }

  *factoring(diagonal: Float64Array): Progress {
    const { size, matrix } = this;
    const shape = this.assemble(matrix.fill(0));
    for (let i = 0; i < size; i++) matrix[i * size + i] += diagonal[i];
    if (!this.lu || shape !== this.shape)
      this.lu = shape === "full" ? new DenseLu(size) : new HessenbergLu(size, shape);
    this.shape = shape;
    this.cost = shape === "full" ? 4 + size / 6 : 6;
    if (this.lu instanceof DenseLu) yield* this.lu.factoring(matrix);
    else this.lu.factor(matrix);
  }

  solve(x: Float64Array): void {
    this.lu!.solve(x);
  }
}
