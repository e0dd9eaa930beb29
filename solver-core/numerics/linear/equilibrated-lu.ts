import { multiply, norm } from "../vector.ts";
import { invertPivot } from "./checks.ts";
import { DenseLu } from "./dense.ts";
import type { Progress } from "./progress.ts";
import { randomSigns } from "./random-signs.ts";

/** Dense LU after each row is scaled by its largest entry, for systems that mix equations of unlike size. */
export class EquilibratedLu {
  /** Row-major, for the caller to fill. Factoring scales it in place. */
  readonly matrix: Float64Array;
  private readonly lu: DenseLu;
  private readonly rowScale: Float64Array;
  private largestRowSum = 0;

  constructor(size: number) {
    this.lu = new DenseLu(size);
    this.matrix = new Float64Array(size * size);
    this.rowScale = new Float64Array(size);
  }

  *factoring(): Progress {
    this.largestRowSum = 0;
    for (let i = 0; i < this.rowScale.length; i++) this.scaleRow(i);
    yield* this.lu.factoring(this.matrix);
  }

  /** Replaces the right-hand side by the solution. */
  solve(x: Float64Array): void {
    multiply(x, this.rowScale, x);
    this.lu.solve(x);
  }

  /** The scaled matrix's condition number, to a power of ten or so. */
  condition(): number {
    const trials = [1, 0x5bd1e995].map((seed) => {
      const x = randomSigns(this.rowScale.length, seed);
      this.lu.solve(x);
      return norm(x);
    });
    return this.largestRowSum * Math.max(...trials);
  }

  private scaleRow(i: number): void {
    const { matrix } = this;
    const size = this.rowScale.length;
    let largest = 0;
    let sum = 0;
    for (let p = i * size; p < (i + 1) * size; p++) {
      const entry = Math.abs(matrix[p]);
      if (entry > largest) largest = entry;
      sum += entry;
    }
    const scale = (this.rowScale[i] = invertPivot(largest));
    for (let p = i * size; p < (i + 1) * size; p++) matrix[p] *= scale;
    this.largestRowSum = Math.max(this.largestRowSum, sum * scale);
  }
}
