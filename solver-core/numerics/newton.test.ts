import { expect, test } from "vitest";
import { Newton } from "./newton.ts";

const squareRoot = (target) => (u, change) => (change[0] = (target - u[0] ** 2) / (2 * u[0]));

test("finds √2 in five passes", () => {
  const u = Float64Array.of(1);
  expect(new Newton(1).solve(u, squareRoot(2))).toBe(5);
  expect(u[0]).toBeCloseTo(Math.SQRT2, 15);
});

test("fails where there is no root, and on a value that is not finite", () => {
  expect(() => new Newton(1).solve(Float64Array.of(0.3), squareRoot(-2))).toThrow("wandered");
  expect(() => new Newton(1).solve(Float64Array.of(0), (_u, change) => change.fill(-1))).toThrow(
    "did not converge in 50 passes",
  );
  expect(() => new Newton(1).solve(Float64Array.of(0), squareRoot(2))).toThrow("not a finite number");
});

test("gives up on an iteration that wanders, though it would hit a root in the end", () => {
  const following = (changes) => (_u, change) => void (change[0] = changes.shift() ?? 0);
  const solve = (...changes) => new Newton(1).solve(Float64Array.of(0), following(changes));
  expect(solve(1, 9, 1, 9, 1, 9, 1)).toBe(8);
  expect(() => solve(1, 9, 1, 9, 1, 9, 1, 9, 1)).toThrow("wandered");
});
