import type { Evaluator } from "../../formula/types.ts";
import { Tridiagonal } from "../../numerics/linear/tridiagonal.ts";
import type { NewtonStep } from "../../numerics/newton.ts";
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
  private readonly psi: Float64Array;
  /** Q = ∂Ψ/∂u */
  private readonly psiSlope: Float64Array;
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
    // The rows of Dirichlet nodes are never written again.
    this.jacobian.diagonal.fill(1);
    this.previous = new Float64Array(size);
    this.psi = new Float64Array(size);
    this.psiSlope = new Float64Array(size);
    this.state = { u: this.previous };
  }

  /** Starts the step that ends at t, from the level u. */
  begin(t: number, u: Float64Array): void {
    this.t = t;
    this.previous.set(u);
    this.convection = this.fields.convection.valueAt(t);
    this.diffusion = this.fields.diffusion.valueAt(t);
  }

  readonly pass: NewtonStep = (u, change) => {
    this.formPsi(u);
    this.linearise(u, change);
    this.jacobian.factor();
    this.jacobian.solve(change);
  };

  private formPsi(u: Float64Array): void {
    const { t, state, previous, psi, psiSlope } = this;
    const { lead, past } = this.history;
    state.u = u;
    const reaction = this.fields.reaction.at(t, state);
    const source = this.fields.source.at(t);
    const inverse = 1 / this.diffusion;
    for (let i = 0; i < u.length; i++) {
      psi[i] = (reaction[i] + source[i] - lead[i] * (u[i] - previous[i]) - past[i]) * inverse;
      psiSlope[i] = -lead[i] * inverse;
    }
    const slope = this.reactionSlope?.(t, state);
    if (!slope) return;
    this.outrun = false;
    for (let i = this.first; i < u.length - this.first; i++) {
      psiSlope[i] += slope[i] * inverse;
      if (psiSlope[i] >= 0) this.outrun = true;
    }
  }

  /** Fills the Jacobian, and `change` with minus the residual. */
  private linearise(u: Float64Array, change: Float64Array): void {
    const { psi, psiSlope, h, first } = this;
    const { lower, diagonal, upper } = this.jacobian;
    const last = u.length - 1;
    const ratio = this.convection / this.diffusion;
    const [perH, squared, skew, stiffness] = [ratio / h, (ratio * ratio) / 12, (ratio * h) / 24, 1 / (h * h)];
    change[0] = change[last] = 0;
    for (let i = first; i <= last - first; i++) {
      const before = i === 0 ? last : i - 1;
      const after = i === last ? 0 : i + 1;
      const here = u[i];
      const p = (u[after] - u[before]) / 2;
      const q = u[after] - 2 * here + u[before];
      const a = (perH * p) / 4 - stiffness - squared * here * here;
      const b = (perH * (q / 4 + here)) / 2 - squared * here * p;
      const kappa = skew * here;
      const carried = (perH - squared * p) * p;
      const rise = psi[after] - psi[before];
      change[i] = (psi[before] + 10 * psi[i] + psi[after]) * (1 / 12) - kappa * rise - a * q - carried * here;
      lower[i] = a - b - (1 / 12 + kappa) * psiSlope[before];
      upper[i] = a + b - (1 / 12 - kappa) * psiSlope[after];
      diagonal[i] = carried - 2 * (a + squared * here * q) + skew * rise - (10 / 12) * psiSlope[i];
    }
    // The given end values do not change, and must not by rounding either.
    if (first > 0) lower[1] = upper[last - 1] = 0;
  }
}
