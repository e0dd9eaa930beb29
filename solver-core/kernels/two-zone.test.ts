import { expect, test } from "vitest";
import { Tridiagonal } from "../numerics/linear/tridiagonal.ts";
import { dot } from "../numerics/vector.ts";
import { distance, randomVector } from "../testing/matrices.ts";
import { TwoZoneKernel } from "./two-zone.ts";

const shapes = [3, 4, 7, 8, 17, 62].flatMap((size) => [false, true].map((uniform) => [size, uniform]));

test.for(shapes)("two steps on %i nodes agree with plain loops; inner rows alike: %s", ([size, uniform]) => {
  const kernel = new TwoZoneKernel(size);
  Object.values(kernel.arrays).forEach((array, seed) => array.set(randomVector(size, seed + 1)));
  const { lower, centre, upper, release, forcing, keep, take, supply, gain } = kernel.arrays;
  if (uniform)
    for (const row of [lower, centre, upper, release, forcing, keep, take, supply]) row.fill(row[1], 1, -1);
  kernel.freeze();
  const matrix = new Tridiagonal(size);
  matrix.lower.set(randomVector(size, 20));
  matrix.diagonal.fill(4);
  matrix.upper.set(randomVector(size, 21));
  matrix.factor();
  expect(kernel.factor(matrix.lower, matrix.diagonal, matrix.upper)).toBe(true);

  let [u, s] = [kernel.arrays.u.slice(), kernel.arrays.s.slice()];
  for (let step = 0; step < 2; step++) {
    const sides = u.map((_, i) => lower[i] * (u[i - 1] ?? 0) + upper[i] * (u[i + 1] ?? 0));
    const next = sides.map((sum, i) => sum + centre[i] * u[i] + release[i] * s[i] + forcing[i]);
    matrix.solve(next);
    s = s.map((value, i) => keep[i] * value + take[i] * u[i] + supply[i] + gain[i] * next[i]);
    u = next;
    kernel.begin();
    kernel.solve();
    kernel.finish();
  }
  expect(distance(kernel.arrays.u, u)).toBeLessThan(1e-14);
  expect(distance(kernel.arrays.s, s)).toBeLessThan(1e-14);
  expect(kernel.dot(kernel.arrays.u, kernel.arrays.s)).toBeCloseTo(dot(u, s), 12);
});
