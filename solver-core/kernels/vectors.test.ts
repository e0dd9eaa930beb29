import { expect, it } from "vitest";
import { axpy, dot } from "../numerics/vector.ts";
import { VectorKernel } from "./vectors.ts";

it.each([1, 2, 5, 16, 37])("matches dot and axpy on %i numbers, and leaves the next vector alone", (size) => {
  const kernel = new VectorKernel(3, size);
  kernel.vectors.forEach((vector, k) => vector.forEach((_, i) => (vector[i] = Math.sin(k + 1 + i * i))));
  const [x, y] = kernel.vectors;
  const plain = kernel.vectors.map((vector) => vector.slice());
  expect(kernel.dot(x, y)).toBeCloseTo(dot(plain[0], plain[1]), 13);
  kernel.axpy(0.3, x, y);
  axpy(0.3, plain[0], plain[1]);
  expect(kernel.vectors).toEqual(plain);
});

it.each([1, 2, 5, 37])("combines, scales and rotates %i numbers as plain loops do", (size) => {
  const kernel = new VectorKernel(6, size);
  kernel.vectors.forEach((vector, k) => vector.forEach((_, i) => (vector[i] = Math.sin(k + 1 + i * i))));
  const [a, b, c, d, out] = kernel.vectors;
  const plain = kernel.vectors.map((vector) => vector.slice());
  kernel.combine([2, -3, 0, 5], [a, b, c, d], out);
  plain[4] = a.map((_, i) => 2 * a[i] - 3 * b[i] + 5 * d[i]);
  plain[0] = a.map((value, i) => (i < 1 ? value : 0.6 * value + 0.8 * b[i]));
  plain[1] = b.map((value, i) => (i < 1 ? value : 0.6 * value - 0.8 * a[i]));
  kernel.rotate(a, b, 1, 0.6, 0.8);
  plain[2] = c.map((value) => 0.3 * value);
  kernel.scale(0.3, c);
  expect(kernel.vectors).toEqual(plain);
});
