import { expect, test } from "vitest";
import { distance, randomVector, times } from "../../testing/matrices.ts";
import { HouseholderQr } from "./qr.ts";

test.each([1, 1e-200, 1e200])("fits a line at scale %d", (scale) => {
  const out = new Float64Array(2);
  const scaled = (...values) => Float64Array.from(values, (value) => scale * value);
  new HouseholderQr(scaled(1, 1, 1, 2, 1, 3, 1, 4), 4, 2).solve(scaled(6, 5, 7, 10), out);
  expect(distance(out, [3.5, 1.4])).toBeLessThan(1e-14);
});

test("leaves a small residual on a Hilbert matrix that is singular to rounding", () => {
  const matrix = Float64Array.from({ length: 60 * 30 }, (_, k) => 1 / (1 + Math.floor(k / 30) + (k % 30)));
  const rhs = times(matrix, randomVector(30, 1));
  const out = new Float64Array(30);
  new HouseholderQr(matrix, 60, 30).solve(rhs, out);
  expect(distance(times(matrix, out), rhs)).toBeLessThan(1e-13);
});

test("refuses a zero column and NaN", () => {
  expect(() => new HouseholderQr(Float64Array.of(1, 0, 2, 0), 2, 2)).toThrow("singular");
  expect(() => new HouseholderQr(Float64Array.of(1, NaN, 2, 0), 2, 2)).toThrow("not a finite number");
});
