import type { Evaluator, Points } from "../../formula/types.ts";
import { axpy, maxNorm } from "../../numerics/vector.ts";
import type { Field } from "../../problem/field.ts";
import type { Input } from "../../problem/input.ts";
import { stateSlope } from "../state-slope.ts";

/** A term R(u, x, t) with its slope in u. */
export class Reaction {
  private readonly field: Field;
  private readonly unchecked: Evaluator;
  private readonly slope: Evaluator;
  private readonly state: { u: Float64Array };
  private snapped: Float64Array | undefined;

  constructor(input: Input, points: Points) {
    this.field = input.on(points);
    this.unchecked = input.formula.over(points);
    this.slope = stateSlope(input, points);
    this.state = { u: new Float64Array(0) };
  }

  /** out += R(u). A value that is not finite is an error that says where. */
  add(t: number, u: Float64Array, out: Float64Array): void {
    this.state.u = u;
    axpy(1, this.field.at(t, this.state), out);
  }

  /** The same for a u that is only a trial, and may lie outside the formula's domain. */
  addTrial(t: number, u: Float64Array, out: Float64Array): void {
    this.state.u = u;
    axpy(1, this.unchecked(t, this.state), out);
  }

  /** The same, but where R is undefined within `slack` of 0 it is read at 0: a stage may dip just below, and √u fail. */
  addNear(t: number, u: Float64Array, slack: number, out: Float64Array): void {
    this.state.u = u;
    const values = this.unchecked(t, this.state);
    if (Number.isFinite(maxNorm(values))) return axpy(1, values, out);
    const snapped = (this.snapped ??= new Float64Array(u.length));
    for (let i = 0; i < u.length; i++)
      snapped[i] = Number.isNaN(values[i]) && Math.abs(u[i]) <= slack ? 0 : u[i];
    this.addTrial(t, snapped, out);
  }

  /** diagonal −= ∂R/∂u. */
  subtractSlope(t: number, u: Float64Array, diagonal: Float64Array): void {
    this.state.u = u;
    axpy(-1, this.slope(t, this.state), diagonal);
  }
}
