import { reciprocalGamma } from "../../numerics/special/gamma.ts";
import { LegendreIntegrals } from "./legendre-integrals.ts";

/** Some functions on an interval, of the distance z from its start. */
export interface Family {
  readonly size: number;
  /** Fills `out` with the fractional integral, of this order, of a whole derivative of each function. */
  at(order: number, derivative: number, z: number, out: Float64Array): void;
}

/**
 * With s = z/length: the powers s^i for i < depth ≤ 2, then the depth-fold integrals of P_0 … P_degree. Those
 * vanish at the start with their lower derivatives. Derivatives up to `depth` can be taken.
 */
export class IntegratedLegendre implements Family {
  readonly size: number;
  private readonly length: number;
  private readonly depth: number;
  /** An integral shrinks P_k by 2k + 1. Undoing that keeps the condition number a measure of the problem. */
  private readonly scales: Float64Array;
  private readonly integrals = new LegendreIntegrals();

  constructor(length: number, depth: number, degree: number) {
    this.length = length;
    this.depth = depth;
    this.size = depth + degree + 1;
    this.scales = Float64Array.from({ length: this.size }, (_, k) =>
      k < depth ? 1 : (2 * (k - depth) + 1) ** depth,
    );
  }

  at(order: number, derivative: number, z: number, out: Float64Array): void {
    const { length, depth, size } = this;
    const s = z / length;
    for (let i = 0; i < depth; i++) {
      const power = i - derivative + order;
      out[i] = i < derivative ? 0 : s ** power * reciprocalGamma(power + 1);
    }
    this.integrals.at(depth - derivative + order, s, out.subarray(depth, size));
    const unit = length ** (order - derivative);
    for (let k = 0; k < size; k++) out[k] *= unit * this.scales[k];
  }
}
