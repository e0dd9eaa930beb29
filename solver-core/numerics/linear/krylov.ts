import { NumericalError } from "../../errors.ts";
import { VectorKernel } from "../../kernels/vectors.ts";
import { axpy, dot, norm, scale, xpay } from "../vector.ts";
import { indefiniteMatrix, nonFiniteRhs, singularMatrix } from "./checks.ts";
import { complete, type Progress } from "./progress.ts";

/** Writes the image of x to `out`, a different array, and leaves x alone. */
export type LinearMap = (x: Float64Array, out: Float64Array) => void;

export interface KrylovOptions {
  /** An approximate inverse of the matrix. */
  readonly precondition?: LinearMap;
  /** Stop when |rhs − A·x| ≤ tolerance·|rhs| in the 2-norm: 1e-10 by default. */
  readonly tolerance?: number;
  /** 1000 by default. */
  readonly maxIterations?: number;
  /** About |A|. If given, a residual as small as the rounding in A·x is accepted too. */
  readonly matrixNorm?: number;
}

const copy: LinearMap = (x, out) => out.set(x);
const DEFAULTS: KrylovOptions = {};
/** Residuals below this are subnormal numbers with few digits left. */
const UNDERFLOW = 1e-305;
/** From this size on, even the products that form a residual are worth a pause. */
const LARGE = 20_000;

/**
 * What the methods share. Each runs in cycles that solve for a correction from a residual of norm 1, so
 * the scale of the data does not matter. Only the true residual, formed between cycles, ends a solve.
 */
abstract class KrylovSolver {
  protected readonly residual: Float64Array;
  protected readonly correction: Float64Array;
  protected abstract readonly method: string;

  /** A method may bring its own arrays for the residual and the correction. */
  constructor(size: number, own?: readonly Float64Array[]) {
    this.residual = own?.[0] ?? new Float64Array(size);
    this.correction = own?.[1] ?? new Float64Array(size);
  }

  /** x holds a first guess. Returns the count of iterations. */
  solve(apply: LinearMap, rhs: Float64Array, x: Float64Array, options = DEFAULTS): number {
    return complete(this.solving(apply, rhs, x, options));
  }

  /** `solve`, yielding after each iteration the share of the digits that it has gained. */
  *solving(apply: LinearMap, rhs: Float64Array, x: Float64Array, options = DEFAULTS): Progress<number> {
    const { precondition = copy, tolerance = 1e-10, maxIterations = 1000, matrixNorm = 0 } = options;
    const { residual, correction } = this;
    const rhsNorm = norm(rhs);
    if (!Number.isFinite(rhsNorm)) throw nonFiniteRhs();
    let size = rhsNorm > 0 ? this.trueResidual(apply, rhs, x) : Infinity;
    if (!(size <= rhsNorm)) {
      // The guess is worse than none.
      x.fill(0);
      residual.set(rhs);
      size = rhsNorm;
    }

    const first = size;
    let fraction = 0;
    let iterations = 0;
    for (;;) {
      const rounding = matrixNorm > 0 ? 2 * Number.EPSILON * matrixNorm * norm(x) : 0;
      const target = Math.max(tolerance * rhsNorm, rounding, UNDERFLOW);
      if (size <= target) return iterations;
      if (iterations >= maxIterations)
        throw new NumericalError(`${this.method} did not converge in ${maxIterations} iterations`);

      if (x.length >= LARGE) yield fraction;
      scale(1 / size, residual);
      correction.fill(0);
      const goal = Math.max(target / size, Number.EPSILON);
      let step = 0;
      while (iterations < maxIterations) {
        const estimate = this.iterate(step++, apply, precondition);
        iterations++;
        if (!(estimate > goal)) break;
        fraction = Math.max(fraction, Math.log(first / (estimate * size)) / Math.log(first / target));
        yield fraction;
      }
      if (x.length >= LARGE) yield fraction;
      this.endCycle?.(step);
      axpy(size, correction, x);
      size = this.trueResidual(apply, rhs, x);
      if (!Number.isFinite(size))
        throw new NumericalError(`${this.method} reached a value that is not a finite number`);
    }
  }

  /** Iteration `step` of a cycle. Returns the norm of the residual, or 0 to end the cycle. */
  protected abstract iterate(step: number, apply: LinearMap, precondition: LinearMap): number;

  /** Forms `correction`, where the iterations have not. */
  protected endCycle?(steps: number): void;

  private trueResidual(apply: LinearMap, rhs: Float64Array, x: Float64Array): number {
    apply(x, this.residual);
    xpay(rhs, -1, this.residual);
    return norm(this.residual);
  }
}

/** For a symmetric positive definite matrix and preconditioner. */
export class ConjugateGradients extends KrylovSolver {
  protected readonly method = "the conjugate gradient method";
  private readonly direction = new Float64Array(this.residual.length);
  private readonly image = new Float64Array(this.residual.length);
  private rho = 0;

  protected iterate(step: number, apply: LinearMap, precondition: LinearMap): number {
    const { residual, direction, image } = this;
    precondition(residual, image);
    const rho = dot(residual, image);
    if (step === 0) direction.set(image);
    else xpay(image, rho / this.rho, direction);
    this.rho = rho;
    apply(direction, image);
    const curvature = dot(direction, image);
    if (curvature <= 0) throw indefiniteMatrix();
    axpy(rho / curvature, direction, this.correction);
    axpy(-rho / curvature, image, residual);
    return norm(residual);
  }
}

/** Restarted GMRES, preconditioned on the right, in the flexible form: the preconditioner may vary. */
export class Gmres extends KrylovSolver {
  protected readonly method = "GMRES";
  private readonly kernel: VectorKernel;
  private readonly basis: Float64Array[];
  private readonly preconditioned: Float64Array[];
  /** The columns of the Hessenberg matrix, made triangular by the rotations. */
  private readonly columns: Float64Array[] = [];
  private readonly cosines: Float64Array;
  private readonly sines: Float64Array;
  private readonly projected: Float64Array;

  constructor(size: number, restart = 30) {
    const length = Math.min(restart, size);
    const kernel = new VectorKernel(2 + 2 * length, size);
    super(size, kernel.vectors);
    this.kernel = kernel;
    this.basis = [this.residual, ...kernel.vectors.slice(2, 2 + length)];
    this.preconditioned = kernel.vectors.slice(2 + length);
    this.cosines = new Float64Array(length);
    this.sines = new Float64Array(length);
    this.projected = new Float64Array(length + 1);
  }

  protected iterate(step: number, apply: LinearMap, precondition: LinearMap): number {
    const { kernel, basis, cosines, sines, projected } = this;
    const column = (this.columns[step] ??= new Float64Array(step + 1));
    const next = basis[step + 1];
    precondition(basis[step], this.preconditioned[step]);
    apply(this.preconditioned[step], next);
    for (let i = 0; i <= step; i++) kernel.axpy(-(column[i] = kernel.dot(next, basis[i])), basis[i], next);
    const below = norm(next);
    if (below > 0) scale(1 / below, next);

    for (let i = 0; i < step; i++) {
      const upper = column[i];
      column[i] = cosines[i] * upper + sines[i] * column[i + 1];
      column[i + 1] = cosines[i] * column[i + 1] - sines[i] * upper;
    }
    const radius = Math.hypot(column[step], below);
    if (radius === 0) throw singularMatrix();
    cosines[step] = column[step] / radius;
    sines[step] = below / radius;
    column[step] = radius;
    if (step === 0) projected[0] = 1;
    projected[step + 1] = -sines[step] * projected[step];
    projected[step] *= cosines[step];
    return step + 1 === cosines.length ? 0 : Math.abs(projected[step + 1]);
  }

  protected override endCycle(steps: number): void {
    const { columns, projected } = this;
    for (let j = steps - 1; j >= 0; j--) {
      const weight = projected[j] / columns[j][j];
      for (let i = 0; i < j; i++) projected[i] -= weight * columns[j][i];
      this.kernel.axpy(weight, this.preconditioned[j], this.correction);
    }
  }
}
