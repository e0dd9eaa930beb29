import { gamma } from "../../numerics/special/gamma.ts";

/**
 * Centred fractional differences on a line: (−Δ)^(order/2) u_i ≈ Σ_j weights[|i − j|]·u_j. The weights are
 * the Fourier coefficients of |2 sin(θ/2)/spacing|^order. This fills `weights`, and returns it.
 */
export function centredWeights(order: number, spacing: number, weights: Float64Array): Float64Array {
  const half = order / 2;
  let weight = gamma(order + 1) / (gamma(half + 1) ** 2 * spacing ** order);
  for (let n = 0; n < weights.length; n++) {
    weights[n] = weight;
    weight *= (n - half) / (n + 1 + half);
  }
  return weights;
}
