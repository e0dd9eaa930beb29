import fc from "fast-check";
import { describe, expect, test } from "vitest";
import mpmath from "./fixtures/mpmath.json";
import * as special from "./index.ts";

const { besselJ, digamma, erf, erfc, gamma, gammainc, hyp1f1, hyp2f1, mittagLeffler, reciprocalGamma } =
  special;

/** Within 1e-10 of the expected value, relative to `size`. */
function expectClose(actual, expected, size = Math.abs(expected), label = "") {
  expect(Math.abs(actual - expected), label).toBeLessThanOrEqual(1e-10 * size);
}

function expectZeroSum(...terms) {
  expectClose(
    terms.reduce((sum, term) => sum + term),
    0,
    Math.max(...terms.map(Math.abs)),
  );
}

const between = (low, high) =>
  fc.integer({ min: 0, max: 2 ** 20 }).map((i) => low + ((high - low) * i) / 2 ** 20);
const forAll = (ranges, check) =>
  fc.assert(fc.property(...ranges.map(([low, high]) => between(low, high)), check), {
    seed: 7,
    numRuns: 300,
  });

test.each(Object.entries(mpmath.values))("%s agrees with mpmath", (name, rows) => {
  const evaluate = new Map(Object.entries(special)).get(name);
  for (const row of rows) expectClose(evaluate(...row.slice(0, -1)), row.at(-1), undefined, row.join(", "));
});

describe("identities", () => {
  test("Mittag-Leffler functions that are elementary", () => {
    forAll([[-25, 25]], (x) => {
      expectClose(mittagLeffler(0.5, 1, x), Math.exp(x * x) * erfc(-x));
      expectClose(mittagLeffler(1, 1, 20 * x), Math.exp(20 * x));
      expectClose(x * mittagLeffler(1, 2, x), Math.expm1(x));
      expectClose(mittagLeffler(2, 1, -x * x), Math.cos(x), 1);
      expectClose(x * mittagLeffler(2, 2, x * x), Math.sinh(x));
    });
  });

  test("E(a, b, z) = 1/Γ(b) + z E(a, a + b, z)", () => {
    forAll(
      [
        [0.001, 3],
        [-8, 12],
        [-2, 6],
      ],
      (a, b, exponent) => {
        const z = -(10 ** exponent);
        expectZeroSum(-mittagLeffler(a, b, z), reciprocalGamma(b), z * mittagLeffler(a, a + b, z));
      },
    );
  });

  test("E(1, b, z) = 1F1(1, b, z)/Γ(b)", () => {
    forAll(
      [
        [1, 40],
        [-200, 200],
      ],
      (b, z) => expectClose(mittagLeffler(1, b, z), hyp1f1(1, b, z) / gamma(b)),
    );
  });

  test("contiguous relations", () => {
    forAll(
      [
        [-30, 30],
        [0.1, 30],
        [-300, 300],
      ],
      (a, b, z) => {
        expectZeroSum(
          (b - a) * hyp1f1(a - 1, b, z),
          (2 * a - b + z) * hyp1f1(a, b, z),
          -a * hyp1f1(a + 1, b, z),
        );
      },
    );
    forAll(
      [
        [-8, 8],
        [-8, 8],
        [0.1, 8],
        [-8, 6],
      ],
      (a, b, c, exponent) => {
        const z = 1 - 10 ** exponent;
        const f = (shift) => hyp2f1(a + shift, b, c, z);
        expectZeroSum((c - a) * f(-1), (2 * a - c) * f(0), (b - a) * z * f(0), a * (z - 1) * f(1));
      },
    );
    forAll(
      [
        [-40, 40],
        [0.1, 500],
      ],
      (n, z) => {
        expectZeroSum(besselJ(n - 1, z), besselJ(n + 1, z), ((-2 * n) / z) * besselJ(n, z));
      },
    );
  });

  test("other closed forms", () => {
    forAll([[-6, 6]], (exponent) => {
      const x = 10 ** exponent;
      const amplitude = Math.sqrt(2 / (Math.PI * x));
      expectClose(hyp2f1(1, 1, 2, -x), Math.log1p(x) / x);
      expectClose(hyp2f1(0.5, 1, 1.5, -x * x), Math.atan(x) / x);
      expectClose(besselJ(-0.5, x), amplitude * Math.cos(x), amplitude);
      expectClose(gammainc(0.5, x), erf(Math.sqrt(x)));
      expectZeroSum(digamma(x + 1), -digamma(x), -1 / x);
    });
  });
});

describe("edges", () => {
  test.each([
    [reciprocalGamma, [0], 0],
    [reciprocalGamma, [-3], 0],
    [mittagLeffler, [0, 1, -1], 0.5],
    [mittagLeffler, [0.5, 1, 30], Infinity],
    [mittagLeffler, [0.5, 1, -Infinity], 0],
    [mittagLeffler, [1, 1, -1e300], 0],
    [hyp1f1, [-1, 1, 1], 0],
    [hyp1f1, [1, 2, 1e300], Infinity],
    [hyp2f1, [1, 1, 2, 1], Infinity],
    [hyp2f1, [1, 2.5, 2.5, 2], -1],
    [gammainc, [2, 1e300], 1],
    [gammainc, [1e300, 2], 0],
    [besselJ, [0, 0], 1],
    [besselJ, [-0.5, 0], Infinity],
    [besselJ, [1e300, 5], 0],
  ])("%o of %j is %d", (f, args, expected) => {
    expect(f(...args)).toBe(expected);
  });

  test.each([
    [digamma, [-2]],
    [mittagLeffler, [-0.5, 1, 0.1]],
    [mittagLeffler, [2, 1, -1e300]],
    [hyp1f1, [1, -2, 0.5]],
    [hyp1f1, [-3, -2, 0.5]],
    [hyp2f1, [1, 1, 2, 1.5]],
    [hyp2f1, [1, 1, 0, 0.5]],
    [gammainc, [-1, 1]],
    [gammainc, [0.5, -1]],
    [besselJ, [0.5, -1]],
  ])("%o of %j has no value", (f, args) => {
    expect(f(...args)).toBeNaN();
  });

  test.each(Object.entries(special))("%s passes NaN on and survives extreme arguments", (_, f) => {
    const ordinary = [0.7, 1.2, 2.3, -0.8].slice(0, f.length);
    for (let i = 0; i < f.length; i++) {
      expect(f(...ordinary.with(i, NaN))).toBeNaN();
      for (const extreme of [Infinity, -Infinity, 1e300, -1e300, 1e-300, Number.MAX_VALUE]) {
        expect(() => f(...ordinary.with(i, extreme))).not.toThrow();
      }
    }
  });
});
