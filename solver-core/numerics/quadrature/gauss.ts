import { logGamma } from "../special/gamma.ts";
import { cachedRule, type QuadratureRule } from "./rule.ts";
import { tridiagonalEigenvalues } from "./tridiagonal-eigenvalues.ts";

/** The Gauss-Legendre rule on [0, 1], exact up to degree 2·size − 1. */
export function gaussLegendre(size: number): QuadratureRule {
  return gaussJacobi(size, 0, 0);
}

/** The Gauss rule for ∫₀¹ x^left (1 − x)^right f(x) dx, exact up to degree 2·size − 1. Exponents exceed −1. */
export function gaussJacobi(size: number, left: number, right: number): QuadratureRule {
  return cachedRule(`jacobi ${size} ${left} ${right}`, () => {
    if (!(Number.isInteger(size) && size >= 0 && left > -1 && right > -1)) {
      throw new RangeError(`no Gauss rule has ${size} points and the exponents ${left} and ${right}`);
    }
    const fromLeft = couplings(size, left + 1, right + 1);
    const fromRight = couplings(size, right + 1, left + 1);
    // Golub and Welsch (1969): the nodes are the eigenvalues of the recurrence's matrix.
    const nodes = tridiagonalEigenvalues(
      Array.from({ length: size }, (_, k) => fromLeft[2 * k] ** 2 + fromLeft[2 * k + 1] ** 2),
      Array.from({ length: size - 1 }, (_, k) => fromLeft[2 * k + 1] * fromLeft[2 * k + 2]),
    );
    const complements = new Float64Array(size);
    const weights = new Float64Array(size);
    const mass = Math.exp(logGamma(left + 1) + logGamma(right + 1) - logGamma(left + 1 + (right + 1)));
    nodes.forEach((guess, i) => {
      const nearLeft = guess <= 0.5;
      const { distance, share } = nearLeft ? polish(fromLeft, guess) : polish(fromRight, 1 - guess);
      nodes[i] = nearLeft ? distance : 1 - distance;
      complements[i] = nearLeft ? 1 - distance : distance;
      weights[i] = mass * share;
    });
    return { nodes, complements, weights };
  });
}

/** The Gauss-Radau rule on [0, 1] whose last node is 1, exact up to degree 2·size − 2. */
export function gaussRadau(size: number): QuadratureRule {
  return cachedRule(`radau ${size}`, () => {
    const { nodes, complements, weights } = gaussJacobi(size - 1, 0, 1);
    return {
      nodes: Float64Array.of(...nodes, 1),
      complements: Float64Array.of(...complements, 0),
      weights: Float64Array.of(...weights.map((weight, i) => weight / complements[i]), 1 / size ** 2),
    };
  });
}

/**
 * The c_j of t·s_j = c_{j+1} s_{j+1} + c_j s_{j−1}, where s_{2k}(√x) is orthonormal for x^{p−1} (1 − x)^{q−1}.
 * Unlike the recurrence in x, it never adds x to a constant, so a node near 0 keeps all its digits.
 */
function couplings(size: number, p: number, q: number): Float64Array {
  return Float64Array.from({ length: 2 * size + 1 }, (_, j) => {
    if (j < 2) return Math.sqrt((j * p) / (p + q));
    const k = j >> 1;
    const product = j % 2 ? (k + p) * (k - 1 + p + q) : k * (k - 1 + q);
    return Math.sqrt(product / ((j - 2 + p + q) * (j - 1 + p + q)));
  });
}

/** Newton's method for a node near 0. Its share of the total weight is 1/Σ s_{2k}². */
function polish(c: Float64Array, guess: number): { distance: number; share: number } {
  let distance = Math.max(guess, 1e-30);
  let squares = 0;
  for (let pass = 0; pass < 3; pass++) {
    const t = Math.sqrt(distance);
    let [previous, value, previousSlope, slope] = [0, 1, 0, 0];
    squares = 0;
    for (let j = 0; j < c.length - 1; j++) {
      if (j % 2 === 0) squares += value * value;
      const next = (t * value - c[j] * previous) / c[j + 1];
      const nextSlope = (value + t * slope - c[j] * previousSlope) / c[j + 1];
      previous = value;
      value = next;
      previousSlope = slope;
      slope = nextSlope;
    }
    distance -= (2 * t * value) / slope;
  }
  return { distance, share: 1 / squares };
}
