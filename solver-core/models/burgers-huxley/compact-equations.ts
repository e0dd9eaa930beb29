import type { Evaluator } from "../../formula/types.ts";
import { CompactRows } from "../../kernels/compact-rows.ts";
import { Tridiagonal } from "../../numerics/linear/tridiagonal.ts";
import type { NewtonStep } from "../../numerics/newton.ts";
import { axpy, multiplyAdd } from "../../numerics/vector.ts";
import type { NodeGrid } from "../../operators/grid/node-grid.ts";
import type { History } from "../../operators/history/index.ts";
import { stateSlope } from "../../operators/state-slope.ts";
import type { Field } from "../../problem/field.ts";
import type { BurgersHuxley } from "./inputs.ts";

/**
 * One step's equation, −u_xx + L·u·u_x = Ψ, to fourth order on three nodes. Here L = convection/diffusion and
 * Ψ = (reaction + source − memory term)/diffusion. Ψ is needed at the end nodes too: without it the order is 2.
 */
export class CompactEquations {
  /** u at the last level. */
  readonly previous: Float64Array;
  convection = 0;
  diffusion = 1;
  /** In the last pass, ∂reaction/∂u reached the weight of the new level at some node. */
  outrun = false;
  private readonly fields: Readonly<Record<"convection" | "diffusion" | "reaction" | "source", Field>>;
  private readonly reactionSlope: Evaluator | undefined;
  private readonly history: History;
  private readonly h: number;
  /** The first node that is solved for: 0 on a ring, and 1 between given ends. */
  private readonly first: number;
  private readonly jacobian: Tridiagonal;
  private readonly rows: CompactRows;
  private readonly state: { u: Float64Array };
  private t = 0;

  constructor({ inputs }: BurgersHuxley, grid: NodeGrid, history: History) {
    const { points, size } = grid;
    this.fields = {
      convection: inputs.convection.on(points),
      diffusion: inputs.diffusion.on(points),
      reaction: inputs.reaction.on(points),
      source: inputs.source.on(points),
    };
    this.reactionSlope = inputs.reaction.dependsOn("u") ? stateSlope(inputs.reaction, points) : undefined;
    this.history = history;
    this.h = grid.axes[0].spacing;
    this.first = grid.periodic[0] ? 0 : 1;
    this.jacobian = new Tridiagonal(size, grid.periodic[0]);
    this.previous = new Float64Array(size);
    this.rows = new CompactRows(size);
    this.state = { u: this.previous };
  }

  /** Starts the step that ends at t, from the level u. */
  begin(t: number, u: Float64Array): void {
    this.t = t;
    this.previous.set(u);
    this.convection = this.fields.convection.valueAt(t);
    this.diffusion = this.fields.diffusion.valueAt(t);
    const { lead, past } = this.history;
    const { source } = this.fields;
    const { known } = this.rows.arrays;
    this.rows.arrays.lead.set(lead);
    multiplyAdd(1, lead, u, -1, past, known);
    if (!source.zero) axpy(1, source.at(t), known);
  }

  readonly pass: NewtonStep = (u, change) => {
    const { rows, jacobian } = this;
    rows.arrays.u.set(u);
    if (!this.fields.reaction.zero) this.readReaction(u);
    rows.linearise(this.convection, this.diffusion, this.h);
    jacobian.lower.set(rows.arrays.lower);
    jacobian.diagonal.set(rows.arrays.diagonal);
    jacobian.upper.set(rows.arrays.upper);
    change.set(rows.arrays.change);
    if (this.first > 0) this.holdEnds(change);
    jacobian.factor();
    jacobian.solve(change);
  };

  private readReaction(u: Float64Array): void {
    const { t, state, first } = this;
    const { reaction, reactionSlope, lead } = this.rows.arrays;
    state.u = u;
    reaction.set(this.fields.reaction.at(t, state));
    if (!this.reactionSlope) return;
    reactionSlope.set(this.reactionSlope(t, state));
    this.outrun = false;
    for (let i = first; i < u.length - first; i++) if (reactionSlope[i] >= lead[i]) this.outrun = true;
  }

  /** The given end values do not change, and must not by rounding either. */
  private holdEnds(change: Float64Array): void {
    const { lower, diagonal, upper } = this.jacobian;
    const last = change.length - 1;
    diagonal[0] = diagonal[last] = 1;
    change[0] = lower[0] = upper[0] = lower[1] = 0;
    change[last] = upper[last] = lower[last] = upper[last - 1] = 0;
  }
}
