import type { Points } from "../../formula/types.ts";
import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import { selectPoints } from "../../problem/mesh.ts";
import type { Report } from "../../problem/report.ts";
import { DirichletNodes } from "./dirichlet.ts";
import type { NodeGrid, Wall } from "./node-grid.ts";
import { warnOfWiggles } from "./peclet.ts";

export interface Transport {
  /** One for each axis. */
  readonly diffusion: readonly Input[];
  /** Along x. */
  readonly velocity?: Input;
  /** A cross-section that weights the flux: div(area·diffusion·grad u)/area. */
  readonly area?: Input;
  /** Takes u_x from the upstream side. */
  readonly upwind?: boolean;
}

/** The weights of the differences to a node's two neighbours along one axis. */
export interface Links {
  readonly before: Int32Array;
  readonly after: Int32Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

interface FluxWall extends Wall {
  readonly diffusion: Field;
  readonly value: Field;
  /** What a unit of the boundary value adds to 𝓛u at each node. */
  readonly gain: Float64Array;
}

/**
 * 𝓛u = div(diffusion·grad u) − velocity·u_x by central differences, with the diffusion taken between
 * nodes and a half cell at each Neumann or Robin wall. The rows of Dirichlet nodes are zero.
 */
export class FluxStencil {
  readonly grid: NodeGrid;
  readonly dirichlet: DirichletNodes;
  readonly links: readonly Links[];
  /** The factor of u itself, from Robin walls. */
  readonly own: Float64Array;
  /** The weights are the same at every time. */
  readonly steady: boolean;
  /** The Neumann and Robin walls. */
  readonly walls: readonly FluxWall[];
  /** The coefficients along x at the first node, which are those of every node if they are uniform. */
  readonly first = { diffusion: 0, velocity: 0 };
  private readonly faces: readonly Field[];
  private readonly area: { readonly nodes: Field; readonly faces: readonly Field[] } | undefined;
  private readonly upwind: boolean;
  private readonly velocity: Field | undefined;
  private readonly report: Report;
  private assembled = false;

  constructor(grid: NodeGrid, { diffusion, velocity, area, upwind = false }: Transport, report: Report) {
    this.grid = grid;
    this.report = report;
    this.dirichlet = new DirichletNodes(grid);
    this.own = new Float64Array(grid.size);
    this.links = grid.axes.map((_, k) => ({
      before: grid.neighbours(k, -1),
      after: grid.neighbours(k, 1),
      lower: new Float64Array(grid.size),
      upper: new Float64Array(grid.size),
    }));
    this.faces = grid.axes.map((_, k) => diffusion[k].on(facesAfter(grid, k)));
    this.area = area?.variesInSpace
      ? {
          nodes: area.on(this.dirichlet.equationPoints()),
          faces: grid.axes.map((_, k) => area.on(facesAfter(grid, k))),
        }
      : undefined;
    this.upwind = upwind;
    this.velocity = velocity?.zero ? undefined : velocity?.on(this.dirichlet.equationPoints());
    this.walls = grid.walls
      .filter((wall) => wall.boundary.b !== 0)
      .map((wall) => {
        const nodes = wall.nodes.filter((i) => !this.dirichlet.fixed[i]);
        const points = selectPoints(grid.points, nodes);
        const gain = new Float64Array(nodes.length);
        return {
          ...wall,
          nodes,
          gain,
          diffusion: diffusion[wall.axis].on(points),
          value: wall.boundary.value.on(points),
        };
      });
    this.steady = [...this.faces, this.velocity, this.area?.nodes].every((field) => field?.steady ?? true);
  }

  /** Takes the coefficients at time t. */
  update(t: number): void {
    if (this.assembled && this.steady) return;
    this.assembled = true;
    const velocity = this.velocity?.at(t);
    this.first.diffusion = this.faces[0]?.valueAt(t) ?? 0;
    this.first.velocity = velocity?.[0] ?? 0;
    for (let k = 0; k < this.links.length; k++) this.link(k, t, k === 0 ? velocity : undefined);

    this.own.fill(0);
    for (const { axis, normal, boundary, nodes, diffusion, gain } of this.walls) {
      const [atWall, h] = [diffusion.at(t), this.grid.axes[axis].spacing];
      for (let k = 0; k < nodes.length; k++) {
        const outflow = axis === 0 && velocity ? normal * velocity[nodes[k]] : 0;
        gain[k] = ((2 * atWall[k]) / h - (this.upwind ? Math.min(0, outflow) : outflow)) / boundary.b;
        this.own[nodes[k]] -= gain[k] * boundary.a;
      }
    }
  }

  private link(axis: number, t: number, velocity: Float64Array | undefined): void {
    const { before, after, lower, upper } = this.links[axis];
    const { fixed } = this.dirichlet;
    const h = this.grid.axes[axis].spacing;
    const diffusion = this.faces[axis].at(t);
    const [area, faceArea] = [this.area?.nodes.at(t), this.area?.faces[axis].at(t)];
    let peclet = 0;
    for (let i = 0; i < lower.length; i++) {
      if (fixed[i]) continue;
      let behind = diffusion[before[i]] / (h * h);
      let ahead = diffusion[i] / (h * h);
      if (area && faceArea) {
        behind *= faceArea[before[i]] / area[i];
        ahead *= faceArea[i] / area[i];
      }
      const drift = velocity ? velocity[i] / (2 * h) : 0;
      const fromBehind = this.upwind ? Math.max(0, 2 * drift) : 0;
      const fromAhead = this.upwind ? Math.max(0, -2 * drift) : 0;
      if (before[i] === i) upper[i] = 2 * ahead + fromAhead;
      else if (after[i] === i) lower[i] = 2 * behind + fromBehind;
      else if (this.upwind) {
        lower[i] = behind + fromBehind;
        upper[i] = ahead + fromAhead;
      } else {
        lower[i] = behind + drift;
        upper[i] = ahead - drift;
        if (drift !== 0) peclet = Math.max(peclet, (2 * Math.abs(drift)) / (drift > 0 ? ahead : behind));
      }
    }
    warnOfWiggles(this.report, this.grid.axes[axis], peclet);
  }

  /** out = 𝓛u, with the boundary data of time t. */
  apply(u: Float64Array, t: number, out: Float64Array): void {
    const { own, links } = this;
    if (links.length === 0) out.fill(0);
    for (let k = 0; k < links.length; k++) {
      const { before, after, lower, upper } = links[k];
      for (let i = 0; i < u.length; i++) {
        const here = u[i];
        out[i] =
          (k === 0 ? own[i] * here : out[i]) +
          lower[i] * (u[before[i]] - here) +
          upper[i] * (u[after[i]] - here);
      }
    }
    this.addWallData(1, t, out);
  }

  /** Adds `weight` times the part of 𝓛u that the Neumann and Robin values of time t make. */
  addWallData(weight: number, t: number, out: Float64Array): void {
    for (const { nodes, value, gain } of this.walls) {
      if (value.zero) continue;
      const values = value.at(t);
      for (let k = 0; k < nodes.length; k++) out[nodes[k]] += weight * gain[k] * values[k];
    }
  }
}

/** For each node, the point halfway to the next along an axis; for the last node, halfway to the one before. */
function facesAfter(grid: NodeGrid, k: number): Points {
  const axis = grid.axes[k];
  const halfway = Float64Array.from({ length: grid.size }, (_, i) =>
    axis.at(Math.min(grid.along(k, i), axis.intervals - 1) + 0.5),
  );
  return { size: grid.size, coordinates: { ...grid.points.coordinates, [axis.name]: halfway } };
}
