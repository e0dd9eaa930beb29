import { LongtailError } from "../../errors.ts";
import { place } from "../../problem/words.ts";
import type { OdeSystem } from "./inputs.ts";

type Scalar = (values: ArrayLike<number>) => number;

/** The right sides f(t, u), with their Jacobian from the formulas' own derivatives. */
export class Rates {
  readonly values: Float64Array;
  /** Row-major ∂f_i/∂u_j. */
  readonly jacobian: Float64Array;
  private readonly inputs: OdeSystem["inputs"];
  private readonly variables: readonly string[];
  /** t, then the unknowns. */
  private readonly point: Float64Array;
  private readonly rates: readonly Scalar[];
  /** The entries of the Jacobian that are not constant. */
  private readonly slopes: { readonly entry: number; readonly slope: Scalar }[] = [];

  constructor({ inputs }: OdeSystem) {
    const { unknowns, rate } = inputs;
    const size = unknowns.length;
    this.inputs = inputs;
    this.variables = ["t", ...unknowns];
    this.point = new Float64Array(size + 1);
    this.values = new Float64Array(size);
    this.jacobian = new Float64Array(size * size);
    this.rates = rate.map(({ formula }) => formula.scalar(this.variables));
    for (let entry = 0; entry < size * size; entry++) {
      const slope = rate[Math.floor(entry / size)].formula.derivative(unknowns[entry % size]);
      if (slope.constant === undefined) this.slopes.push({ entry, slope: slope.scalar(this.variables) });
      else this.jacobian[entry] = slope.constant;
    }
  }

  /** Fills `values` and `jacobian`. False if a rate is not finite there. */
  evaluate(t: number, u: Float64Array): boolean {
    const { point, values, jacobian, rates, slopes } = this;
    point[0] = t;
    for (let i = 0; i < u.length; i++) point[i + 1] = u[i];
    for (let i = 0; i < rates.length; i++) if (!Number.isFinite((values[i] = rates[i](point)))) return false;
    for (let k = 0; k < slopes.length; k++) {
      // A root has no slope at 0. Any finite stand-in moves Newton's method off that point.
      const value = slopes[k].slope(point);
      jacobian[slopes[k].entry] = Number.isFinite(value) ? value : 0;
    }
    return true;
  }

  /** The error for an `evaluate` that failed. */
  failure(): LongtailError {
    const { key } = this.inputs.rate[this.values.findIndex((value) => !Number.isFinite(value))];
    const where = place(Object.fromEntries(this.variables.map((name, i) => [name, this.point[i]])));
    return new LongtailError(
      key,
      `is not finite at ${where}. Look for a division by zero, or a root or logarithm of a negative number; if the solution blows up, take more steps (grid.t)`,
    );
  }
}
