import { NumericalError } from "../../errors.ts";
import { maxNorm } from "../vector.ts";

export function nonFiniteMatrix(): NumericalError {
  return new NumericalError("the matrix has an entry that is not a finite number");
}

export function nonFiniteRhs(): NumericalError {
  return new NumericalError("the right-hand side has an entry that is not a finite number");
}

export function singularMatrix(): NumericalError {
  return new NumericalError("the matrix is singular");
}

export function indefiniteMatrix(): NumericalError {
  return new NumericalError("the matrix is not positive definite");
}

/** 1/pivot, unless that is zero, infinite or NaN. */
export function invertPivot(pivot: number): number {
  const inverse = 1 / pivot;
  if (!(Math.abs(inverse) < Infinity && inverse !== 0))
    throw Number.isFinite(pivot) ? singularMatrix() : nonFiniteMatrix();
  return inverse;
}

export function requireFinite(entries: Float64Array): void {
  if (!(maxNorm(entries) < Infinity)) throw nonFiniteMatrix();
}
