import { expect, test } from "vitest";
import { distance, randomVector } from "../testing/matrices.ts";
import { plainProduct } from "./dense-plain.ts";
import { DenseKernel } from "./dense.ts";

const kernel = new DenseKernel({ a: 4000, b: 40_000, c: 4000 });
const { a, b, c } = kernel.arrays;
a.set(randomVector(a.length, 1));
b.set(randomVector(b.length, 2));

test.each([
  {},
  { alpha: -2, beta: 1, transposeA: true },
  { beta: 0.5, transposeB: true },
  { transposeA: true, transposeB: true },
])("agrees with its plain twin, and writes nothing else: %o", (options) => {
  const shapes = Array.from({ length: 100 }, (_, k) => [k % 10, Math.floor(k / 10), k % 7]);
  for (const [rows, columns, inner] of [...shapes, [11, 263, 133]]) {
    const expected = c.fill(3).slice();
    plainProduct(expected, a, b, rows, columns, inner, options);
    kernel.multiply(c, a, b, rows, columns, inner, options);
    expect(distance(c, expected)).toBeLessThan(1e-13);
    plainProduct(expected, a, b, rows, 1, inner, options);
    kernel.multiplyVector(c, a, b, rows, inner, options);
    expect(distance(c, expected)).toBeLessThan(1e-13);
  }
});

test("refuses an array that is foreign or too short", () => {
  expect(() => kernel.multiply(c, a.slice(), b, 2, 2, 2)).toThrow("not one of this kernel's");
  expect(() => kernel.multiply(c, a, b, 100, 100, 2)).toThrow("too short");
});
