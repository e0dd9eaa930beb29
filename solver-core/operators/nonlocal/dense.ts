import { Cholesky } from "../../numerics/linear/dense.ts";
import { type Progress, stage } from "../../numerics/linear/progress.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import { indicesWhere } from "../../problem/mesh.ts";
import { during, type Progress as Phase } from "../../problem/steps.ts";
import { localPart, type NonlocalSystem, placesOf } from "./local-part.ts";

/** Pairs of elements between two yields. */
const SLICE = 100_000;

/** Forms the whole matrix and solves by Cholesky. u holds the given values, and 0 at the free nodes. */
export function* solveDense(system: NonlocalSystem, u: Float64Array): Generator<Phase, void> {
  const { free } = system;
  const equations = new Equations(system, u);
  yield* during("Assembling", assembling(system, equations));
  const factors = new Cholesky(free.length);
  yield* during("Factoring", factors.factoring(equations.matrix));
  factors.solve(equations.rhs);
  free.forEach((node, k) => (u[node] = equations.rhs[k]));
}

function* assembling(system: NonlocalSystem, equations: Equations): Progress {
  const { mesh, inner } = system;
  const { matrix, pairs } = yield* stage(localPart(system, mesh.sizes[0] ** (1 / mesh.dimension)), 0, 0.4);
  const elements = new Int32Array(mesh.count).map((_, e) => e);
  const pairsBefore = (e: number) => e * (mesh.count - e / 2);
  for (let e = 0, work = 0; e < inner; e++) {
    pairs.add(e, elements, e + 1);
    for (let i = 0; i <= mesh.dimension; i++) equations.addCross(mesh.corner(e, i), pairs.cross, i);
    pairs.cross.fill(0);
    if ((work += mesh.count) < SLICE) continue;
    work = 0;
    yield 0.4 + (0.6 * pairsBefore(e)) / pairsBefore(inner);
  }
  yield* stage(equations.addingTranspose(), 1, 1);
  yield* stage(pairs.addingDensity(matrix), 1, 1);
  equations.addSparse(matrix);
}

/** The rows and columns of the free nodes, with the other columns moved to the right-hand side. */
class Equations {
  readonly matrix: Float64Array;
  readonly rhs: Float64Array;
  private readonly free: Int32Array;
  private readonly given: Float64Array;
  /** The nodes whose given value is not 0. */
  private readonly loaded: Int32Array;

  private readonly place: Int32Array;

  constructor({ free, load }: NonlocalSystem, given: Float64Array) {
    this.free = free;
    this.given = given;
    this.loaded = indicesWhere(given.length, (node) => given[node] !== 0);
    this.matrix = new Float64Array(free.length ** 2);
    this.rhs = Float64Array.from(free, (node) => load[node]);
    this.place = placesOf(free, given.length);
  }

  /** The cross terms of one corner. The matrix takes them as a row, until `addingTranspose`. */
  addCross(node: number, cross: Float64Array, corner: number): void {
    const { matrix, rhs, free, given, loaded } = this;
    const row = this.place[node];
    if (row >= 0) {
      for (let k = 0, p = row * free.length; k < free.length; k++)
        matrix[p++] -= 2 * cross[3 * free[k] + corner];
      for (let k = 0; k < loaded.length; k++)
        rhs[row] += 2 * cross[3 * loaded[k] + corner] * given[loaded[k]];
    } else {
      for (let k = 0; k < free.length; k++) rhs[k] += 2 * cross[3 * free[k] + corner] * given[node];
    }
  }

  /** Into the upper triangle, which is all that Cholesky reads. */
  *addingTranspose(): Progress {
    const { matrix } = this;
    const size = this.free.length;
    for (let i = 0; i < size; i++) {
      for (let j = i; j < size; j++) matrix[i * size + j] += matrix[j * size + i];
      if (i % 128 === 0) yield i / size;
    }
  }

  addSparse({ pattern: { starts, columns }, values }: SparseMatrix): void {
    const { matrix, rhs, free, given, place } = this;
    free.forEach((node, row) => {
      for (let p = starts[node]; p < starts[node + 1]; p++) {
        if (place[columns[p]] >= 0) matrix[row * free.length + place[columns[p]]] += values[p];
        else rhs[row] -= values[p] * given[columns[p]];
      }
    });
  }
}
