import type { FrontalKernel } from "../../kernels/frontal.ts";
import { axpy, maxNorm, multiply, multiplyAdd } from "../vector.ts";
import { invertPivot, nonFiniteRhs, singularMatrix } from "./checks.ts";
import { Gmres, type LinearMap } from "./krylov.ts";
import type { Progress } from "./progress.ts";
import type { Pattern, SparseMatrix } from "./sparse-matrix.ts";

const TOLERANCE = 1e-13;
const RESTART = 12;
/** Tails of a solution below this share of the right-hand side become 0 before they turn subnormal. */
const NEGLIGIBLE = 1e-150;
/** An iteration's cost in the kernel's arithmetic operations, for each number in the factors and matrix. */
const FILL_WORK = 6;
const ENTRY_WORK = 40;

/** The factors of a shifted matrix whose rows are scaled to size 1. */
export class ScaledLu {
  readonly pattern: Pattern;
  /** What factoring costs, in iterations. */
  readonly price: number;
  readonly savedRhs: Float64Array;
  /** Whether one solve with fresh factors is accurate. Pivots are sought within a front only. */
  exact = false;
  private readonly matrix: SparseMatrix;
  private readonly shift: Float64Array;
  private readonly kernel: FrontalKernel;
  private readonly slots: Int32Array;
  private readonly rowScale: Float64Array;
  private readonly work: Float64Array;
  private readonly gmres: Gmres;

  constructor(matrix: SparseMatrix, shift: Float64Array, kernel: FrontalKernel, slots: Int32Array) {
    this.pattern = matrix.pattern;
    this.price = kernel.work / (1 + FILL_WORK * kernel.fill + ENTRY_WORK * slots.length);
    this.matrix = matrix;
    this.shift = shift;
    this.kernel = kernel;
    this.slots = slots;
    this.savedRhs = new Float64Array(matrix.size);
    this.rowScale = new Float64Array(matrix.size);
    this.work = new Float64Array(matrix.size);
    this.gmres = new Gmres(matrix.size, RESTART);
  }

  *factoring(): Progress {
    this.load();
    if (!(yield* this.kernel.factoring())) throw singularMatrix();
    this.exact = this.trialResidual() < TOLERANCE;
  }

  solve(rhs: Float64Array, x: Float64Array): void {
    multiply(this.rowScale, rhs, this.kernel.rhs);
    this.substitute(x);
  }

  /** Solves for `savedRhs` with the matrix as it is now. */
  iterating(x: Float64Array, maxIterations: number): Progress<number> {
    multiply(this.rowScale, this.savedRhs, this.work);
    const options = { precondition: this.precondition, tolerance: TOLERANCE, maxIterations, matrixNorm: 2 };
    return this.gmres.solving(this.apply, this.work, x, options);
  }

  private readonly apply: LinearMap = (x, out) => {
    const { shift, rowScale } = this;
    this.matrix.multiply(x, out);
    multiplyAdd(1, shift, x, 1, out, out);
    multiply(rowScale, out, out);
  };

  private readonly precondition: LinearMap = (x, out) => {
    this.kernel.rhs.set(x);
    this.substitute(out);
  };

  private substitute(x: Float64Array): void {
    const size = maxNorm(this.kernel.rhs);
    if (!Number.isFinite(size)) throw nonFiniteRhs();
    this.kernel.solve(NEGLIGIBLE * size);
    x.set(this.kernel.solution);
  }

  private load(): void {
    const { shift, slots, rowScale } = this;
    const { starts } = this.pattern;
    const { values } = this.matrix;
    const loaded = this.kernel.values;
    for (let i = 0; i < shift.length; i++) {
      const diagonal = values[starts[i]] + shift[i];
      let largest = Math.abs(diagonal);
      for (let k = starts[i] + 1; k < starts[i + 1]; k++) largest = Math.max(largest, Math.abs(values[k]));
      const scale = (rowScale[i] = invertPivot(largest));
      loaded[slots[starts[i]]] = scale * diagonal;
      for (let k = starts[i] + 1; k < starts[i + 1]; k++) loaded[slots[k]] = scale * values[k];
    }
  }

  /** The residual of a solve whose answer is rough and of size 1. */
  private trialResidual(): number {
    const { work, kernel } = this;
    const trial = kernel.solution;
    for (let i = 0; i < trial.length; i++) trial[i] = Math.imul(i + 1, 0x9e3779b1) / 2 ** 31;
    this.apply(trial, work);
    kernel.rhs.set(work);
    kernel.solve(NEGLIGIBLE);
    this.apply(trial, kernel.rhs);
    axpy(-1, kernel.rhs, work);
    return maxNorm(work);
  }
}
