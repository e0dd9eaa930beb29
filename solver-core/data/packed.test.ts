import { expect, test } from "vitest";
import { packNumbers, unpackNumbers } from "./packed.ts";

test.each([
  [[]],
  [[0, 0]],
  [[0.1, -0.36, 324.13, 0]],
  [[1693900800.25, 1693900805.5]],
  [[1e-30, 2.5e-28]],
  [[3e200, -1e199]],
  [[1000, 100, 1]],
])("%j comes back as it was", (values) => {
  expect(unpackNumbers(packNumbers(values))).toEqual(values);
});

test("thirteen digits of the largest number are kept, and dust is not", () => {
  expect(unpackNumbers(packNumbers([0.1 + 0.2, 7]))).toEqual([0.3, 7]);
  expect(unpackNumbers(packNumbers([1 / 3, 2]))[0]).toBeCloseTo(1 / 3, 12);
});

test("a logger's times and readings take a letter or two each", () => {
  const t = Array.from({ length: 5000 }, (_, i) => 5 * i);
  expect(packNumbers(t).length).toBeLessThan(5010);
  expect(packNumbers(t.map((time) => Number((300 + Math.sin(time)).toFixed(2)))).length).toBeLessThan(10_010);
});

test.each([[5], [null], [""], ["0:A B"], ["0:g"], ["999:C"], [`0:${"_".repeat(300)}A`]])(
  "%j is refused",
  (text) => {
    expect(unpackNumbers(text)).toBeUndefined();
  },
);
