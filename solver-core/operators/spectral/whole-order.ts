/**
 * The Caputo derivative jumps as its order passes 1, so a formula such as 0.1 + 0.2 + 0.7 must not cross by
 * rounding alone.
 */
export function snapToOne(order: number): number {
  return order > 1 && order < 1 + 1e-12 ? 1 : order;
}
