import { complete, type Progress } from "../../numerics/linear/progress.ts";
import { axpy, xpay } from "../../numerics/vector.ts";
import { eigenbasisResolvent } from "./eigenbasis.ts";
import { AxisProducts, LineResolvent, type NodalResolvent, type Resolvent } from "./resolvent.ts";
import type { RieszLine } from "./riesz-line.ts";
import { SmithResolvent } from "./smith.ts";

export interface RieszPlan {
  readonly tau: number;
  readonly shifts: readonly number[];
  /** Whether a fixed operator in the plane is used often enough to repay finding its eigenvectors. */
  readonly diagonalise: boolean;
  readonly report: { iterations: number };
}

/** Z = τ·A for Riesz diffusion along one or two axes, held at one time, and the solves with Z + shift. */
export class RieszOperator {
  readonly steady: boolean;
  resolvent!: Resolvent;
  private readonly lines: readonly RieszLine[];
  private readonly plan: RieszPlan;
  private readonly sizes: readonly number[];
  private readonly matrices: readonly Float64Array[];
  private nodal: NodalResolvent | undefined;
  private drift: { products: AxisProducts; matrices: Float64Array[] } | undefined;

  constructor(lines: readonly RieszLine[], plan: RieszPlan) {
    this.lines = lines;
    this.plan = plan;
    this.steady = lines.every((line) => line.steady);
    this.sizes = lines.map((line) => line.size);
    this.matrices = this.sizes.map((size) => new Float64Array(size * size));
  }

  *freezing(t: number): Progress {
    const { lines, sizes, matrices } = this;
    const { tau, shifts, diagonalise, report } = this.plan;
    for (const [axis, line] of lines.entries()) yield* line.assembling(t, tau, matrices[axis]);
    const modal =
      this.steady && diagonalise ? yield* eigenbasisResolvent(matrices, sizes, shifts) : undefined;
    if (modal) {
      this.resolvent = modal;
      return;
    }
    this.nodal ??=
      lines.length === 1 ? new LineResolvent(sizes[0], shifts) : new SmithResolvent(sizes, shifts, report);
    this.resolvent = this.nodal;
    yield* this.nodal.factoring(matrices);
  }

  /** out += (Z − τ·A(t))·u, at the nodes: what holding the operator still leaves out. */
  addDrift(t: number, u: Float64Array, out: Float64Array): void {
    for (const [axis, line] of this.lines.entries()) {
      if (line.steady) continue;
      this.drift ??= {
        products: new AxisProducts(this.sizes),
        matrices: this.matrices.map((matrix) => matrix.slice()),
      };
      const difference = this.drift.matrices[axis];
      complete(line.assembling(t, this.plan.tau, difference));
      xpay(this.matrices[axis], -1, difference);
      axpy(1, this.drift.products.along(axis, difference, u), out);
    }
  }
}
