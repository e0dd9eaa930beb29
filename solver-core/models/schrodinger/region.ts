import { LongtailError } from "../../errors.ts";
import type { ComplexVector } from "../../numerics/linear/complex-ldl.ts";
import { cellSimplices, type Simplices } from "../../operators/elements/simplices.ts";
import type { Field } from "../../problem/field.ts";
import { gridMesh, indicesWhere, type Mesh, selectPoints, tensorPoints } from "../../problem/mesh.ts";
import { SIDES } from "../../problem/scenario.ts";
import type { Schrodinger } from "./inputs.ts";

/** The cells that `inside` keeps, as elements, and the values that the walls give to their nodes. */
export class Region {
  readonly mesh: Simplices;
  /** The same nodes, to draw. */
  readonly shown: Mesh;
  /** 1 at a node with all the cells around it kept. */
  readonly free: Uint8Array;
  private readonly walls: { nodes: Int32Array; re: Field; im: Field }[];

  constructor({ axes, inputs, boundary, probes }: Schrodinger) {
    const centres = tensorPoints(axes.map((axis) => ({ name: axis.name, coordinates: axis.centres() })));
    const inside = inputs.inside.on(centres).at(0);
    const cells = indicesWhere(centres.size, (cell) => inside[cell] !== 0);
    const lines = axes.map((axis) => axis.nodes());
    const mesh = cellSimplices(lines, cells);
    this.mesh = mesh;

    const elementsAt = new Uint8Array(mesh.x.length);
    for (const node of mesh.corners) elementsAt[node]++;
    this.free = elementsAt.map((count) => Number(count === (axes.length === 1 ? 2 : 6)));
    if (!this.free.includes(1)) {
      const reason = "leaves no node with kept cells all around it. Widen the region or refine the grid";
      throw new LongtailError("inputs.inside", reason);
    }

    if (cells.length === centres.size) this.shown = gridMesh(axes);
    else if (axes.length === 2) this.shown = mesh.triangleMesh();
    else {
      this.shown = gridMesh(axes, () => mesh.x);
      const lost = probes.findIndex(({ x = 0 }) => !covers(mesh, x, 1e-9 * axes[0].spacing));
      if (lost >= 0) throw new LongtailError(`probes.${lost}`, "lies outside the region of the problem");
    }

    const claimed = this.free.slice();
    const sides = axes.flatMap(({ name, start, end }) =>
      [start, end].map((at, k) => ({
        condition: boundary[SIDES[name][k]],
        holds: (node: number) => (name === "x" ? mesh.x : mesh.y)[node] === at,
      })),
    );
    this.walls = [...sides, { condition: boundary.all, holds: () => true }].flatMap(
      ({ condition, holds }) => {
        const nodes = indicesWhere(claimed.length, (node) => !claimed[node] && holds(node));
        for (const node of nodes) claimed[node] = 1;
        if (nodes.length === 0) return [];
        const points = selectPoints(mesh.nodes, nodes);
        return [{ nodes, re: condition.value.on(points), im: condition.imaginary.on(points) }];
      },
    );
  }

  /** Writes the walls' values at time t, and leaves the free nodes alone. */
  impose(t: number, psi: ComplexVector): void {
    for (const wall of this.walls) {
      const { nodes } = wall;
      const re = wall.re.at(t);
      const im = wall.im.at(t);
      for (let k = 0; k < nodes.length; k++) {
        psi.re[nodes[k]] = re[k];
        psi.im[nodes[k]] = im[k];
      }
    }
  }
}

function covers(segments: Simplices, x: number, slack: number): boolean {
  const end = (e: number, i: number) => segments.x[segments.corner(e, i)];
  return segments.sizes.some((_, e) => x >= end(e, 0) - slack && x <= end(e, 1) + slack);
}
