import { POINT, type PowerLawKernel, powerLawKernel, type Transfer } from "../../kernels/power-law.ts";
import { type Progress, stage } from "../../numerics/linear/progress.ts";
import type { SparseMatrix } from "../../numerics/linear/sparse-matrix.ts";
import { type Cluster, type ClusterTree, nodesOf } from "./cluster-tree.ts";
import { addDensity, type Medium, type SampledRule } from "./medium.ts";
import { type Proxies, seenFromAfar } from "./proxies.ts";

/** A stretch of the kernel's vectors: one value for each proxy of a cluster, or for each node of a leaf. */
interface Span {
  readonly start: number;
  readonly size: number;
}

/** A matrix that takes values on `columns` to values on `rows`. */
interface Link {
  readonly rows: Span;
  readonly columns: Span;
  readonly start: number;
}

interface Group extends Span {
  readonly proxies: Proxies;
}

/**
 * The pairs in far clusters as an H² matrix. Values go up the tree to the proxies, across between far clusters
 * by the kernel itself, and down again by the transposes, at a cost in proportion to the number of elements.
 */
export class FarField {
  private readonly medium: Medium;
  private readonly middle: SampledRule;
  /** A leaf's moments Σ_z φ_i(z)·w_z·ℓ_μ(z): a row for each node i, a column for each proxy μ. */
  private readonly leaves: (Link & { elements: Int32Array; nodes: Int32Array; columns: Group })[] = [];
  /** A parent's Lagrange functions at its child's proxies. Parents come first. */
  private readonly transfers: (Link & { rows: Group; columns: Group })[] = [];
  private readonly couplings: Link[] = [];
  private kernel!: PowerLawKernel<"entries" | "points" | "up" | "down" | "work">;
  private values = 0;
  private entries = 0;

  static *assembling(
    medium: Medium,
    tree: ClusterTree,
    middle: SampledRule,
    proxies: ReadonlyMap<Cluster, Proxies>,
  ): Progress<FarField> {
    const field = new FarField(medium, middle);
    const groups = yield* stage(field.planning(tree, proxies), 0, 0.2);
    yield* stage(field.filling(groups), 0.2, 1);
    return field;
  }

  private constructor(medium: Medium, middle: SampledRule) {
    this.medium = medium;
    this.middle = middle;
  }

  /** out += the cross terms times u. */
  addImage(u: Float64Array, out: Float64Array): void {
    const { down } = this.kernel.arrays;
    this.sweep(u);
    for (const { nodes, rows } of this.leaves)
      for (let i = 0; i < nodes.length; i++) out[nodes[i]] -= 2 * down[rows.start + i];
  }

  /** The density comes from the same sweep as the cross terms, so that the two cancel for a constant. */
  *addingDensity(matrix: SparseMatrix): Progress {
    const { quadrature, points } = this.middle;
    const { perElement } = quadrature;
    const sums = new Float64Array(this.middle.innerPoints);
    const { down } = this.kernel.arrays;
    this.sweep(new Float64Array(matrix.size).fill(1));
    for (const [k, { elements, columns }] of this.leaves.entries()) {
      for (const element of elements) {
        if (element >= this.medium.inner) continue;
        for (let z = element * perElement; z < (element + 1) * perElement; z++)
          sums[z] =
            points[POINT * z + 3] * columns.proxies.interpolate(points, POINT * z, down, columns.start);
      }
      yield k / this.leaves.length;
    }
    addDensity(this.middle, sums, matrix);
  }

  private sweep(u: Float64Array): void {
    const { leaves, transfers } = this;
    const { routines, at, arrays } = this.kernel;
    const up = arrays.up.fill(0);
    arrays.down.fill(0);
    for (const leaf of leaves) {
      for (let i = 0; i < leaf.nodes.length; i++) up[leaf.rows.start + i] = u[leaf.nodes[i]];
      this.ascend(leaf);
    }
    for (let k = transfers.length - 1; k >= 0; k--) this.transfer(routines.ascend, transfers[k], at.up);
    for (const { rows, columns, start } of this.couplings) {
      const a = 8 * rows.start;
      const b = 8 * columns.start;
      routines.addBothImages(
        rows.size,
        columns.size,
        at.entries + 8 * start,
        at.up + a,
        at.down + a,
        at.up + b,
        at.down + b,
      );
    }
    for (const transfer of transfers) this.transfer(routines.descend, transfer, at.down);
    for (const leaf of leaves) this.descend(leaf);
  }

  private transfer(
    routine: Transfer,
    { rows, columns, start }: FarField["transfers"][number],
    values: number,
  ): void {
    const { at } = this.kernel;
    const { plane, levels } = columns.proxies;
    const matrix = at.entries + 8 * start;
    routine(
      plane,
      levels,
      rows.proxies.levels,
      matrix,
      values + 8 * columns.start,
      values + 8 * rows.start,
      at.work,
    );
  }

  private ascend({ rows, columns, start }: Link): void {
    const { routines, at } = this.kernel;
    const from = at.up + 8 * rows.start;
    const to = at.up + 8 * columns.start;
    routines.addTransposedImage(
      rows.size,
      columns.size,
      1,
      at.entries + 8 * start,
      8 * columns.size,
      from,
      to,
    );
  }

  private descend({ rows, columns, start }: Link): void {
    const { routines, at } = this.kernel;
    const from = at.down + 8 * columns.start;
    const to = at.down + 8 * rows.start;
    routines.addImage(rows.size, columns.size, 1, at.entries + 8 * start, 8 * columns.size, from, to);
  }

  private span(size: number): Span {
    return { size, start: (this.values += size) - size };
  }

  private link<Rows extends Span>(
    rows: Rows,
    columns: Group,
    length = rows.size * columns.size,
  ): Link & { rows: Rows; columns: Group } {
    return { rows, columns, start: (this.entries += length) - length };
  }

  private *planning(tree: ClusterTree, placed: ReadonlyMap<Cluster, Proxies>): Progress<Group[]> {
    const clusters = seenFromAfar(tree);
    const parents = new Map<Cluster, Group>();
    const groups = new Map<Cluster, Group>();
    for (const [k, cluster] of clusters.entries()) {
      const { elements, children } = cluster;
      const parent = parents.get(cluster);
      const proxies = placed.get(cluster)!;
      const group = { ...this.span(proxies.size), proxies };
      groups.set(cluster, group);
      if (parent)
        this.transfers.push(
          this.link(group, parent, proxies.plane ** 2 + proxies.size * parent.proxies.levels),
        );
      for (const child of children) parents.set(child, group);
      if (children.length === 0) {
        const nodes = nodesOf(this.medium.mesh, elements);
        this.leaves.push({ ...this.link(this.span(nodes.length), group), elements, nodes });
      }
      yield k / clusters.length;
    }
    for (const [a, b] of tree.far) this.couplings.push(this.link(groups.get(a)!, groups.get(b)!));
    return [...groups.values()];
  }

  private *filling(groups: readonly Group[]): Progress {
    const { values, entries } = this;
    const work =
      this.middle.quadrature.perElement * (1 + groups.reduce((most, { size }) => Math.max(most, size), 0));
    this.kernel = powerLawKernel({ entries, points: POINT * values, up: values, down: values, work });
    const { routines, at, arrays } = this.kernel;
    for (const { proxies, start } of groups) arrays.points.set(proxies.points, POINT * start);
    for (const leaf of this.leaves) {
      this.fillMoments(leaf);
      yield leaf.start / entries;
    }
    for (const { rows, columns, start } of this.transfers) {
      columns.proxies.writeTransfer(rows.proxies, arrays.entries, start);
      yield this.couplings[0].start / entries;
    }
    for (const [k, { rows, columns, start }] of this.couplings.entries()) {
      const [a, b] = [at.points + 8 * POINT * rows.start, at.points + 8 * POINT * columns.start];
      routines.fillBlock(at.c, a, rows.size, b, columns.size, at.entries + 8 * start);
      if (k % 16 === 0) yield start / entries;
    }
  }

  private fillMoments({ elements, nodes, columns, start }: FarField["leaves"][number]): void {
    const { mesh } = this.medium;
    const { points, quadrature } = this.middle;
    const { routines, at, arrays } = this.kernel;
    const { perElement, hats } = quadrature;
    const width = mesh.dimension + 1;
    const { proxies, size } = columns;
    const { work } = arrays;
    // `work` holds a weight for each of an element's points, and then the Lagrange functions at each.
    for (const element of elements) {
      const first = POINT * element * perElement;
      for (let a = 0; a < perElement; a++)
        proxies.evaluate(points, first + POINT * a, work, perElement + a * size);
      for (let i = 0; i < width; i++) {
        for (let a = 0; a < perElement; a++) work[a] = points[first + POINT * a + 3] * hats[a * width + i];
        const row = at.entries + 8 * (start + nodes.indexOf(mesh.corner(element, i)) * size);
        routines.addTransposedImage(perElement, size, 1, at.work + 8 * perElement, 8 * size, at.work, row);
      }
    }
  }
}
