import type { Progress } from "../../numerics/linear/progress.ts";
import { type Pattern, SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import type { Simplices } from "./simplices.ts";

/** Rows between two yields. */
const SLICE = 16_384;

/** The places of a matrix that couples nodes at most `reach` edges apart. */
export function* nodePattern(mesh: Simplices, reach: number): Progress<Pattern> {
  const size = mesh.x.length;
  const starts = new Int32Array(size + 1);
  const lastRow = new Int32Array(size).fill(-1);
  // No node has more than six elements around it, so ring k has at most 6k nodes.
  const columns = new Int32Array(size * (1 + 3 * reach * (reach + 1)));
  const addNeighbours = (node: number, row: number) => {
    const around = mesh.elementsAround;
    for (let p = around.starts[node]; p < around.starts[node + 1]; p++) {
      for (let i = 0; i <= mesh.dimension; i++) {
        const other = mesh.corner(around.columns[p], i);
        if (lastRow[other] !== row) columns[starts[row + 1]++] = other;
        lastRow[other] = row;
      }
    }
  };
  for (let row = 0; row < size; row++) {
    columns[starts[row]] = lastRow[row] = row;
    starts[row + 1] = starts[row] + 1;
    for (let ring = 0, k = starts[row]; ring < reach; ring++)
      for (const end = starts[row + 1]; k < end; k++) addNeighbours(columns[k], row);
    if ((row + 1) % SLICE === 0) yield row / size;
  }
  return { starts, columns: columns.slice(0, starts[size]) };
}

/** Matrices that share a pattern keep each entry at the same place in their `values`. */
export function zeroMatrix(pattern: Pattern): SparseMatrix {
  const matrix = new SparseMatrix(pattern.starts.length - 1);
  matrix.pattern = pattern;
  matrix.values = new Float64Array(pattern.columns.length);
  return matrix;
}

/** matrix_ij += factor·∫ ∇φ_i·∇φ_j. */
export function addStiffness(mesh: Simplices, factor: number, matrix: SparseMatrix): void {
  const { dimension, x, y, sizes } = mesh;
  // Each gradient times the element's size: in 2D, half the opposite edge turned by a right angle.
  const [alongX, alongY] = [Float64Array.of(-1, 1, 0), new Float64Array(3)];
  for (let e = 0; e < mesh.count; e++) {
    for (let i = 0; dimension === 2 && i < 3; i++) {
      const from = mesh.corner(e, (i + 1) % 3);
      const to = mesh.corner(e, (i + 2) % 3);
      alongX[i] = (y[from] - y[to]) / 2;
      alongY[i] = (x[to] - x[from]) / 2;
    }
    for (let i = 0; i <= dimension; i++) {
      for (let j = 0; j <= dimension; j++) {
        const product = (alongX[i] * alongX[j] + alongY[i] * alongY[j]) / sizes[e];
        matrix.add(mesh.corner(e, i), mesh.corner(e, j), factor * product);
      }
    }
  }
}
