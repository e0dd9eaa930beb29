import { gamma, reciprocalGamma } from "../numerics/special/gamma.ts";

/** The Caputo kernel lag^(−order)/Γ(1 − order), for orders 0 to 1. At order 1 the past has no weight. */
export function caputoKernel(order: number, lag: number): number {
  return order >= 1 ? 0 : lag ** -order * reciprocalGamma(1 - order);
}

/** The rate of jumps over a distance under (−Δ)^(order/2). It is 0 at orders 2 and 4, and negative between. */
export function laplacianKernel(dimension: number, order: number, distance: number): number {
  const constant = (2 ** order * gamma((dimension + order) / 2)) / Math.PI ** (dimension / 2);
  return (0 - constant * reciprocalGamma(-order / 2)) / Math.abs(distance) ** (dimension + order);
}
