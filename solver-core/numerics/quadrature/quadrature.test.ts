import { describe, expect, test } from "vitest";
import { gamma } from "../special/gamma.ts";
import { gaussJacobi, gaussLegendre, gaussRadau } from "./gauss.ts";
import { legendreDerivatives, legendreValues } from "./legendre.ts";
import { tanhSinh } from "./tanh-sinh.ts";
import { tridiagonalEigenvalues } from "./tridiagonal-eigenvalues.ts";

const beta = (p, q) => (gamma(p) * gamma(q)) / gamma(p + q);
const integrate = ({ nodes, complements, weights }, f) =>
  weights.reduce((sum, weight, i) => sum + weight * f(nodes[i], complements[i]), 0);

/** The largest relative error in the moments of x^k and (1 − x)^k, up to the degree. */
function momentError(rule, degree, left = 0, right = 0) {
  let rising = beta(left + 1, right + 1);
  let falling = rising;
  let worst = 0;
  for (let k = 0; k <= degree; k++) {
    const ratios = [integrate(rule, (x) => x ** k) / rising, integrate(rule, (_, y) => y ** k) / falling];
    worst = Math.max(worst, ...ratios.map((ratio) => Math.abs(ratio - 1)));
    rising *= (k + 1 + left) / (k + 2 + left + right);
    falling *= (k + 1 + right) / (k + 2 + left + right);
  }
  return worst;
}

describe.each([1, 2, 3, 8, 33, 200])("Gauss rules of %i points", (size) => {
  test("Legendre and Radau are exact up to their degrees", () => {
    expect(momentError(gaussLegendre(size), 2 * size - 1)).toBeLessThan(1e-13);
    expect(momentError(gaussRadau(size), 2 * size - 2)).toBeLessThan(1e-13);
    expect(gaussRadau(size).nodes[size - 1]).toBe(1);
  });

  test.each([
    [-0.5, -0.5],
    [-0.3, 0],
    [0, -0.999],
    [-1 + 1e-12, 0],
    [-0.99, -0.99],
    [0.5, -0.5],
    [12, 3.5],
  ])("Jacobi is exact for the exponents %d and %d", (left, right) => {
    const rule = gaussJacobi(size, left, right);
    expect(momentError(rule, 2 * size - 1, left, right)).toBeLessThan(1e-12);
    expect(rule.nodes).toEqual(rule.nodes.toSorted());
  });
});

test("a rule is built once, and an impossible one is refused", () => {
  expect(gaussLegendre(5)).toBe(gaussLegendre(5));
  expect(() => gaussJacobi(4, -1, 0)).toThrow(/exponents/);
  expect(() => gaussLegendre(2.5)).toThrow(/points/);
});

test("tanh-sinh integrates singular ends", () => {
  expect(tanhSinh().nodes).toHaveLength(105);
  expect(integrate(tanhSinh(), (x, y) => Math.log(x) * Math.log(y))).toBeCloseTo(2 - Math.PI ** 2 / 6, 14);
  expect(integrate(tanhSinh(1 / 32, 9), (x, y) => x ** -0.9 * y ** -0.8)).toBeCloseTo(beta(0.1, 0.2), 12);
});

describe("tridiagonal eigenvalues", () => {
  test.each([1, 2, 7, 200])("of the second difference on %i points", (n) => {
    const values = tridiagonalEigenvalues(Array(n).fill(2), Array(n - 1).fill(-1));
    expect(values).toHaveLength(n);
    values.forEach((value, k) =>
      expect(value).toBeCloseTo(2 - 2 * Math.cos(((k + 1) * Math.PI) / (n + 1)), 13),
    );
  });

  test("of a matrix with a zero diagonal that splits in two", () => {
    const values = tridiagonalEigenvalues([0, 0, 0, 0, 0], [3, 4, 0, 1]);
    [-5, -1, 0, 1, 5].forEach((expected, k) => expect(values[k]).toBeCloseTo(expected, 13));
  });

  test("are refused for NaN", () => {
    expect(() => tridiagonalEigenvalues([1, NaN], [1])).toThrow(/not finite/);
  });
});

test.each([-1, 0.3, 1])("Legendre polynomials and two derivatives at %d", (y) => {
  const [values, first, second] = [0, 1, 2].map(() => new Float64Array(12));
  legendreValues(y, values);
  legendreDerivatives(values, first);
  legendreDerivatives(first, second);
  expect(values[3]).toBeCloseTo((5 * y ** 3 - 3 * y) / 2, 14);
  expect(second[3]).toBeCloseTo(15 * y, 13);
  // Legendre's equation
  values.forEach((value, m) => {
    expect((1 - y * y) * second[m] - 2 * y * first[m] + m * (m + 1) * value).toBeCloseTo(0, 11);
  });
});
