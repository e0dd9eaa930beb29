import { describe, expect, test } from "vitest";
import { backwardError, distance, randomVector, times } from "../../testing/matrices.ts";
import { Cholesky, DenseLu } from "./dense.ts";
import { HessenbergLu } from "./hessenberg.ts";
import { complete } from "./progress.ts";

/** A Lehmer matrix, which is positive definite without being diagonally dominant. */
function lehmer(size) {
  return new Float64Array(size * size).map((_, k) => {
    const [i, j] = [1 + Math.floor(k / size), 1 + (k % size)];
    return Math.min(i, j) / Math.max(i, j);
  });
}

describe.each([
  ["LU", DenseLu, (size) => randomVector(size * size, size)],
  ["Cholesky", Cholesky, lehmer],
])("%s", (_, Factors, example) => {
  test.each([1, 2, 3, 5, 9, 64, 65, 203])("solves and inverts at size %d, after another matrix", (size) => {
    const matrix = example(size);
    const factors = new Factors(size);
    factors.factor(matrix.toReversed());
    factors.factor(matrix);
    const rhs = randomVector(size, 1);
    const x = rhs.slice();
    factors.solve(x);
    expect(backwardError(matrix, x, rhs)).toBeLessThan(1e-13);

    const inverse = new Float64Array(size * size);
    factors.invert(inverse);
    expect(distance(times(inverse, times(matrix, rhs)), rhs)).toBeLessThan(1e-9);

    const many = randomVector(3 * size, 2);
    const solved = many.slice();
    complete(factors.solvingMany(solved));
    const middle = (block) => block.filter((_, k) => k % 3 === 1);
    expect(backwardError(matrix, middle(solved), middle(many))).toBeLessThan(1e-13);
  });

  test("reports progress on a large matrix", () => {
    const fractions = [...new Factors(640).factoring(example(640))];
    expect(fractions.length).toBeGreaterThan(1);
    expect(fractions).toEqual(fractions.toSorted());
  });

  test("refuses NaN", () => {
    expect(() => new Factors(3).factor(example(3).with(2, NaN))).toThrow("not a finite number");
  });
});

test("LU refuses a singular matrix, and Cholesky an indefinite one", () => {
  expect(() => new DenseLu(2).factor(Float64Array.of(1, 2, 2, 4))).toThrow("singular");
  expect(() => new Cholesky(2).factor(Float64Array.of(1, 2, 2, 1))).toThrow("not positive definite");
});

test.each(["lower", "upper"])("solves interleaved lines of %s Hessenberg matrices", (shape) => {
  for (const size of [1, 2, 3, 8, 31]) {
    const offset = (k) => (shape === "lower" ? 1 : -1) * ((k % size) - Math.floor(k / size));
    const matrices = [0, 1].map((seed) =>
      randomVector(size * size, seed).map((v, k) => (offset(k) > 1 ? 0 : v)),
    );
    const lu = new HessenbergLu(size, shape, 2);
    matrices.forEach((matrix, line) => lu.factor(matrix, line));
    const rhs = randomVector(2 * size, 3);
    const x = rhs.slice();
    matrices.forEach((matrix, line) => {
      lu.solve(x, line, line, 2);
      const along = (v) => v.filter((_, k) => k % 2 === line);
      expect(backwardError(matrix, along(x), along(rhs))).toBeLessThan(1e-14);
    });
    expect(() => lu.factor(new Float64Array(size * size))).toThrow("singular");
    expect(() => lu.factor(matrices[0].with(0, NaN))).toThrow("not a finite number");
  }
});
