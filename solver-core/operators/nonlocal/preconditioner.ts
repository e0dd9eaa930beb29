import { BandedLu } from "../../numerics/linear/banded.ts";
import type { LinearMap } from "../../numerics/linear/krylov.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import { SparseSystem } from "../../numerics/linear/sparse.ts";
import { placesOf } from "./local-part.ts";

const ROWS_A_SLICE = 2048;
/** A band LU of at most so many products is done before a sparse one has chosen its order. */
const BAND_PRODUCTS = 4e7;

/**
 * The inverse of the local part, with its diagonal raised until its row sums are those of the whole matrix.
 * It is then right for the shortest waves and the longest, and the iterations on n cells across grow like
 * n^(s(1−s)), where the diagonal alone would give n^s.
 */
export function* preconditioner(
  local: SparseMatrix,
  free: Int32Array,
  apply: LinearMap,
): Progress<LinearMap> {
  const size = free.length;
  const place = placesOf(free, local.size);
  const reach = bandReach(local, free, place);
  const system =
    size * reach ** 2 <= BAND_PRODUCTS
      ? new BandedLu(size, reach, reach, { pivoting: false })
      : new SparseSystem(size);
  const ones = new Float64Array(size).fill(1);
  const sums = new Float64Array(size);
  apply(ones, sums);
  const { starts, columns } = local.pattern;
  for (let row = 0; row < size; row++) {
    let missing = sums[row];
    for (let p = starts[free[row]]; p < starts[free[row] + 1]; p++) {
      if (place[columns[p]] < 0) continue;
      system.add(row, place[columns[p]], local.values[p]);
      missing -= local.values[p];
    }
    system.add(row, row, Math.max(0, missing));
    if (row % ROWS_A_SLICE === 0) yield 0;
  }
  if (system instanceof SparseSystem) {
    yield* system.solving(ones, ones);
    return (v, out) => system.solve(v, out.fill(0));
  }
  system.factor();
  return (v, out) => {
    out.set(v);
    system.solve(out);
  };
}

/** How far from the diagonal the entries among the free nodes lie. */
function bandReach(
  { pattern: { starts, columns } }: SparseMatrix,
  free: Int32Array,
  place: Int32Array,
): number {
  let reach = 0;
  for (let row = 0; row < free.length; row++)
    for (let p = starts[free[row]]; p < starts[free[row] + 1]; p++)
      reach = Math.max(reach, place[columns[p]] - row);
  return reach;
}
