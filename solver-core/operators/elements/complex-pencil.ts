import { ComplexLdl, type ComplexVector, complexVector, PARTS } from "../../numerics/linear/complex-ldl.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import { axpy, norm } from "../../numerics/vector.ts";
import { indicesWhere } from "../../problem/mesh.ts";

/** Old factors are tried while ρ stays within this share of theirs. */
const MOST_DRIFT = 0.2;
const TOLERANCE = 1e-12;
/** Factors that cost fewer solves than this are always made afresh. */
const CHEAP = 6;

/**
 * Solves (ρM + B)·x = rhs in the rows of the free nodes, for a ρ > 0 that may change from call to call.
 * M is a mass matrix. B is complex symmetric, on the pattern of M, with a positive semidefinite real part.
 */
export class ComplexPencil {
  /** Solves with the factors of another ρ. */
  passes = 0;
  private readonly mass: SparseMatrix;
  private readonly rest: ComplexVector;
  private readonly ldl: ComplexLdl;
  private readonly fixed: Int32Array;
  /** The row and the place of each entry that ties a free node to a fixed one. */
  private readonly ties: { row: number; place: number }[] = [];
  private readonly values: ComplexVector;
  private readonly next: ComplexVector;
  private factored = NaN;
  /** Since the last factoring. */
  private work = 0;
  private solves = 0;
  private spent = false;

  static *planning(mass: SparseMatrix, rest: ComplexVector, free: Uint8Array): Progress<ComplexPencil> {
    return new ComplexPencil(mass, rest, free, yield* ComplexLdl.planning(mass.pattern));
  }

  private constructor(mass: SparseMatrix, rest: ComplexVector, free: Uint8Array, ldl: ComplexLdl) {
    this.mass = mass;
    this.rest = rest;
    this.ldl = ldl;
    this.fixed = indicesWhere(mass.size, (node) => !free[node]);
    this.values = complexVector(mass.values.length);
    this.next = complexVector(mass.size);
    const { starts, columns } = mass.pattern;
    for (let row = 0; row < mass.size; row++) {
      for (let place = starts[row]; free[row] && place < starts[row + 1]; place++)
        if (!free[columns[place]]) this.ties.push({ row, place });
    }
  }

  /** x holds the given values at the fixed nodes, and a first guess elsewhere. `rhs` is used up. */
  *solving(rho: number, rhs: ComplexVector, x: ComplexVector): Progress {
    const { ldl, factored } = this;
    const near = ldl.price > CHEAP && !this.spent && Math.abs(rho - factored) <= MOST_DRIFT * factored;
    if (rho !== factored) {
      if (near && (yield* this.iterating(rho, rhs, x))) return;
      yield* this.factoring(rho);
    }
    this.solve(rhs, x, x);
  }

  /** out = factor·M·x, for distinct vectors. */
  multiplyMass(factor: number, { re, im }: ComplexVector, out: ComplexVector): void {
    const { size, values } = this.mass;
    const { starts, columns } = this.mass.pattern;
    for (let i = 0, k = 0; i < size; i++) {
      let real = 0;
      let imaginary = 0;
      for (const end = starts[i + 1]; k < end; k++) {
        real += values[k] * re[columns[k]];
        imaginary += values[k] * im[columns[k]];
      }
      out.re[i] = factor * real;
      out.im[i] = factor * imaginary;
    }
  }

  /** (ρ*M + B)·x ← rhs − (ρ − ρ*)·M·x shrinks the error by |ρ − ρ*|/ρ* or better. */
  private *iterating(rho: number, rhs: ComplexVector, x: ComplexVector): Progress<boolean> {
    const { next, ldl, factored } = this;
    const drift = Math.abs(rho - factored) / factored;
    for (let pass = 1; pass < ldl.price; pass++) {
      this.multiplyMass(factored - rho, x, next);
      for (const part of PARTS) axpy(1, rhs[part], next[part]);
      this.solve(next, x, next);
      this.passes++;
      for (const part of PARTS) axpy(-1, next[part], x[part]);
      const change = Math.hypot(norm(x.re), norm(x.im));
      for (const part of PARTS) x[part].set(next[part]);
      if (drift * change <= TOLERANCE * Math.hypot(norm(x.re), norm(x.im))) {
        // The mean cost of a solve, factoring included, is least if we stop when a solve costs more than it.
        this.spent = pass > (this.work += pass) / ++this.solves;
        return true;
      }
      yield pass / ldl.price;
    }
    return false;
  }

  /** A fixed node has the row and the column of the identity. */
  private *factoring(rho: number): Progress {
    const { mass, rest, values } = this;
    const { starts } = mass.pattern;
    values.re.set(rest.re);
    values.im.set(rest.im);
    axpy(rho, mass.values, values.re);
    for (const { place } of this.ties) values.re[place] = values.im[place] = 0;
    for (const node of this.fixed) {
      values.im.fill(0, starts[node], starts[node + 1]);
      values.re.fill(0, starts[node], starts[node + 1])[starts[node]] = 1;
    }
    yield* this.ldl.factoring(values);
    this.factored = rho;
    this.work = this.ldl.price;
    this.solves = 1;
    this.spent = false;
  }

  /** Moves the columns of the fixed nodes, whose values are in `given`, to the right and solves. */
  private solve(rhs: ComplexVector, given: ComplexVector, out: ComplexVector): void {
    const { mass, rest, factored } = this;
    for (const { row, place } of this.ties) {
      const node = mass.pattern.columns[place];
      const re = factored * mass.values[place] + rest.re[place];
      rhs.re[row] -= re * given.re[node] - rest.im[place] * given.im[node];
      rhs.im[row] -= re * given.im[node] + rest.im[place] * given.re[node];
    }
    for (const node of this.fixed) {
      rhs.re[node] = given.re[node];
      rhs.im[node] = given.im[node];
    }
    this.ldl.solve(rhs, out);
  }
}
