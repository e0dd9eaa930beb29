import { chebyshevTerms } from "../../numerics/chebyshev-terms.ts";
import { extremes } from "../../numerics/vector.ts";

/** An operator whose order varies from point to point, as Σ_q diag(row_q)·(the operator of order nodes[q]). */
export interface OrderExpansion {
  readonly nodes: Float64Array;
  /** Writes a term's weight at each point. */
  row(term: number, out: Float64Array): void;
}

export interface ExpansionOptions {
  /** The relative error allowed in k^order: 1e-10 by default. */
  readonly tolerance?: number;
  /** The number of terms, in place of a tolerance. */
  readonly terms?: number;
}

/** The least and the largest k > 0 at which the symbol k^order matters. */
export type Band = readonly [lowest: number, highest: number];

/**
 * Interpolates (k/k_c)^order at Chebyshev nodes in the order, where k_c is the geometric middle of the
 * band. Orders that take no more values than that would need terms are expanded exactly.
 */
export function expandOrder(
  orders: Float64Array,
  [lowest, highest]: Band,
  { tolerance = 1e-10, terms }: ExpansionOptions = {},
): OrderExpansion {
  const [least, most] = extremes(orders);
  const middle = (least + most) / 2;
  const radius = (most - least) / 2;
  const count = terms ?? chebyshevTerms((radius * Math.log(highest / lowest)) / 2, tolerance);
  const exact = distinctOrders(orders, count);
  if (exact) return exact;

  const angles = Float64Array.from({ length: count }, (_, q) => ((q + 0.5) * Math.PI) / count);
  const roots = angles.map(Math.cos);
  const logCentre = (Math.log(lowest) + Math.log(highest)) / 2;
  // With s in [−1, 1], the Lagrange polynomial is T_r(s)/(T_r′(s_q)·(s − s_q)). As a product, T_r keeps its
  // digits beside a root.
  const scaled = orders.map((order) => (order - middle) / radius);
  const common = scaled.map((s) => {
    let product = Math.exp(logCentre * radius * s) / 2;
    for (let q = 0; q < count; q++) product *= 2 * (s - roots[q]);
    return product;
  });
  return {
    nodes: roots.map((root) => middle + radius * root),
    row(term, out) {
      const root = roots[term];
      const weight = ((-1) ** term * Math.sin(angles[term]) * Math.exp(-logCentre * radius * root)) / count;
      for (let i = 0; i < scaled.length; i++)
        out[i] = scaled[i] === root ? 1 : (weight * common[i]) / (scaled[i] - root);
    },
  };
}

/** One term for each value that the order takes, which is exact; nothing if it takes more than `most`. */
export function distinctOrders(orders: Float64Array): OrderExpansion;
export function distinctOrders(orders: Float64Array, most: number): OrderExpansion | undefined;
export function distinctOrders(orders: Float64Array, most = Infinity): OrderExpansion | undefined {
  const values = new Set<number>();
  for (let i = 0; i < orders.length; i++) {
    if (i > 0 && orders[i] === orders[i - 1]) continue;
    if (values.add(orders[i]).size > most) return undefined;
  }
  const nodes = Float64Array.from(values);
  return {
    nodes,
    row(term, out) {
      for (let i = 0; i < orders.length; i++) out[i] = orders[i] === nodes[term] ? 1 : 0;
    },
  };
}

/** A phrase for the status line. */
export function termsPhrase(method: string, count: number): string {
  return `${method}, ${count} ${count === 1 ? "term" : "terms"} in the order`;
}
