import { axpy, extremes, maxNorm } from "../../numerics/vector.ts";
import { PeriodicBox } from "../../operators/laplacian/periodic-box.ts";
import { periodicLaplacian, type PeriodicLaplacian } from "../../operators/laplacian/periodic.ts";
import type { Field } from "../../problem/field.ts";
import { during, type Progress } from "../../problem/steps.ts";
import type { FractionalWave } from "./inputs.ts";

/** The equation on the grid: u_tt = F(u, t) − A·u, with A = speed²·L and F = reaction + source. */
export class Medium {
  readonly box: PeriodicBox;
  readonly orders: Float64Array;
  /** speed² */
  readonly stiffness: Float64Array;
  readonly laplacian: PeriodicLaplacian;
  /** The order and the speed are the same everywhere. */
  readonly uniform: boolean;
  /** A bound on the frequencies: k_max^(order/2)·speed, with each at its largest. */
  readonly topFrequency: number;
  private readonly reaction: Field;
  private readonly source: Field;
  private readonly state: { u: Float64Array };

  static *of(problem: FractionalWave): Generator<Progress, Medium> {
    const box = new PeriodicBox(problem.axes);
    const orders = problem.inputs.order.on(box.points).at(0);
    const laplacian = yield* during(
      "Assembling",
      periodicLaplacian(box, orders, problem.options, problem.report),
    );
    return new Medium(problem, box, orders, laplacian);
  }

  private constructor(
    { inputs }: FractionalWave,
    box: PeriodicBox,
    orders: Float64Array,
    laplacian: PeriodicLaplacian,
  ) {
    const speed = inputs.speed.on(box.points).at(0);
    this.box = box;
    this.orders = orders;
    this.stiffness = speed.map((value) => value * value);
    this.laplacian = laplacian;
    this.uniform = [orders, speed].map(extremes).every(([least, most]) => least === most);
    this.topFrequency =
      maxNorm(speed) * Math.max(...extremes(orders).map((order) => box.band[1] ** (order / 2)));
    this.reaction = inputs.reaction.on(box.points);
    this.source = inputs.source.on(box.points);
    this.state = { u: this.vector() };
  }

  vector(): Float64Array {
    return new Float64Array(this.box.points.size);
  }

  /** out = −A·u, for the u with this spectrum. */
  restoringOfSpectrum(spectrum: Float64Array, out: Float64Array): void {
    const { stiffness } = this;
    const image = this.laplacian.applyToSpectrum(spectrum);
    for (let i = 0; i < out.length; i++) out[i] = -stiffness[i] * image[i];
  }

  /** out = −A·u. */
  restoring(u: Float64Array, out: Float64Array): void {
    const { laplacian } = this;
    laplacian.field.set(u);
    laplacian.forward();
    this.restoringOfSpectrum(laplacian.spectrum, out);
  }

  /** out += weight·F(u, t). */
  addForce(weight: number, u: Float64Array, t: number, out: Float64Array): void {
    this.state.u = u;
    if (!this.reaction.zero) axpy(weight, this.reaction.at(t, this.state), out);
    if (!this.source.zero) axpy(weight, this.source.at(t), out);
  }
}
