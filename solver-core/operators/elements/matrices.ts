import type { Progress } from "../../numerics/linear/progress.ts";
import { type Pattern, SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import type { Simplices } from "./simplices.ts";

/** Rows between two yields. */
const SLICE = 16_384;

/** The places of a matrix that couples nodes at most `reach` edges apart. */
export function* nodePattern(mesh: Simplices, reach: number): Progress<Pattern> {
  const around = mesh.elementsAround();
  const starts = new Int32Array(around.length + 1);
  const lastRow = new Int32Array(around.length).fill(-1);
  const columns: number[] = [];
  for (let row = 0; row < around.length; row++) {
    lastRow[row] = row;
    columns.push(row);
    for (let ring = 0, k = starts[row]; ring < reach; ring++) {
      for (const end = columns.length; k < end; k++) {
        for (const element of around[columns[k]]) {
          for (let i = 0; i <= mesh.dimension; i++) {
            const node = mesh.corner(element, i);
            if (lastRow[node] !== row) columns.push(node);
            lastRow[node] = row;
          }
        }
      }
    }
    starts[row + 1] = columns.length;
    if ((row + 1) % SLICE === 0) yield row / around.length;
  }
  return { starts, columns: Int32Array.from(columns) };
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
