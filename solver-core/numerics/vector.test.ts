import { expect, test } from "vitest";
import { dot, maxNorm, norm } from "./vector.ts";

test("dot takes odd and even lengths", () => {
  expect(dot(Float64Array.of(1, 2, 3), Float64Array.of(4, 5, 6))).toBe(32);
  expect(dot(Float64Array.of(1, 2), Float64Array.of(4, 5))).toBe(14);
});

test.each([1, 1e-200, 1e200])("the norms hold at scale %d", (scale) => {
  const x = Float64Array.of(3 * scale, -4 * scale);
  expect(norm(x) / scale).toBeCloseTo(5, 14);
  expect(maxNorm(x)).toBe(4 * scale);
});

test("the norms do not hide NaN", () => {
  expect(maxNorm(Float64Array.of(1, NaN, 2))).toBeNaN();
  expect(norm(Float64Array.of(0, NaN))).toBeNaN();
});
