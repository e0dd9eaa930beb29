import {
  latticeLaplacian,
  type LatticeLaplacian,
  type Solving,
} from "../../operators/laplacian/lattice-system.ts";
import { Region } from "../../operators/laplacian/region.ts";
import type { Field } from "../../problem/field.ts";
import { during, type Progress } from "../../problem/steps.ts";
import type { LatticeProblem } from "./schemes.ts";

/** The step of the central difference for ∂R/∂u. */
const NUDGE = 1e-6;

/**
 * The equation at the unknowns, for w = u − g, which is 0 outside the region:
 * w_t + A·w = source − decay·g + reaction(w + g), with A = diffusion·L + decay.
 */
export class Discretisation {
  readonly region: Region;
  /** g, the value outside. */
  readonly outside: number;
  private readonly problem: LatticeProblem;
  private readonly decay: Field;
  private readonly source: Field;
  private readonly reaction: Field;
  private readonly state: { u: Float64Array };

  constructor(problem: LatticeProblem) {
    const { axes, inputs, boundary } = problem;
    this.problem = problem;
    this.region = new Region(axes, inputs.inside);
    this.outside = boundary.all.value.valueAt({});
    this.decay = inputs.decay.on(this.region.points);
    this.source = inputs.source.on(this.region.points);
    this.reaction = inputs.reaction.on(this.region.points);
    this.state = { u: this.vector() };
  }

  vector(): Float64Array {
    return new Float64Array(this.region.size);
  }

  initial(): Float64Array {
    const u = this.problem.inputs.initial.on(this.region.points).at(0);
    return u.map((value) => value - this.outside);
  }

  /** L, in the form that suits so many solves. */
  laplacian(solves: number): Generator<Progress, LatticeLaplacian> {
    const { inputs, options, report } = this.problem;
    const orders = inputs.order.on(this.region.points).at(0);
    return during("Assembling", latticeLaplacian(this.region, orders, options, solves, report));
  }

  /** The solver of (shift + A)·x = rhs. */
  system(laplacian: LatticeLaplacian, shift: number): Generator<Progress, Solving> {
    const diagonal = this.decay.at(0).map((decay) => shift + decay);
    const diffusion = this.problem.inputs.diffusion.on(this.region.points).at(0);
    return during("Assembling", laplacian.system(diagonal, diffusion));
  }

  /** out = source − decay·g + reaction(w + g) + stabiliser·w. */
  forcing(t: number, w: Float64Array, stabiliser: number, out: Float64Array): void {
    const { outside } = this;
    const source = this.source.at(t);
    const decay = this.decay.at(t);
    const reaction = this.reaction.at(t, this.stateAt(w, 0));
    for (let i = 0; i < out.length; i++)
      out[i] = source[i] - decay[i] * outside + reaction[i] + stabiliser * w[i];
  }

  /** Measures the largest −∂R/∂u, and at least 0. Points where the reaction is undefined nearby are passed over. */
  dampingGauge(): (t: number, w: Float64Array) => number {
    const { reaction } = this.problem.inputs;
    if (!reaction.dependsOn("u")) return () => 0;
    const evaluate = reaction.formula.over(this.region.points);
    const below = this.vector();
    return (t, w) => {
      below.set(evaluate(t, this.stateAt(w, -NUDGE)));
      const above = evaluate(t, this.stateAt(w, NUDGE));
      let largest = 0;
      for (let i = 0; i < below.length; i++) {
        const damping = (below[i] - above[i]) / (2 * NUDGE);
        if (damping > largest && damping < Infinity) largest = damping;
      }
      return largest;
    };
  }

  private stateAt(w: Float64Array, nudge: number): { u: Float64Array } {
    const { state, outside } = this;
    for (let i = 0; i < w.length; i++) state.u[i] = w[i] + outside + nudge;
    return state;
  }
}
