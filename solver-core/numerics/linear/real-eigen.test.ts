import { expect, test } from "vitest";
import { complete } from "./progress.ts";
import { realEigensystem } from "./real-eigen.ts";

test.each([1, 2, 3, 30])("rebuilds an unsymmetric matrix of size %i", (n) => {
  const entry = (i, j) => (1 + i) / (1 + Math.abs(i - j)) ** 2;
  const matrix = Float64Array.from({ length: n * n }, (_, p) => entry(Math.floor(p / n), p % n));
  const { values, right, left } = complete(realEigensystem(matrix, n))!;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      const rebuilt = values.reduce((sum, value, k) => sum + right[k * n + i] * value * left[j * n + k], 0);
      expect(rebuilt).toBeCloseTo(entry(i, j), 11);
    }
  }
});

test("declines a rotation and a matrix that lacks an eigenvector", () => {
  expect(complete(realEigensystem(Float64Array.of(0, -1, 1, 0), 2))).toBeUndefined();
  expect(complete(realEigensystem(Float64Array.of(1, 1, 0, 1), 2))).toBeUndefined();
});
