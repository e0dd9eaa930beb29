import type { Evaluator } from "../../formula/types.ts";
import type { Progress } from "../../numerics/linear/progress.ts";
import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import { indicesWhere } from "../../problem/mesh.ts";
import type { Boundary } from "../../problem/problem.ts";
import type { Report } from "../../problem/report.ts";
import { BoxMatrix } from "../box/box-matrix.ts";
import { DirichletNodes } from "../grid/dirichlet.ts";
import type { NodeGrid } from "../grid/node-grid.ts";
import { largestPeclet, warnOfWiggles } from "../grid/peclet.ts";
import { HatPatch } from "./hat-patch.ts";

interface FluxWall {
  readonly boundary: Boundary;
  readonly patch: HatPatch;
  readonly diffusion: Field;
  readonly value: Field;
  readonly flux: Float64Array;
}

/** The Galerkin form of −div(diffusion·grad u) + velocity·u_x = source, on linear or bilinear elements. */
export class ElementTransport {
  readonly grid: NodeGrid;
  readonly dirichlet: DirichletNodes;
  /** The Dirichlet nodes, and the others. */
  readonly fixed: Int32Array;
  readonly free: Int32Array;
  /** M_ij = ∫ ψ_i·ψ_j */
  readonly mass: BoxMatrix;
  /** A_ij = ∫ diffusion·∇ψ_j·∇ψ_i + ∫ velocity·∂_x ψ_j·ψ_i + ∮ diffusion·(a/b)·ψ_j·ψ_i */
  readonly stiffness: BoxMatrix;
  readonly diffusion: Field;
  readonly velocity: Field;
  /** A is the same at every time. */
  readonly steady: boolean;
  /** So is the load. */
  readonly steadyLoad: boolean;
  private readonly interior: HatPatch;
  private readonly source: Field;
  private readonly sourceFactors: Evaluator["factors"];
  private readonly walls: readonly FluxWall[];
  private readonly report: Report;

  constructor(
    grid: NodeGrid,
    inputs: Readonly<Record<"diffusion" | "velocity" | "source", Input>>,
    report: Report,
  ) {
    this.grid = grid;
    this.report = report;
    this.dirichlet = new DirichletNodes(grid);
    this.fixed = indicesWhere(grid.size, (i) => this.dirichlet.fixed[i] === 1);
    this.free = indicesWhere(grid.size, (i) => this.dirichlet.fixed[i] === 0);
    this.interior = new HatPatch(grid, 2);
    const { points } = this.interior;
    this.diffusion = inputs.diffusion.on(points);
    this.velocity = inputs.velocity.on(points);
    this.source = inputs.source.on(points);
    const moves = grid.axes.length > 1 && !this.source.steady && !this.source.uniform;
    this.sourceFactors = moves ? inputs.source.formula.over(points).factors : undefined;
    this.steady = this.diffusion.steady && this.velocity.steady;
    this.mass = new BoxMatrix(grid.counts);
    this.stiffness = new BoxMatrix(grid.counts);
    this.walls = grid.walls
      .filter(({ boundary }) => boundary.b !== 0)
      .map((wall) => {
        const patch = new HatPatch(grid, 2, wall);
        return {
          boundary: wall.boundary,
          patch,
          diffusion: inputs.diffusion.on(patch.points),
          value: wall.boundary.value.on(patch.points),
          flux: new Float64Array(patch.points.size),
        };
      });
    this.steadyLoad =
      this.source.steady &&
      this.walls.every(({ value, diffusion }) => value.zero || (value.steady && diffusion.steady));
  }

  /** Fills M. Call it once, before any use. */
  assemblingMass(): Progress {
    const { interior } = this;
    return interior.addingMatrix(this.mass, new Float64Array(interior.points.size).fill(1), 1);
  }

  /** Fills A with the coefficients at time t. */
  *assembling(t: number): Progress {
    const { stiffness, interior } = this;
    const { axes } = this.grid;
    const diffusion = this.diffusion.at(t);
    stiffness.clear();
    for (let k = 0; k < axes.length; k++) yield* interior.addingMatrix(stiffness, diffusion, 1, k, k);
    for (const wall of this.walls) {
      const { a, b } = wall.boundary;
      if (a !== 0) yield* wall.patch.addingMatrix(stiffness, wall.diffusion.at(t), a / b);
    }
    if (this.velocity.zero) return;
    const velocity = this.velocity.at(t);
    yield* interior.addingMatrix(stiffness, velocity, 1, undefined, 0);
    warnOfWiggles(this.report, axes[0], largestPeclet(axes[0], velocity, diffusion));
  }

  /** out_i = ∫ source·ψ_i + ∮ diffusion·(value/b)·ψ_i */
  load(t: number, out: Float64Array): void {
    out.fill(0);
    const terms = this.sourceFactors?.(t);
    if (terms) for (const factors of terms) this.interior.addProductLoad(factors, out);
    else if (!this.source.zero) this.interior.addLoad(this.source.at(t), 1, out);
    for (const { boundary, patch, diffusion, value, flux } of this.walls) {
      if (value.zero) continue;
      const [atWall, given] = [diffusion.at(t), value.at(t)];
      for (let i = 0; i < flux.length; i++) flux[i] = atWall[i] * given[i];
      patch.addLoad(flux, 1 / boundary.b, out);
    }
  }
}
