import { dot } from "../../numerics/vector.ts";
import { IntegratedLegendre, type Family } from "../../operators/spectral/integrated-legendre.ts";
import { Interpolants } from "../../operators/spectral/interpolants.ts";
import type { CollocationProblem } from "./schemes.ts";
import type { Equation } from "./terms.ts";

/**
 * u = Φ₀(x) + s·Φ₁(x) + Σ C_kl·X_k(x)·T_l(t), where s runs from 0 to 1 in time. A row along x holds the X_k and
 * then the Φ. A row in time holds the powers of s that go with the Φ, and then the T_l.
 */
export class Trial {
  readonly inTime: Family;
  /** The number of X_k. */
  readonly xCount: number;
  /** The number of T_l. */
  readonly tCount: number;
  /** The number of Φ. */
  readonly timeDepth: number;
  private readonly alongX: Family;
  private readonly data: Family;

  constructor({ axes: [axis], time, inputs, options }: CollocationProblem, equation: Equation) {
    const { xNodes, tNodes, sides, timeDepth } = equation;
    const place = (z: number) => ({ x: axis.start + z, t: time.start });
    const data = [
      (z: number) => inputs.initial.valueAt(place(z)),
      (z: number) => time.length * inputs.initialRate.valueAt(place(z)),
    ];
    this.alongX = new IntegratedLegendre(axis.length, sides.length, xNodes.length - 1);
    this.inTime = new IntegratedLegendre(time.length, timeDepth, tNodes.length - 1);
    this.xCount = this.alongX.size;
    this.tCount = tNodes.length;
    this.timeDepth = timeDepth;
    const dataDegree = Math.max(options.dataDegree ?? 0, this.xCount - 1);
    this.data = new Interpolants(axis.length, dataDegree, data.slice(0, timeDepth));
  }

  /** A fractional integral of a whole derivative of each function of x. */
  xRow(order: number, derivative: number, z: number): Float64Array {
    const row = new Float64Array(this.xCount + this.timeDepth);
    this.alongX.at(order, derivative, z, row);
    this.data.at(order, derivative, z, row.subarray(this.xCount));
    return row;
  }

  /** A whole derivative of each function of t. */
  tRow(derivative: number, z: number): Float64Array {
    const row = new Float64Array(this.inTime.size);
    this.inTime.at(0, derivative, z, row);
    return row;
  }

  /** Fills `out` with the weights of the functions of x at the time z from the start. C has l running fastest. */
  profile(coefficients: Float64Array, z: number, out: Float64Array): void {
    const tRow = this.tRow(0, z);
    const polynomials = tRow.subarray(this.timeDepth);
    for (let k = 0; k < this.xCount; k++)
      out[k] = dot(polynomials, coefficients.subarray(k * polynomials.length));
    out.set(tRow.subarray(0, this.timeDepth), this.xCount);
  }
}
