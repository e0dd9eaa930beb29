import { reciprocalGamma } from "../../numerics/special/gamma.ts";

/** Riemann-Liouville integrals J_k = I^μ P_k(2s − 1), from s = 0, by recurrence: sums of monomials cancel. */
export class LegendreIntegrals {
  private order = 0;
  /** 1/Γ(μ + 1). Calls come in runs of one order. */
  private unit = 1;

  /** Fills `out` with J_0(s), J_1(s), … for an order μ ≥ 0. Order 0 gives the polynomials themselves. */
  at(order: number, s: number, out: Float64Array): void {
    const y = 2 * s - 1;
    const first = s ** order * this.unitFor(order);
    ascend(order, y, first, (first * (y - order)) / (1 + order), out);
  }

  /** The same for polynomials that are cut off at s = 1, seen from s = 1 + gap. */
  beyond(order: number, gap: number, out: Float64Array): void {
    const y = 1 + 2 * gap;
    const near = gap ** order * this.unitFor(order);
    const first = near * Math.expm1(order * Math.log1p(1 / gap));
    // Each term of the recurrence multiplies an error by e^growth, and divides J_k by as much.
    const growth = Math.acosh(y);
    if (growth * out.length < 2) {
      return ascend(order, y, first, (first * (y - order) - 2 * order * near) / (1 + order), out);
    }
    // So run it downwards, as a continued fraction for J_k/J_(k−1), from where the start no longer matters.
    let ratio = 0;
    for (let k = out.length + Math.ceil(18.5 / growth); k > 0; k--) {
      ratio = (k - order) / ((2 * k + 1) * y - (k + 1 + order) * ratio);
      if (k < out.length) out[k] = ratio;
    }
    out[0] = first;
    for (let k = 1; k < out.length; k++) out[k] *= out[k - 1];
  }

  private unitFor(order: number): number {
    if (order !== this.order) this.unit = reciprocalGamma((this.order = order) + 1);
    return this.unit;
  }
}

/** (k + 1 + μ)·J_(k+1) = (2k + 1)·y·J_k − (k − μ)·J_(k−1) */
function ascend(order: number, y: number, first: number, second: number, out: Float64Array): void {
  out[0] = first;
  if (out.length > 1) out[1] = second;
  for (let k = 1; k + 1 < out.length; k++) {
    out[k + 1] = ((2 * k + 1) * y * out[k] - (k - order) * out[k - 1]) / (k + 1 + order);
  }
}
