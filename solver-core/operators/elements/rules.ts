import { gaussLegendre } from "../../numerics/quadrature/gauss.ts";

/** A quadrature rule on a point, a segment or a triangle. Its weights sum to 1. */
export type SimplexRule = readonly { readonly barycentric: readonly number[]; readonly weight: number }[];

export const VERTEX: SimplexRule = [{ barycentric: [1], weight: 1 }];

export function segmentRule(size: number): SimplexRule {
  const { nodes, complements, weights } = gaussLegendre(size);
  return Array.from(weights, (weight, i) => ({ barycentric: [complements[i], nodes[i]], weight }));
}

function orbit(a: number, weight: number): SimplexRule {
  return [0, 1, 2].map((i) => ({ barycentric: [a, a, a].with(i, 1 - 2 * a), weight }));
}

/** Exact up to degree 2. */
export const THREE_POINTS = orbit(1 / 6, 1 / 3);

const ROOT = Math.sqrt(15);

/** Radon's rule, exact up to degree 5. */
export const SEVEN_POINTS: SimplexRule = [
  { barycentric: [1 / 3, 1 / 3, 1 / 3], weight: 9 / 40 },
  ...orbit((6 - ROOT) / 21, (155 - ROOT) / 1200),
  ...orbit((6 + ROOT) / 21, (155 + ROOT) / 1200),
];

/** A square of size² Gauss points collapsed onto the triangle, exact up to degree 2·size − 2. */
export function collapsedRule(size: number): SimplexRule {
  const line = segmentRule(size);
  return line.flatMap(({ barycentric: [rest, a], weight: outer }) =>
    line.map(({ barycentric: [b0, b1], weight }) => ({
      barycentric: [rest, a * b0, a * b1],
      weight: 2 * a * outer * weight,
    })),
  );
}

/** The smallest rule that integrates a product of two hat functions exactly. */
export function quadraticRule(dimension: number): SimplexRule {
  return dimension === 1 ? segmentRule(2) : THREE_POINTS;
}
