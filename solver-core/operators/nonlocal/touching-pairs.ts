import { type Progress, stage } from "../../numerics/linear/progress.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import type { Simplices } from "../elements/simplices.ts";
import { ContactBatch } from "./contact-batch.ts";
import { Contact } from "./contact.ts";
import type { Medium } from "./medium.ts";
import { fitPatches } from "./patches.ts";

/** Adds ∬ (φ_i(x) − φ_i(y))·(φ_j(x) − φ_j(y))·γ over the pairs of elements that share a vertex. */
export function* addTouchingPairs(medium: Medium, points: number, matrix: SparseMatrix): Progress {
  const { mesh, inner } = medium;
  const width = mesh.dimension + 1;
  // The rules gain less than a digit a point, so this stays well below their own error.
  const patches = yield* stage(fitPatches(medium, 10 ** (1 - points)), 0, 0.2);
  const contacts = Array.from({ length: width }, (_, k) => new Contact(mesh.dimension, k + 1, points));
  const batches: ContactBatch[] = [];
  const { starts, columns } = mesh.elementsAround;
  const met = new Int32Array(mesh.count).fill(-1);
  const nodes = new Int32Array(2 * width);
  for (let e = 0; e < inner; e++) {
    for (let i = 0; i < width; i++) {
      for (let k = starts[mesh.corner(e, i)]; k < starts[mesh.corner(e, i) + 1]; k++) {
        const partner = columns[k];
        if (partner < e || met[partner] === e) continue;
        met[partner] = e;
        const kind = listNodes(mesh, e, partner, nodes) - 1;
        const patched = patches[e] && patches[partner] ? patches : undefined;
        const batch = (batches[2 * kind + (patched ? 1 : 0)] ??= new ContactBatch(
          medium,
          contacts[kind],
          matrix,
          patched,
        ));
        if (batch.push(e, partner, nodes)) yield 0.2 + (0.8 * e) / inner;
      }
    }
  }
  batches.forEach((batch) => batch.flush());
}

/** Lists the shared nodes, the first element's own, then the second's own. Returns how many are shared. */
function listNodes(mesh: Simplices, first: number, second: number, nodes: Int32Array): number {
  let count = 0;
  for (let i = 0; i <= mesh.dimension; i++)
    if (mesh.hasCorner(second, mesh.corner(first, i))) nodes[count++] = mesh.corner(first, i);
  const shared = count;
  for (let i = 0; i <= mesh.dimension; i++)
    if (!mesh.hasCorner(second, mesh.corner(first, i))) nodes[count++] = mesh.corner(first, i);
  for (let i = 0; i <= mesh.dimension; i++)
    if (!mesh.hasCorner(first, mesh.corner(second, i))) nodes[count++] = mesh.corner(second, i);
  return shared;
}
