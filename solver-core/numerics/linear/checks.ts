import { NumericalError } from "../../errors.ts";

export function nonFiniteMatrix(): NumericalError {
  return new NumericalError("the matrix has an entry that is not a finite number");
}

/** Why a matrix with this pivot cannot be factored. */
export function badPivot(pivot: number): NumericalError {
  return Number.isFinite(pivot) ? new NumericalError("the matrix is singular") : nonFiniteMatrix();
}

/** 1/pivot, unless that is zero, infinite or NaN. */
export function invertPivot(pivot: number): number {
  const inverse = 1 / pivot;
  if (!(Math.abs(inverse) < Infinity && inverse !== 0)) throw badPivot(pivot);
  return inverse;
}

export function requireFinite(entries: Float64Array): void {
  for (let i = 0; i < entries.length; i++) if (!(Math.abs(entries[i]) < Infinity)) throw nonFiniteMatrix();
}
