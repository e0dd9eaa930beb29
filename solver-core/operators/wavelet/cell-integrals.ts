import { legendreValues } from "../../numerics/quadrature/legendre.ts";
import { tanhSinh } from "../../numerics/quadrature/tanh-sinh.ts";
import { reciprocalGamma } from "../../numerics/special/gamma.ts";

/** Fractional integrals of the functions of a unit cell. Each call fills `out`, one entry a function. */
export interface CellIntegrals {
  /** Inside the cell: 0 ≤ s ≤ 1. */
  at(order: number, s: number, out: Float64Array): void;
  /** At s = 1 + gap, for an order above 0. */
  beyond(order: number, gap: number, out: Float64Array): void;
}

/** For Q_m(s) = P_m(2s^power − 1), by the tanh-sinh rule, which copes with the singularities at both ends. */
export class PowerIntegrals implements CellIntegrals {
  private readonly rule = tanhSinh();
  private readonly power: number;
  /** Each node of the rule to the power. */
  private readonly raised: Float64Array;
  /** Q_m at each node of the rule. */
  private readonly table: readonly Float64Array[];
  private readonly atEnd: Float64Array;
  private readonly inside: Float64Array;

  constructor(terms: number, power: number) {
    this.power = power;
    this.raised = this.rule.nodes.map((node) => node ** power);
    this.table = Array.from(this.raised, (raised) => {
      const values = new Float64Array(terms);
      legendreValues(2 * raised - 1, values);
      return values;
    });
    this.atEnd = new Float64Array(terms);
    this.inside = new Float64Array(terms);
  }

  at(order: number, s: number, out: Float64Array): void {
    const { rule, raised, atEnd, inside } = this;
    const reach = s ** this.power;
    legendreValues(2 * reach - 1, atEnd);
    out.set(atEnd);
    // Taking Q_m(s) out of the integrand leaves it bounded, however small the order.
    for (let q = 0; order > 0 && q < raised.length; q++) {
      const weight = order * rule.weights[q] * rule.complements[q] ** (order - 1);
      legendreValues(2 * reach * raised[q] - 1, inside);
      for (let m = 0; m < out.length; m++) out[m] += weight * (inside[m] - atEnd[m]);
    }
    const unit = s ** order * reciprocalGamma(order + 1);
    for (let m = 0; m < out.length; m++) out[m] *= unit;
  }

  beyond(order: number, gap: number, out: Float64Array): void {
    const { rule, table } = this;
    const unit = reciprocalGamma(order);
    out.fill(0);
    for (let q = 0; q < table.length; q++) {
      const weight = unit * rule.weights[q] * (gap + rule.complements[q]) ** (order - 1);
      for (let m = 0; m < out.length; m++) out[m] += weight * table[q][m];
    }
  }
}
