import type { Points } from "../../formula/types.ts";
import type { Pattern } from "../../numerics/linear/sparse-matrix.ts";
import { indicesWhere, type TriangleMesh } from "../../problem/mesh.ts";

/** A mesh of rising segments in 1D, where every y is 0, or of anticlockwise triangles in 2D. */
export class Simplices {
  readonly dimension: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** dimension + 1 node numbers an element. */
  readonly corners: Int32Array;
  readonly count: number;
  /** Lengths or areas. */
  readonly sizes: Float64Array;
  private around: Pattern | undefined;

  constructor(dimension: number, x: Float64Array, y: Float64Array, corners: Int32Array) {
    this.dimension = dimension;
    this.x = x;
    this.y = y;
    this.corners = corners;
    this.count = corners.length / (dimension + 1);
    this.sizes = new Float64Array(this.count);
    for (let e = 0; e < this.count; e++) {
      const a = this.corner(e, 0);
      const b = this.corner(e, 1);
      const c = this.corner(e, dimension);
      const twiceArea = (x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]);
      this.sizes[e] = dimension === 1 ? x[b] - x[a] : twiceArea / 2;
    }
  }

  get nodes(): Points {
    return this.points(this.x, this.y);
  }

  corner(element: number, i: number): number {
    return this.corners[element * (this.dimension + 1) + i];
  }

  /** Coordinates as a formula reads them: without y in 1D. */
  points(x: Float64Array, y: Float64Array): Points {
    return { size: x.length, coordinates: this.dimension === 1 ? { x } : { x, y } };
  }

  hasCorner(element: number, node: number): boolean {
    for (let i = 0; i <= this.dimension; i++) if (this.corner(element, i) === node) return true;
    return false;
  }

  /** A row for each node, with the elements that have it as a corner. */
  get elementsAround(): Pattern {
    if (this.around) return this.around;
    const { corners } = this;
    const starts = new Int32Array(this.x.length + 1);
    for (let k = 0; k < corners.length; k++) starts[corners[k]]++;
    for (let node = 1; node < starts.length; node++) starts[node] += starts[node - 1];
    const columns = new Int32Array(corners.length);
    for (let k = corners.length - 1; k >= 0; k--) columns[--starts[corners[k]]] = k / (this.dimension + 1);
    return (this.around = { starts, columns });
  }

  /** The first elements as a mesh to draw. Their nodes must come first too. */
  triangleMesh(count = this.count): TriangleMesh {
    const triangles = this.corners.slice(0, 3 * count);
    let nodes = 0;
    for (let k = 0; k < triangles.length; k++) nodes = Math.max(nodes, triangles[k] + 1);
    return { kind: "triangles", x: this.x.slice(0, nodes), y: this.y.slice(0, nodes), triangles };
  }
}

/**
 * The listed cells of a grid, in that order, each cut from lower left to upper right in 2D. Cells and nodes
 * are counted with x fastest. Only the nodes of those cells remain, in the same order.
 */
export function cellSimplices([xs, ys]: readonly Float64Array[], cells: ArrayLike<number>): Simplices {
  const row = xs.length;
  const offsets = ys ? [0, 1, row + 1, 0, row + 1, row] : [0, 1];
  const corners = new Int32Array(cells.length * offsets.length);
  const numbers = new Int32Array(row * (ys?.length ?? 1));
  for (let c = 0, k = 0; c < cells.length; c++) {
    const lowerLeft = cells[c] + Math.floor(cells[c] / (row - 1));
    for (let i = 0; i < offsets.length; i++) numbers[(corners[k++] = lowerLeft + offsets[i])] = 1;
  }
  const gridNodes = indicesWhere(numbers.length, (node) => numbers[node] === 1);
  const [x, y] = [new Float64Array(gridNodes.length), new Float64Array(gridNodes.length)];
  gridNodes.forEach((node, i) => {
    numbers[node] = i;
    x[i] = xs[node % row];
    y[i] = ys ? ys[Math.floor(node / row)] : 0;
  });
  for (let k = 0; k < corners.length; k++) corners[k] = numbers[corners[k]];
  return new Simplices(ys ? 2 : 1, x, y, corners);
}

/** A disc whose ring k has 6k nodes at radii[k − 1]. The first 6k² triangles fill that ring. */
export function ringSimplices(centreX: number, centreY: number, radii: ArrayLike<number>): Simplices {
  const node = (k: number, j: number) => (k === 0 ? 0 : 1 + 3 * k * (k - 1) + (j % (6 * k)));
  const x = new Float64Array(node(radii.length + 1, 0)).fill(centreX);
  const y = new Float64Array(x.length).fill(centreY);
  const corners: number[] = [];
  for (let k = 1; k <= radii.length; k++) {
    for (let j = 0; j < 6 * k; j++) {
      const angle = (Math.PI * j) / (3 * k);
      x[node(k, j)] += radii[k - 1] * Math.cos(angle);
      y[node(k, j)] += radii[k - 1] * Math.sin(angle);
      const i = j - Math.floor(j / k);
      corners.push(node(k, j), node(k, j + 1), node(k - 1, i));
      if (j % k !== k - 1) corners.push(node(k - 1, i), node(k, j + 1), node(k - 1, i + 1));
    }
  }
  return new Simplices(2, x, y, Int32Array.from(corners));
}
