import { cachedRule, type QuadratureRule } from "./rule.ts";

/**
 * The tanh-sinh rule (Takahasi and Mori, 1974), for integrands that are singular at an end:
 * node = 1/(1 + e^{−π sinh v}) for v = 0, ±step, … up to ±reach.
 * The default has 105 points and comes within 3e-18 of each end. A reach of 6 comes within 1e-275, which
 * strong singularities need; nodes that would underflow, beyond 6.1, are left out.
 */
export function tanhSinh(step = 1 / 16, reach = 3.25): QuadratureRule {
  return cachedRule(`tanh-sinh ${step} ${reach}`, () => {
    const half = Math.floor(Math.min(reach, 6.1) / step + 1e-9);
    const v = Float64Array.from({ length: 2 * half + 1 }, (_, q) => (q - half) * step);
    const nodes = v.map((value) => 1 / (1 + Math.exp(-Math.PI * Math.sinh(value))));
    const complements = nodes.toReversed();
    const weights = v.map((value, q) => Math.PI * step * Math.cosh(value) * nodes[q] * complements[q]);
    return { nodes, complements, weights };
  });
}
