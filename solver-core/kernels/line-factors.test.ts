import { expect, it } from "vitest";
import { LineFactorsKernel, plainSweeps } from "./line-factors.ts";

it.each([
  [1, 1, 1],
  [2, 5, 3],
  [9, 4, 1],
  [13, 7, 4],
])("sweeps %i places on %i lines, %i back, as its twin does", (length, lines, reach) => {
  const [kernel, twin] = [0, 1].map(() => {
    const each = new LineFactorsKernel(length, lines, reach);
    for (const array of [each.entries, each.x]) array.forEach((_, i) => (array[i] = Math.sin(1 + i * i)));
    return each;
  });
  kernel.sweep();
  plainSweeps(twin);
  expect(kernel.x).toEqual(twin.x);
});
