import { type PowerLawKernel, powerLawKernel } from "../../kernels/power-law.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { Simplices } from "../elements/simplices.ts";
import { type ClusterTree, nodesOf } from "./cluster-tree.ts";
import type { SeparatePairs } from "./separate-pairs.ts";

interface Block {
  /** The leaf's own elements, then those of its near leaves. */
  readonly elements: Int32Array;
  readonly own: number;
  /** Their nodes. The first `rows` are the leaf's own. */
  readonly nodes: Int32Array;
  readonly rows: number;
  readonly start: number;
}

/** The cross terms of the pairs in near leaves, as one dense block a leaf, which stands for its transpose too. */
export class NearField {
  private readonly mesh: Simplices;
  private readonly blocks: Block[] = [];
  private kernel!: PowerLawKernel<"entries" | "x" | "y">;

  static *assembling(mesh: Simplices, tree: ClusterTree, pairs: SeparatePairs): Progress<NearField> {
    const field = new NearField(mesh);
    let [entries, widest] = [0, 0];
    for (const [leaf, others] of tree.near) {
      if (!leaf.inner && others.length === 0) continue;
      const elements = Int32Array.from([leaf, ...others].flatMap((each) => Array.from(each.elements)));
      const [nodes, rows] = [nodesOf(mesh, elements), nodesOf(mesh, leaf.elements).length];
      field.blocks.push({ elements, own: leaf.elements.length, nodes, rows, start: entries });
      entries += rows * nodes.length;
      widest = Math.max(widest, nodes.length);
      yield 0;
    }
    field.kernel = powerLawKernel({ entries, x: widest, y: widest });
    for (const block of field.blocks) {
      for (let k = 0; k < block.own; k++) {
        pairs.add(block.elements[k], block.elements, k + 1);
        field.take(block, block.elements[k], pairs.cross);
        if (k % 8 === 0) yield block.start / entries;
      }
    }
    return field;
  }

  private constructor(mesh: Simplices) {
    this.mesh = mesh;
  }

  /** out += this part of the matrix times u. */
  addImage(u: Float64Array, out: Float64Array): void {
    const { routines, at, arrays } = this.kernel;
    const { x, y } = arrays;
    for (const { nodes, rows, start } of this.blocks) {
      for (let j = 0; j < nodes.length; j++) {
        x[j] = u[nodes[j]];
        y[j] = 0;
      }
      routines.addBothImages(rows, nodes.length, at.entries + 8 * start, at.x, at.y, at.x, at.y);
      for (let j = 0; j < nodes.length; j++) out[nodes[j]] += y[j];
    }
  }

  private take({ nodes, start }: Block, element: number, cross: Float64Array): void {
    const { mesh } = this;
    const { entries } = this.kernel.arrays;
    // A segment's third hat is 0, so its second row may stand in.
    const rowOf = (i: number) =>
      start + nodes.indexOf(mesh.corner(element, Math.min(i, mesh.dimension))) * nodes.length;
    moveCross(cross, nodes, entries, rowOf(0), rowOf(1), rowOf(2));
  }
}

function moveCross(
  cross: Float64Array,
  nodes: Int32Array,
  entries: Float64Array,
  first: number,
  second: number,
  third: number,
): void {
  for (let j = 0; j < nodes.length; j++) {
    const at = 3 * nodes[j];
    entries[first + j] -= 2 * cross[at];
    entries[second + j] -= 2 * cross[at + 1];
    entries[third + j] -= 2 * cross[at + 2];
    cross[at] = cross[at + 1] = cross[at + 2] = 0;
  }
}
