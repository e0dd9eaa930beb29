import { binary } from "./build/complex-ldl.ts";
import type { ComplexFactors } from "./complex-ldl-plain.ts";
import { instantiate, integers } from "./instance.ts";

type Routines = Record<"eliminate" | "solve", (...values: number[]) => void>;

/** Room for `size` unknowns and `length` entries of L. */
export function complexFactorsKernel(size: number, length: number): ComplexFactors {
  const table = Math.ceil((size + 1) / 2);
  const lengths = {
    starts: table,
    rows: Math.ceil(length / 2),
    entries: 2 * length,
    pivots: 2 * size,
    x: 2 * size,
    ends: table,
    reached: table,
  };
  const { exports, arrays } = instantiate<Routines, keyof typeof lengths>(binary, lengths);
  const [starts, rows, entries, pivots, x, ends, reached] = Object.values(arrays).map(
    (array) => array.byteOffset,
  );
  return {
    starts: integers(arrays.starts),
    ends: integers(arrays.ends),
    reached: integers(arrays.reached),
    pivots: arrays.pivots,
    x: arrays.x,
    eliminate: (first, k) => exports.eliminate(starts, rows, entries, pivots, x, ends, reached, first, k),
    solve: () => exports.solve(starts, rows, entries, pivots, x, size),
  };
}
