import { axpy, extremes, maxNorm } from "../../numerics/vector.ts";
import { PeriodicBox } from "../../operators/laplacian/periodic-box.ts";
import {
  periodicLaplacian,
  type PeriodicLaplacian,
  type PeriodicOptions,
} from "../../operators/laplacian/periodic.ts";
import type { Field } from "../../problem/field.ts";
import { during, type Progress } from "../../problem/steps.ts";
import type { FractionalWave } from "./inputs.ts";

/** The equation on the grid: u_tt = F(u, t) − A·u, with A = speed²·L and F = reaction + source. */
export class Medium {
  readonly box: PeriodicBox;
  readonly orders: Float64Array;
  /** speed² */
  readonly stiffness: Float64Array;
  /** −A */
  readonly operator: PeriodicLaplacian;
  /** The order and the speed are the same everywhere. */
  readonly uniform: boolean;
  /** A bound on the frequencies: k_max^(order/2)·speed, with each at its largest. */
  readonly topFrequency: number;
  private readonly reaction: Field;
  private readonly source: Field;
  private readonly state: { u: Float64Array };

  /** `arrays` are those that the scheme wants beside the transform. */
  static *of(problem: FractionalWave, arrays: PeriodicOptions = {}): Generator<Progress, Medium> {
    const { axes, inputs, options, report } = problem;
    const box = new PeriodicBox(axes);
    const orders = inputs.order.on(box.points).at(0);
    const factors = inputs.speed
      .on(box.points)
      .at(0)
      .map((speed) => -speed * speed);
    const work = periodicLaplacian(box, orders, options, report, { ...arrays, factors });
    return new Medium(problem, box, orders, factors, yield* during("Assembling", work));
  }

  private constructor(
    { inputs }: FractionalWave,
    box: PeriodicBox,
    orders: Float64Array,
    factors: Float64Array,
    operator: PeriodicLaplacian,
  ) {
    this.box = box;
    this.orders = orders;
    this.stiffness = factors.map((factor) => -factor);
    this.operator = operator;
    this.uniform = [orders, factors].map(extremes).every(([least, most]) => least === most);
    const topSymbol = Math.max(...extremes(orders).map((order) => box.band[1] ** order));
    this.topFrequency = Math.sqrt(maxNorm(factors) * topSymbol);
    this.reaction = inputs.reaction.on(box.points);
    this.source = inputs.source.on(box.points);
    this.state = { u: this.vector() };
  }

  vector(): Float64Array {
    return new Float64Array(this.box.points.size);
  }

  /** out = −A·u. */
  restoring(u: Float64Array, out: Float64Array): void {
    const { operator } = this;
    operator.field.set(u);
    operator.forward();
    out.set(operator.applyToSpectrum(operator.spectrum, operator.field));
  }

  /** out += weight·F(u, t). */
  addForce(weight: number, u: Float64Array, t: number, out: Float64Array): void {
    this.state.u = u;
    if (!this.reaction.zero) axpy(weight, this.reaction.at(t, this.state), out);
    if (!this.source.zero) axpy(weight, this.source.at(t), out);
  }
}
