import { expect, test } from "vitest";
import { solveSmall } from "./small.ts";

test("a system that needs row exchanges", () => {
  const x = Float64Array.of(7, 10, 6);
  solveSmall(Float64Array.of(0, 2, 1, 1, 0, 3, 4, 1, 0), x);
  [1, 2, 3].forEach((wanted, i) => expect(x[i]).toBeCloseTo(wanted, 14));
});

test("a singular matrix is an error", () => {
  expect(() => solveSmall(Float64Array.of(1, 2, 2, 4), Float64Array.of(1, 1))).toThrow(/singular/);
});
