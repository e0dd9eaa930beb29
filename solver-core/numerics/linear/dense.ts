import { indefiniteMatrix, invertPivot } from "./checks.ts";
import { CORNER, DenseFactors, split } from "./dense-factors.ts";

/** LU with row exchanges. Like LAPACK's, it refuses a zero pivot but not an ill-conditioned matrix. */
export class DenseLu extends DenseFactors {
  protected factorPanel(from: number, to: number): void {
    this.factorColumns(from, to);
    this.forward(from, to, this.at(0, to), 8 * this.size, this.size - to);
  }

  protected firstUpdatedColumn(_row: number, done: number): number {
    return done;
  }

  private factorColumns(from: number, to: number): void {
    if (to - from <= CORNER) {
      for (let k = from; k < to; k++) this.eliminate(k, to);
      return;
    }
    const middle = split(from, to);
    this.factorColumns(from, middle);
    this.forward(from, middle, this.at(0, middle), 8 * this.size, to - middle);
    this.update(middle, this.size, middle, to, from, middle);
    this.factorColumns(middle, to);
  }

  private eliminate(k: number, end: number): void {
    const { size, factors, order, routines } = this;
    const best = k + routines.largest(this.at(k, k), 8 * size, size - k);
    if (best !== k) {
      routines.swap(this.at(k, 0), this.at(best, 0), 8, size);
      const held = order[k];
      order[k] = order[best];
      order[best] = held;
    }
    const corner = k * size + k;
    const inverse = (this.inversePivots[k] = invertPivot(factors[corner]));
    for (let p = corner + size; p < factors.length; p += size) {
      const multiplier = (factors[p] *= inverse);
      for (let j = 1; j < end - k; j++) factors[p + j] -= multiplier * factors[corner + j];
    }
  }
}

/**
 * Cholesky's method in the form L·D·Lᵀ, with no square roots, for half the work of an LU. The matrix is
 * symmetric positive definite, and only its upper triangle is used.
 */
export class Cholesky extends DenseFactors {
  protected factorPanel(from: number, to: number): void {
    if (to - from <= CORNER) {
      for (let k = from; k < to; k++) this.eliminate(k, to);
      return;
    }
    const middle = split(from, to);
    this.factorPanel(from, middle);
    this.update(middle, to, middle, this.size, from, middle);
    this.factorPanel(middle, to);
  }

  protected firstUpdatedColumn(row: number): number {
    return row;
  }

  private eliminate(k: number, end: number): void {
    const { size, factors } = this;
    if (factors[k * size + k] <= 0) throw indefiniteMatrix();
    const inverse = (this.inversePivots[k] = invertPivot(factors[k * size + k]));
    for (let i = k + 1; i < size; i++) factors[i * size + k] = inverse * factors[k * size + i];
    for (let i = k + 1; i < end; i++)
      this.routines.addScaled(this.at(i, i), -factors[i * size + k], this.at(k, i), size - i);
  }
}
