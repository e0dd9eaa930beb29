import { expect, test } from "vitest";
import { EquilibratedLu } from "./equilibrated-lu.ts";
import { complete } from "./progress.ts";

function factored(size, entry) {
  const lu = new EquilibratedLu(size);
  lu.matrix.forEach((_, p) => (lu.matrix[p] = entry(Math.floor(p / size), p % size)));
  complete(lu.factoring());
  return lu;
}

test("a huge row does not win the pivot", () => {
  const lu = factored(2, (i, j) => [2, 2e20, 1, 1][2 * i + j]);
  const x = Float64Array.of(2e20, 2);
  lu.solve(x);
  expect([...x]).toEqual([1, 1]);
  expect(lu.condition()).toBeLessThan(10);
});

test("the condition of the Hilbert matrix of size 8 is of the order of 1e10", () => {
  expect(Math.abs(Math.log10(factored(8, (i, j) => 1 / (i + j + 1)).condition()) - 10)).toBeLessThan(1);
});
