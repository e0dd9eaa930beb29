import { reciprocalGamma } from "../numerics/special/gamma.ts";

/** The Caputo kernel lag^(−order)/Γ(1 − order), for orders 0 to 1. At order 1 the past has no weight. */
export function caputoKernel(order: number, lag: number): number {
  return order >= 1 ? 0 : lag ** -order * reciprocalGamma(1 - order);
}
